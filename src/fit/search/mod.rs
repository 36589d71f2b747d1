//! Finds the peaks of a spectrum, each at a scale near its own.
//!
//! The spectrum is smoothed with a bell whose width starts at the spectrum's span, and shrinks by steps of √2. A
//! [`maximum`] counts once it stands significantly above the valleys on both sides, and is much wider than the bell. So
//! two narrow peaks do not merge into a false one, and the envelope of a comb is found before its teeth.

mod maximum;

use super::data::bins::{Edge, bins, total};
use super::data::sort::sort;
use super::data::{Spectrum, comb};
use super::tunables::*;
use super::{List, Reason};
use core::f64::consts::{FRAC_1_SQRT_2, SQRT_2};
use maximum::{Maximum, Node};

/// The bell, over bins that share their entries. Together they have the variance h² = 7/6, in bins.
const BELL: [f64; 5] = [0.0625, 0.25, 0.375, 0.25, 0.0625];
/// Its FWHM in bins, √(8 ln 2)·h.
const BELL_WIDTH: f64 = 2.5435;
/// A smoothed content has this share of a bin's variance: 1/(2√π·h).
const KEPT_VARIANCE: f64 = 0.26;
/// A stretch is smoothed with so many more bins on either side, in which its peaks can fall to their valleys.
const MARGIN: usize = 8;

#[derive(Clone, Copy, Debug)]
pub struct Peak {
    pub position: f64,
    /// The FWHM.
    pub width: f64,
    /// The entries in it.
    pub area: f64,
}

impl Peak {
    /// It is large for a signal, and small for a tooth, a saturation or a narrow pedestal.
    pub fn size(&self) -> f64 {
        self.area * self.width
    }

    /// Whether it lies within the upper half of `whole`.
    pub fn is_within(&self, whole: &Self) -> bool {
        (self.position - whole.position).abs() < 0.5 * whole.width && self.width < SQRT_2 * whole.width
    }

