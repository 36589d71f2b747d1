//! Covers the range of a loss with polynomial pieces.
//!
//! From the peak out to T_max it can span twelve orders of magnitude, so no one grid holds it. The first [`Level`]
//! resolves the peak. Each further one has a step four times as long, and supplies the part of the tail that the one
//! before did not reach.

use super::collisions::Collisions;
use super::level::{Level, REACH};
use crate::kernel::{Job, Lanes, scale};
use crate::matter::passage::Detour;
use crate::models::straggling::{Builder, Samples, Straggling, chebyshev_series};

/// Enough for any T_max.
const MOST_LEVELS: u32 = 26;
/// A piece is halved until its polynomial is this good relative to its mean, or it is only 8 steps wide.
const TOLERANCE: f64 = 1e-6;
const NARROWEST: u32 = 8;

/// Whether a piece needs no halving, and its samples. Beside a sharp feature the kernel rings, and far out rounding
/// does. Where that makes the density negative, its mean stands in for it.
#[inline(always)]
fn judged<V: Lanes>(samples: Samples, width: f64) -> (bool, Samples) {
    let series = chebyshev_series::<V>(&samples);
    let is_negligible = samples.iter().all(|value| value.abs() * width < 1e-14);
    if samples.iter().all(|&value| value > 0.0) {
        return (is_negligible || series[14].abs() + series[15].abs() < TOLERANCE * series[0], samples);
    }
    // The mean of an even Tₖ is 1/(1 − k²).
    let mean: f64 =
        series.iter().step_by(2).zip(0..8).map(|(c, half)| c / f64::from(1 - 4 * half * half)).sum();
    (is_negligible, [mean.max(0.0); 16])
}

pub struct Tiling {
    /// The range of the sum of the collisions.
    pub start: f64,
    pub end: f64,
    pub first_step: f64,
    pub detour: Detour,
    /// The loss over that sum.
    pub gain: f64,
    /// The mean and the variance of the loss.
    pub moments: [f64; 2],
}

impl Job<&Collisions<'_>, &mut Straggling> for Tiling {
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes>(self, collisions: &Collisions, target: &mut Straggling) {
        let Self { start, end, first_step, detour, gain, moments: [mean, variance] } = self;
        let step_of = |level: u32| scale(first_step, 2 * level as i32);
        let levels = 1
            + (0..MOST_LEVELS).take_while(|&level| start + f64::from(REACH) * step_of(level) < end).count()
                as u32;

        let mut builder = Builder::new(target, gain * start);
        for index in 0..levels {
            let step = step_of(index);
            let level = Level::new::<V>(collisions, &detour, start, step, index == 0);
            let (mut from, last) = (if index == 0 { 0 } else { REACH / 4 }, (end - start) / step);
            while from < REACH && f64::from(from) < last {
                // Each later level needs two pieces at least, and the rest of this one up to five.
                let has_room = builder.room() > 2 * (levels - index) as usize + 4;
                let mut size = if from == 0 { REACH / 4 } else { 1 << from.trailing_zeros() };
                loop {
                    let to = f64::from(from + size).min(last);
                    let (is_good, samples) =
                        judged::<V>(level.samples::<V>(from.into(), to), step * f64::from(size));
                    if is_good || size <= NARROWEST || !has_room {
                        builder.push::<V>(gain * (start + to * step).min(end), &samples);
                        break;
                    }
                    size /= 2;
                }
                from += size;
            }
        }
        builder.finish::<V>(mean, variance);
    }
}
