//! Single measurements as a spectrum. The result does not depend on their order.

use super::bins::{ENDLESS, Edge, Unit};
use super::sort::{median, sort};
use super::spectrum::Spectrum;
use crate::fit::tunables::NEGLIGIBLE;
use crate::fit::{Background, FitOptions, List, Reason};
use crate::kernel::{Unbounded, exponent_within};

/// Where events lie densely, neighbours share one of about so many cells. That only saves time and memory.
const DENSE_CELLS: usize = 4096;
/// Where they lie so many times further apart than is usual, as in a rare signal, each keeps its own.
const SPARSE: f64 = 30.0;

/// Events from `edge.x` to `last`, and the running sums before them.
#[derive(Clone, Copy)]
struct Cell {
    edge: Edge,
    last: f64,
    /// Whether it is one value that occurs more than once.
    is_tied: bool,
}

pub fn events<T: Copy + Into<f64>>(
    values: &[T],
    weights: Option<&[T]>,
    options: &FitOptions,
) -> Result<Spectrum, Reason> {
    let range @ [lo, hi] = options.range.unwrap_or([f64::NEG_INFINITY, f64::INFINITY]);
    let is_valid = |x: f64, limit: i32| exponent_within(x, -1023, limit) || options.omit_nan && x.is_nan();
    if weights.is_some_and(|weights| weights.len() != values.len()) {
        return Err(Reason::BadArray);
    }
    // A background has no finite integral over an endless range.
    if options.range.is_some()
        && options.background != Background::None
        && (lo.is_infinite() || hi.is_infinite())
    {
        return Err(Reason::BadOption);
    }
    if !values.iter().all(|&x| is_valid(x.into(), 1024)) {
        return Err(Reason::NotFinite);
    }
    // Adding 0 turns −0 into 0.
    let (values, is_inside) = (values.iter().map(|&x| x.into() + 0.0), |x: f64| lo <= x && x <= hi);
    let Some(weights) = weights else {
        let mut sorted = List::of(values.len(), values.filter(|&x| is_inside(x)))?;
        sort(&mut sorted, |&x| x)?;
        return spectrum(&sorted, |&x| [x, 1.0], range);
    };
    if !weights.iter().all(|&weight| is_valid(weight.into(), super::LARGEST_EXPONENT)) {
        return Err(Reason::NotFinite);
    }
    let pairs = values.zip(weights).map(|(x, &weight)| [x, weight.into()]);
    let mut sorted =
        List::of(weights.len(), pairs.filter(|&[x, weight]| is_inside(x) && weight.abs() > 0.0))?;
    sort(&mut sorted, |pair| pair[1])?;
    sort(&mut sorted, |pair| pair[0])?;
    spectrum(&sorted, |&pair| pair, range)
}

/// `read` gives the value and the weight of an event.
fn spectrum<E>(sorted: &[E], read: impl Fn(&E) -> [f64; 2], range: [f64; 2]) -> Result<Spectrum, Reason> {
    let value = |event: &E| read(event)[0];
    let span = |group: &[E]| group.first().zip(group.last()).map_or(0.0, |(a, b)| value(b) - value(a));
    let quota = sorted.len().div_ceil(DENSE_CELLS).max(1);
    let widest = SPARSE * median(List::of(64, sorted.chunks(quota).step_by(DENSE_CELLS / 64).map(span))?)?;
    // The events of the next cell. Equal ones stay together.
    let next = |rest: &[E]| {
        let last = rest
            .get(..quota)
            .filter(|group| span(group) <= widest)
            .map_or(rest.first(), <[E]>::last)
            .map(value)?;
        let start = rest.iter().take_while(|event| value(event) < last).count();
        let equal = rest.iter().skip(start).take_while(|event| value(event) == last).count();
        Some(if start > 0 && equal > 1 { start } else { start + equal })
    };
    let groups = || {
        let mut rest = sorted;
        core::iter::from_fn(move || rest.split_off(..next(rest)?))
    };
    let (mut sums, mut is_weighted) = (Edge::default(), false);
    let cell = |group: &[E]| {
        let [x, last] = [group.first(), group.last()].map(|event| event.map_or(0.0, value));
        let edge = Edge { x, ..sums };
        for [_, weight] in group.iter().map(&read) {
            (sums.count, sums.variance) = (sums.count + weight, sums.variance + weight * weight);
            is_weighted |= weight != 1.0;
        }
        Cell { edge, last, is_tied: group.len() > 1 && x == last }
    };
    let cells = List::of(groups().count(), groups().map(cell))?;
    let mut cells = without_strays(&cells, sums)?;
    let [a, b] = [cells.len() / 4, 3 * cells.len() / 4].map(|i| cells.get(i).map_or(0.0, |cell| cell.last));
    let unit = Unit(if a < b { Unbounded::difference(a, b) } else { Unbounded::new(a) }.exponent);
    for cell in cells.iter_mut() {
        (cell.edge.x, cell.last) = (unit.inward(cell.edge.x), unit.inward(cell.last));
    }
    Spectrum::new(edges(&cells, sums, range.map(|x| unit.inward(x)))?, unit, is_weighted, true, false)
}

