//! What the scatter between neighbouring bins says, whatever the curve is.

use super::sort::median;
use crate::fit::tunables::FEW_ENTRIES;
use crate::fit::{List, Reason};

/// The median of the square of a standard normal variable: the square of its upper quartile, 0.6745.
const MEDIAN_SQUARE: f64 = 0.455;

/// The factor by which the `counts` vary more than their `variances` say.
///
/// A smooth curve drops out of the fourth difference n₋₂ − 4n₋₁ + 6n₀ − 4n₁ + n₂, and the median ignores the few
/// places where it does not, such as a threshold.
pub fn dispersion(counts: &[f64], variances: &[f64]) -> Result<f64, Reason> {
    let fives = counts.windows(5).zip(variances.windows(5));
    let ratios = fives.filter_map(|fives| {
        let (&[a, b, c, d, e], &[p, q, r, s, t]) = fives else { return None };
        let (difference, variance) = (a + e - 4.0 * (b + d) + 6.0 * c, p + t + 16.0 * (q + s) + 36.0 * r);
        (variance > 0.0).then(|| difference * difference / variance)
    });
    Ok(median(List::of(counts.len(), ratios)?)? / MEDIAN_SQUARE)
}

/// What one entry adds to `contents` that came without variances.
///
/// Counts that were scaled are still whole multiples of it, unless no bin holds a single entry. Otherwise it is
/// the ratio of variance to content.
pub fn entry_weight(contents: &[f64]) -> Result<f64, Reason> {
    let least = contents.iter().copied().filter(|&n| n > 0.0).fold(f64::INFINITY, f64::min);
    let largest = contents.iter().copied().fold(0.0, f64::max);
    // The rounding of a float, in which histograms are often stored, must not hide that.
    let is_multiple = |n: f64| (n / least - super::nearest(n / least)).abs() < 3e-7 * n / least + 1e-4;
    if largest > least && largest < 1e5 * least && contents.iter().all(|&n| is_multiple(n)) {
        return Ok(least);
    }
    if contents.iter().all(|&n| super::is_whole(n)) {
        return Ok(1.0);
    }
    // Contents that are as smooth as 10⁷ entries a bin were computed. They are expected counts if they are large
    // enough for that, and otherwise stand for at most 10¹² entries in the fullest bin.
    let weight = dispersion(contents, contents)?;
    Ok(if weight < 1e-7 * largest && largest > FEW_ENTRIES { 1.0 } else { weight.max(1e-12 * largest) })
}