    /// Whether they are the same to within twice the search's error.
    fn is_like(&self, other: &Self) -> bool {
        let (narrow, wide) = (self.width.min(other.width), self.width.max(other.width));
        (self.position - other.position).abs() < 0.5 * narrow
            && narrow * (1.0 + 2.0 * SEARCH_ERROR).powi(2) > wide
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Found {
    pub peak: Peak,
    /// Whether its prominence is evidence by itself, under some bell.
    pub is_clear: bool,
}

/// The peaks, from the largest size down.
pub fn peaks(spectrum: &Spectrum) -> Result<List<Found>, Reason> {
    let all = total(&spectrum.edges);
    // The outermost entry on either side does not count for the span.
    let outermost = (1.5 / all.variance).min(0.25);
    let span @ [lo, hi] = [outermost, 1.0 - outermost].map(|share| spectrum.quantile(share));
    let (mut peaks, mut stretches) = (List::<Found>::with_room(8)?, List::of(1, [span])?);
    let mut step = (hi - lo) / 4.0;
    while !stretches.is_empty() {
        let (mut finer, next) = (List::<[f64; 2]>::with_room(8)?, step * FRAC_1_SQRT_2);
        // Beyond that, doubles cannot tell the bins apart.
        for &[lo, hi] in stretches.iter().filter(|[lo, hi]| step > 1e-13 * lo.abs().max(hi.abs()).max(1e-6)) {
            let nodes = smoothed(spectrum, lo - MARGIN as f64 * step, hi + MARGIN as f64 * step, step)?;
            // A lone entry gives a level of 0.37, and two together less than this.
            let least = peaks.iter().fold(0.8, |least: f64, found| least.max(LEAST_SHARE * found.peak.area));
            let maxima = List::of(nodes.len(), (0..nodes.len()).filter_map(|i| Maximum::at(&nodes, i)))?;
            update(&mut peaks, spectrum, &maxima, [step, least, all.count])?;

            // A finer look is worth it where a peak could hold enough entries, and be wider than √2 cells.
            let resolves =
                |node: &&Node| RESOLVED[0] * BELL_WIDTH * next > SQRT_2 * spectrum.resolution(node.x);
            for node in nodes.iter().filter(|node| node.level > least).filter(resolves) {
                match finer.last_mut() {
                    Some([_, end]) if node.x < *end + 2.0 * MARGIN as f64 * next => *end = end.max(node.x),
                    _ => finer.push([node.x; 2])?,
                }
            }
        }
        (stretches, step) = (finer, next);
    }
    sort(&mut peaks, |found| -found.peak.size())?;
    Ok(peaks)
}

/// Adds what the `maxima` of one stretch show to the `peaks` that coarser bells have found.
fn update(
    peaks: &mut List<Found>,
    spectrum: &Spectrum,
    maxima: &[Maximum],
    [step, least, entries]: [f64; 3],
) -> Result<(), Reason> {
    let near = |&Peak { position, width, .. }: &Peak, fwhms: f64, times: f64| {
        let is_near = move |maximum: &&Maximum| (maximum.top.x - position).abs() < fwhms * width;
        maxima
            .iter()
            .filter(is_near)
            .filter(move |maximum| maximum.is_prominent(times))
            .map(|maximum| maximum.top.x)
    };
    let in_bells = |peak: &Peak| peak.width / (BELL_WIDTH * step);
    let period = |peak: &Peak| comb::period(spectrum, [peak.position, peak.width]).ok().flatten();
    // Two peaks that had only just merged soon fall apart. They are not two teeth, which lie one period apart.
    let is_pair = |peak: &Peak| {
        let mut two = near(peak, 0.8, 2.0);
        let distance =
            two.next().zip(two.next()).map(|(a, b)| b - a).filter(|_| near(peak, 1.5, 1.0).count() == 2);
        distance.is_some_and(|distance| period(peak).is_none_or(|period| SQRT_2 * period < distance))
    };
    peaks.retain(|Found { peak, .. }| 2.0 * in_bells(peak) > RESOLVED[1] + RESOLVED[0] || !is_pair(peak));

    for maximum in maxima {
        let Some(peak) = maximum.peak(step, least) else { continue };
        // A tail or a plateau has so many places for a fluctuation that one there must be twice as prominent.
        if (peak.area < NEGLIGIBLE * entries || maximum.is_shallow()) && !maximum.is_prominent(2.0) {
            continue;
        }
        // A coarser bell has taken its plateau for a part of it, unless it is one of several teeth.
        let is_tooth_of = |known: &Peak| {
            near(known, 0.5, 2.0).count() > 1
                || period(known).is_some_and(|period| period < 2.0 * SQRT_2 * peak.width)
        };
        if maximum.plateau().is_some() {
            peaks.retain(|Found { peak: known, .. }| {
                !peak.is_within(known) || known.is_like(&peak) || is_tooth_of(known)
            });
        }
        let is_clear = maximum.is_prominent((SIGNIFICANCE + 1.0) / PROMINENCE);
        if let Some(known) = peaks.iter_mut().find(|known| known.peak.is_like(&peak)) {
            known.is_clear |= is_clear;
            // Smoothing moves a skewed peak, so a finer bell corrects it while its bins are full.
            if peak.area * step > FEW_ENTRIES * peak.width {
                known.peak.position = peak.position;
            }
        } else if in_bells(&peak) < RESOLVED[1] {
            peaks.push(Found { peak, is_clear })?;
        }
    }
    Ok(())
}

fn smoothed(spectrum: &Spectrum, lo: f64, hi: f64, step: f64) -> Result<List<Node>, Reason> {
    let edges = spectrum.shared_bins(lo, step, (((hi - lo) / step) as usize).saturating_add(1))?;
    let node = |edges: &[Edge]| {
        let x = edges.first().map_or(0.0, |edge| edge.x + 2.5 * step);
        bins(edges).zip(BELL).fold(Node { x, level: 0.0, variance: 0.0 }, |sum, (bin, weight)| Node {
            x,
            level: sum.level + weight * bin.count,
            variance: sum.variance + KEPT_VARIANCE * weight * bin.variance,
        })
    };
    List::of(edges.len(), edges.windows(BELL.len() + 1).map(node))
}

#[cfg(test)]
mod tests;