/// A rare value between two that are ten times as frequent is no code of its own, and joins the one before it.
fn without_strays(cells: &[Cell], all: Edge) -> Result<List<Cell>, Reason> {
    let before = |i: usize| cells.get(i).map_or(all.variance, |cell| cell.edge.variance);
    let entries =
        |i: usize| cells.get(i).filter(|cell| cell.is_tied).map_or(0.0, |_| before(i + 1) - before(i));
    let is_code =
        |i: usize| 10.0 * (before(i + 1) - before(i)) > entries(i.wrapping_sub(1)).min(entries(i + 1));
    List::of(cells.len(), cells.iter().enumerate().filter(|&(i, _)| is_code(i)).map(|(_, cell)| *cell))
}

/// The edges of the cells and of the gaps between them, over the whole range. `all` has the sums of all cells.
fn edges(cells: &[Cell], all: Edge, [lo, hi]: [f64; 2]) -> Result<List<Edge>, Reason> {
    let mut edges = List::with_room(2 * cells.len() + 2)?;
    for (i, cell) in cells.iter().enumerate() {
        let (previous, next) = (cells.get(i.wrapping_sub(1)), cells.get(i + 1));
        let gaps =
            [previous.map(|other| cell.edge.x - other.last), next.map(|other| other.edge.x - cell.last)];
        // A lone spike, such as that of the events without a hit, is no code of an ADC.
        let is_code = cell.is_tied
            && (previous.into_iter().chain(next).any(|other| other.is_tied)
                || next.map_or(all, |other| other.edge).variance
                    < cell.edge.variance + NEGLIGIBLE * all.variance);
        let [below, above] = if is_code { half_steps(gaps) } else { [0.0; 2] };
        let (start, end) = (cell.edge.x - below, cell.last + above);
        match edges.last() {
            // Cells that touch, to within rounding, share an edge.
            Some(&Edge { x, .. }) if start - x <= 1e-3 * below => {}
            None if start <= lo => edges.push(Edge { x: start, ..cell.edge })?,
            None => [lo, start].into_iter().try_for_each(|x| edges.push(Edge { x, ..cell.edge }))?,
            _ => edges.push(Edge { x: start, ..cell.edge })?,
        }
        edges.push(Edge { x: end, ..next.map_or(all, |other| other.edge) })?;
    }
    if edges.last().is_some_and(|last| last.x < hi) {
        edges.push(Edge { x: hi.min(ENDLESS), ..all })?;
    }
    Ok(edges)
}

/// A value that repeats is a code of an ADC, and stands for all values halfway to its neighbours. A gap that is
/// nearer to twice the other than to once has a missing code in it.
fn half_steps(gaps: [Option<f64>; 2]) -> [f64; 2] {
    let step = gaps.into_iter().flatten().reduce(f64::min).unwrap_or_default();
    gaps.map(|gap| 0.5 * gap.filter(|&gap| gap < 1.75 * step).unwrap_or(step))
}
