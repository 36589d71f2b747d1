//! How many entries stand behind contents that were scaled.

use super::sort::median;
use crate::fit::tunables::FEW_ENTRIES;
use crate::fit::{List, Result};
use crate::kernel::ROUNDER;

/// The median of the square of a standard normal variable: the square of its upper quartile, 0.6745.
const MEDIAN_SQUARE: f64 = 0.455;

/// What one entry adds to the `contents`, if they are counts that were scaled: their greatest common divisor.
pub fn common_unit(contents: &[f64]) -> Option<f64> {
    let least = contents.iter().copied().filter(|&n| n > 0.0).fold(f64::INFINITY, f64::min);
    let largest = contents.iter().copied().fold(0.0, f64::max);
    if largest < 1e15 && contents.iter().all(|&n| n == nearest(n)) {
        let euclid = |mut a: u64, mut b: u64| loop {
            let Some(rest) = a.checked_rem(b) else { break a };
            (a, b) = (b, rest);
        };
        let divisor = contents.iter().fold(0, |divisor, &n| euclid(n.abs() as u64, divisor));
        return Some(if largest > least { divisor as f64 } else { 1.0 });
    }
    // The emptiest bin is taken to hold up to 1000 entries. The rounding of a float must not hide the multiples.
    let is_whole = |entries: f64| (entries - nearest(entries)).abs() < 3e-7 * entries + 1e-4;
    let mut units =
        (1..1000).map(|k| least / f64::from(k)).take_while(|unit| least < largest && largest < 1e5 * unit);
    units.find(|unit| contents.iter().all(|n| is_whole(n / unit)))
}

/// What one entry adds to `contents` that came without variances. Without a common unit, that is the ratio of variance to
/// content.
///
/// A smooth curve drops out of the fourth difference n₋₂ − 4n₋₁ + 6n₀ − 4n₁ + n₂, and the median ignores the few
/// places where it does not, such as a threshold.
pub fn entry_weight(contents: &[f64]) -> Result<f64> {
    if let Some(unit) = common_unit(contents) {
        return Ok(unit);
    }
    let ratios = contents.windows(5).filter_map(|five| {
        let &[a, b, c, d, e] = five else { return None };
        let (difference, variance) = (a + e - 4.0 * (b + d) + 6.0 * c, a + e + 16.0 * (b + d) + 36.0 * c);
        (variance > 0.0).then(|| difference * difference / variance)
    });
    let weight = median(List::of(contents.len(), ratios)?)? / MEDIAN_SQUARE;
    // Contents that are as smooth as 10⁷ entries a bin were computed. They are expected counts if they are large
    // enough for that, and otherwise stand for at most 10¹² entries in the fullest bin.
    let largest = contents.iter().copied().fold(0.0, f64::max);
    Ok(if weight < 1e-7 * largest && largest > FEW_ENTRIES { 1.0 } else { weight.max(1e-12 * largest) })
}

/// The nearest whole number, for |`x`| < 2⁵¹.
fn nearest(x: f64) -> f64 {
    (x + ROUNDER) - ROUNDER
}
