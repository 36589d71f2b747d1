//! A caller's histogram as a spectrum.

use super::LARGEST_EXPONENT;
use super::bins::{Bin, ENDLESS, Edge, Unit};
use super::scatter::{common_unit, entry_weight};
use super::spectrum::Spectrum;
use crate::fit::{List, Reason, Result, tunables::FEW_ENTRIES};
use crate::kernel::{Unbounded, exponent_within};

pub fn histogram<T: Copy + Into<f64>>(
    edges: &[T],
    counts: &[T],
    variances: Option<&[T]>,
    range: Option<[f64; 2]>,
) -> Result<Spectrum> {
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

    // Without a range the empty ends are left out, so that it does not matter whether the caller kept them.
    let is_empty = |bin: &(f64, f64)| *bin == (0.0, 0.0);
    let filled = (
        contents().take_while(is_empty).count(),
        counts.len() - contents().rev().take_while(is_empty).count(),
    );
    let (first, end) = range.map_or(filled, |[lo, hi]| {
        let centres = || pairs().map(|(a, b)| 0.5 * a + 0.5 * b);
        (centres().take_while(|&x| x < lo).count(), centres().take_while(|&x| x <= hi).count())
    });
    let (a, b) = pairs().nth(first.midpoint(end)).filter(|_| first < end).ok_or(Reason::TooFewEntries)?;
    let unit = Unit(Unbounded::difference(a, b).exponent);
    // Each bin's edges, content and variance, as they are or times its width.
    let entries = |is_density: bool| {
        pairs().zip(contents()).skip(first).take(end - first).map(move |((a, b), (n, v))| {
            let width = if is_density { unit.inward(b) - unit.inward(a) } else { 1.0 };
            [unit.inward(a), unit.inward(b), n * width, v * width * if is_weighted { width } else { 1.0 }]
        })
    };
    let read = |is_density: bool| List::of(end - first, entries(is_density).map(|bin| bin[2]));

    // Unequal bins are often divided by their widths. The right reading has a common unit, and needs the fewest entries.
    // Without one, only an integral of 1 gives a density away.
    let count = |contents: List<f64>| common_unit(&contents).map(|unit| contents.iter().sum::<f64>() / unit);
    let is_unequal = pairs().any(|(lo, hi)| ((hi - lo) / (b - a) - 1.0).abs() > 1e-3);
    let (as_counts, as_density) = (count(read(false)?), if is_unequal { count(read(true)?) } else { None });
    let integral: f64 = pairs().zip(contents()).map(|((a, b), (n, _))| (b - a) * n).sum();
    let is_density = match as_counts {
        Some(entries) => as_density.is_some_and(|others| others < entries - 0.5),
        None => as_density.is_some() || is_unequal && (integral - 1.0).abs() < 1e-6,
    };
    let weight = if is_weighted { 1.0 } else { entry_weight(&read(is_density)?)? };

    let mut sums = Edge { x: unit.inward(edges.get(first).map_or(0.0, |&x| x.into())), ..Edge::default() };
    let mut list = List::of(end - first + 1, [sums])?;
    let bin = |[a, b, count, variance]: [f64; 4]| Bin {
        width: b - a,
        count: count / weight,
        variance: variance / weight,
    };
    let bins = List::of(end - first, entries(is_density).map(bin))?;
    // Many faulty bins are the gaps of a comb, and stay.
    let mend = |i: usize| bins.get(i.wrapping_sub(2)..)?.first_chunk().and_then(mended);
    let may_mend = range.is_none() && (0..bins.len()).filter_map(mend).count() <= 2;
    for (i, (own, [_, x, ..])) in bins.iter().zip(entries(is_density)).enumerate() {
        let Bin { count, variance, .. } = may_mend.then(|| mend(i)).flatten().unwrap_or(*own);
        sums = Edge { x, count: sums.count + count, variance: sums.variance + variance };
        list.push(sums)?;
    }
    // So few entries may well end before the histogram does. They count as events, with nothing beyond them.
    let is_sparse = range.is_none() && sums.count < FEW_ENTRIES && !is_weighted;
    if is_sparse {
        let before = [Edge { x: -ENDLESS, ..Edge::default() }].into_iter().chain(list.iter().copied());
        list = List::of(list.len() + 2, before.chain([Edge { x: ENDLESS, ..sums }]))?;
    }
    let mut spectrum = Spectrum::new(list, unit, is_weighted, is_sparse)?;
    spectrum.weight *= unit.outward(weight, i32::from(is_density));
    spectrum.may_be_density = as_counts.is_none() && !is_density;
    Ok(spectrum)
}

/// What the middle one of `five` bins should hold, if it is dead or hot: the others lie on a smooth curve, and it has no
/// more than about half of what that predicts, or about twice, by over four standard deviations.
fn mended(five @ &[_, before, own, after, _]: &[Bin; 5]) -> Option<Bin> {
    let [a, b, _, d, e] = five.map(|bin| bin.count * own.width / bin.width);
    let (straight, cubic) = (0.5 * (b + d), (4.0 * (b + d) - (a + e)) / 6.0);
    let (error, variance) = ((own.count - cubic).abs(), 0.5 * (before.variance + after.variance));
    let is_far = error > 0.45 * own.count.max(cubic) && error * error > 18.0 * variance.max(own.variance);
    let is_smooth = a.min(e) > 0.3 * straight && b.min(d) > 0.6 * straight;
    (is_far && is_smooth && (cubic - straight).abs() < 0.1 * error).then_some(Bin {
        count: cubic,
        variance,
        ..own
    })
}
