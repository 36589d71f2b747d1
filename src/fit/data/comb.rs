//! Finds a comb under a peak: photoelectron peaks, an ADC's steps, or their beat with a histogram's bins.

use super::bins::bins;
use super::spectrum::Spectrum;
use crate::fit::tunables::EVIDENCE;
use crate::fit::{List, Result};
use crate::math;
use core::f64::consts::TAU;

/// The periods that are tried, as cycles in a FWHM. The Landau distribution's own transform is 1% at the first.
/// Bins that share their entries damp a comb beyond the last to 2%.
const CYCLES: [f64; 2] = [1.85, 25.0];
/// A Fourier line of this share of the entries is a comb. A threshold leaks a third of that.
pub const COMB_DEPTH: f64 = 0.1;
/// From one frequency to the next. The window is 3 FWHM long, so a line is 0.6 wide.
const SPACING: f64 = 0.15;

/// The longest period at which the Fourier transform of the spectrum has a strong line, around that `peak`.
pub fn period(spectrum: &Spectrum, [centre, width]: [f64; 2]) -> Result<Option<f64>> {
    let step = (width / (2.5 * CYCLES[1])).max(0.5 * spectrum.resolution(centre));
    let edges = spectrum.shared_bins(centre - 1.5 * width, step, (3.0 * width / step) as usize)?;
    let (mut sum, mut variance) = (0.0, 0.0);
    let tapered = bins(&edges).zip(edges.iter()).map(|(bin, edge)| {
        let weight = 1.0 - ((edge.x + 0.5 * step - centre) / (1.5 * width)).powi(2);
        (sum, variance) = (sum + weight * bin.count, variance + weight * weight * bin.variance);
        weight * bin.count
    });
    let contents = List::of(edges.len(), tapered)?;

    // Goertzel's recurrence gives the square of the transform, at eight frequencies a time.
    let cycles = |i: usize| CYCLES[0] + SPACING * i as f64;
    let count = ((CYCLES[1].min(0.5 * width / step) - CYCLES[0]) / SPACING) as usize;
    let mut powers = List::with_room(count + 8)?;
    for first in (0..count).step_by(8) {
        let factors: [f64; 8] =
            core::array::from_fn(|k| 2.0 * math::cos(TAU * cycles(first + k) * step / width));
        let (mut last, mut before) = ([0.0; 8], [0.0; 8]);
        for content in contents.iter() {
            (last, before) = (core::array::from_fn(|k| (content - before[k]) + factors[k] * last[k]), last);
        }
        (0..8).try_for_each(|k| {
            powers.push(last[k] * last[k] + before[k] * (before[k] - factors[k] * last[k]))
        })?;
    }
    // Chance gives a power of `variance` on average, and a threshold about the amplitude sum/(2π·cycles). A spike gives
    // the same power everywhere, and so no line.
    let least =
        |i: usize| (COMB_DEPTH * sum).max(sum / (TAU * cycles(i)) + (EVIDENCE * variance).sqrt()).powi(2);
    let power = |i: usize| powers.get(i).copied().unwrap_or_default();
    let is_line = |&i: &usize| {
        power(i) > least(i) && power(i) >= power(i - 1).max(power(i + 1)) && power(i) > 4.0 * power(i + 4)
    };
    Ok((1..count).find(is_line).map(|i| width / cycles(i)))
}
