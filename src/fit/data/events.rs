//! Single measurements as a spectrum. The result does not depend on their order.

use super::bins::{ENDLESS, Edge, Unit};
use super::scatter::entry_weight;
use super::sort::{median, sort};
use super::spectrum::Spectrum;
use crate::fit::tunables::NEGLIGIBLE;
use crate::fit::{Background, FitOptions, List, Reason, Result};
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
    /// Whether it is one value that occurs more than once, or the centre of a bin with several entries.
    is_tied: bool,
}

pub fn events<T: Copy + Into<f64>>(
    values: &[T],
    weights: Option<&[T]>,
    options: &FitOptions,
) -> Result<Spectrum> {
    let range @ [lo, hi] = options.range.unwrap_or([f64::NEG_INFINITY, f64::INFINITY]);
    let is_valid = |x: f64, limit: i32| exponent_within(x, -1023, limit) || options.omit_nan && x.is_nan();
    if weights.is_some_and(|weights| weights.len() != values.len()) {
        return Err(Reason::BadArray);
    }
    // A background has no finite integral over an endless range.
    let is_endless = options.range.is_some() && (lo.is_infinite() || hi.is_infinite());
    if is_endless && options.background != Background::None {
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
        return spectrum(&sorted, |&x| [x, 1.0, 1.0], range);
    };
    if !weights.iter().all(|&weight| is_valid(weight.into(), super::LARGEST_EXPONENT)) {
        return Err(Reason::NotFinite);
    }
    let pairs = values.zip(weights).map(|(x, &weight)| [x, weight.into()]);
    let mut sorted =
        List::of(weights.len(), pairs.filter(|&[x, weight]| is_inside(x) && weight.abs() > 0.0))?;
    sort(&mut sorted, |pair| pair[1])?;
    sort(&mut sorted, |pair| pair[0])?;
    let unit =
        is_table(&sorted).then(|| entry_weight(&List::of(sorted.len(), sorted.iter().map(|pair| pair[1]))?));
    let unit = unit.transpose()?;
    let read = |&[x, weight]: &[f64; 2]| {
        unit.map_or([x, weight, weight * weight], |unit| [x, weight / unit, weight / unit])
    };
    spectrum(&sorted, read, range)
        .map(|spectrum| Spectrum { weight: spectrum.weight * unit.unwrap_or(1.0), ..spectrum })
}

/// Whether values and weights are the centres and the contents of bins. Most of the weight then lies on values that are
/// about halfway between their neighbours, as only a tenth of random ones are.
fn is_table(sorted: &[[f64; 2]]) -> bool {
    let regular = |three: &[[f64; 2]]| match *three {
        [[a, _], [b, weight], [c, _]] if ((c - b) - (b - a)).abs() < 0.1 * (c - a) => weight,
        _ => 0.0,
    };
    sorted.iter().all(|pair| pair[1] > 0.0)
        && sorted.windows(3).map(regular).sum::<f64>() > 0.75 * sorted.iter().map(|pair| pair[1]).sum::<f64>()
}

/// `read` gives the value of an event, its weight and the variance of that.
fn spectrum<E>(sorted: &[E], read: impl Fn(&E) -> [f64; 3], range: [f64; 2]) -> Result<Spectrum> {
    let value = |event: &E| read(event)[0];
    let span = |group: &[E]| group.first().zip(group.last()).map_or(0.0, |(a, b)| value(b) - value(a));
    let quota = sorted.len().div_ceil(DENSE_CELLS).max(1);
    let widest = SPARSE * median(List::of(64, sorted.chunks(quota).step_by(DENSE_CELLS / 64).map(span))?)?;
    // The events of the next cell. Equal ones stay together.
    let next = |rest: &[E]| {
        let dense = rest.get(..quota).filter(|group| span(group) <= widest);
        let last = value(dense.map_or(rest.first(), <[E]>::last)?);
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
        for [_, weight, variance] in group.iter().map(&read) {
            (sums.count, sums.variance) = (sums.count + weight, sums.variance + variance);
            is_weighted |= weight != variance;
        }
        let is_tied = x == last && (group.len() > 1 || !is_weighted && sums.count - edge.count > 1.0);
        Cell { edge, last, is_tied }
    };
    let mut cells = List::of(groups().count(), groups().map(cell))?;
    let [a, b] = [cells.len() / 4, 3 * cells.len() / 4].map(|i| cells.get(i).map_or(0.0, |cell| cell.last));
    let unit = Unit(if a < b { Unbounded::difference(a, b) } else { Unbounded::new(a) }.exponent);
    for cell in cells.iter_mut() {
        (cell.edge.x, cell.last) = (unit.inward(cell.edge.x), unit.inward(cell.last));
    }
    Spectrum::new(edges(&cells, sums, range.map(|x| unit.inward(x)))?, unit, is_weighted, true)
}

/// The edges of the cells and of the gaps between them, over the whole range. `all` has the sums of all cells.
fn edges(cells: &[Cell], all: Edge, [lo, hi]: [f64; 2]) -> Result<List<Edge>> {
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
