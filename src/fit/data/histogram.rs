//! A caller's histogram as a spectrum.

use super::LARGEST_EXPONENT;
use super::bins::{Edge, Unit};
use super::scatter::entry_weight;
use super::spectrum::Spectrum;
use crate::fit::{List, Reason};
use crate::kernel::{Unbounded, exponent_within};

pub fn histogram<T: Copy + Into<f64>>(
    edges: &[T],
    counts: &[T],
    variances: Option<&[T]>,
    range: Option<[f64; 2]>,
) -> Result<Spectrum, Reason> {
    let require = |holds: bool, reason| if holds { Ok(()) } else { Err(reason) };
    let variances = variances.unwrap_or(counts);
    require(edges.len() == counts.len() + 1 && variances.len() == counts.len(), Reason::BadArray)?;
    let within = |values: &[T], limit| values.iter().all(|&x| exponent_within(x.into(), -1023, limit));
    require(
        within(edges, 1024) && within(counts, LARGEST_EXPONENT) && within(variances, 2 * LARGEST_EXPONENT),
        Reason::NotFinite,
    )?;
    let pairs = || edges.iter().zip(edges.iter().skip(1)).map(|(&a, &b)| (a.into(), b.into()));
    require(pairs().all(|(a, b): (f64, f64)| a < b), Reason::BadEdges)?;
    let contents = || counts.iter().zip(variances).map(|(&n, &v)| -> (f64, f64) { (n.into(), v.into()) });
    let is_weighted = contents().any(|(n, v)| n != v);
    require(
        contents().all(|(_, v)| v >= 0.0) && (!is_weighted || contents().any(|(_, v)| v > 0.0)),
        Reason::BadVariances,
    )?;

    let (first, end) = range.map_or((0, counts.len()), |[lo, hi]| {
        let centres = || pairs().map(|(a, b)| 0.5 * a + 0.5 * b);
        (centres().take_while(|&x| x < lo).count(), centres().take_while(|&x| x <= hi).count())
    });
    let (a, b) = pairs().nth(first.midpoint(end)).filter(|_| first < end).ok_or(Reason::TooFewEntries)?;
    let unit = Unit(Unbounded::difference(a, b).exponent);

    // Contents whose integral is 1 were divided by their bins' widths.
    let integral: f64 = pairs().zip(contents()).map(|((a, b), (n, _))| (b - a) * n).sum();
    let is_density = (integral - 1.0).abs() < 1e-6 && contents().any(|(n, _)| !super::is_whole(n));
    let entries = || {
        pairs().zip(contents()).skip(first).take(end - first).map(|((a, b), (n, v))| {
            let width = if is_density { b - a } else { 1.0 };
            (b, n * width, v * width * width)
        })
    };
    let weight =
        if is_weighted { 1.0 } else { entry_weight(&List::of(end - first, entries().map(|bin| bin.1))?)? };

    let mut sums = Edge { x: unit.inward(edges.get(first).map_or(0.0, |&x| x.into())), ..Edge::default() };
    let mut list = List::with_room(end - first + 1)?;
    list.push(sums)?;
    for (x, count, variance) in entries() {
        let variance = if is_weighted { variance } else { count / weight };
        sums = Edge {
            x: unit.inward(x),
            count: sums.count + count / weight,
            variance: sums.variance + variance,
        };
        list.push(sums)?;
    }
    let mut spectrum = Spectrum::new(list, unit, is_weighted, false, range.is_none())?;
    // The curve of a density is one too, times a typical width, as that of counts is.
    spectrum.weight *= if is_density { weight / (b - a) } else { weight };
    Ok(spectrum)
}
