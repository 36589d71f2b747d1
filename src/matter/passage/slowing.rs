//! A layer in which the particle slows down.
//!
//! The mean loss comes from following the particle through slices. Fluctuations add up in the range that is left, not in
//! energy: Tschalär, Nucl. Instrum. Meth. 61 (1968) 141. A collision that loses E where the stopping power is S
//! shortens the range by E/S, and so lowers the energy at the exit by E·S_exit/S. The root mean square of S_exit/S,
//! weighted with the slices' variances, is the passage's gain.

use super::{Particle, Passage, checked};
use crate::error::Error;
use crate::matter::medium::Medium;

/// Up to this share of the kinetic energy, slowing changes the mean by less than 0.05%.
const NEGLIGIBLE_LOSS: f64 = 1e-3;
/// The share that a slice would take at the entrance.
const LOSS_IN_A_SLICE: f64 = 0.01;
/// The most that the layer may take. Electrons and positrons have less, since their paths bend.
const MOST_LOSS: f64 = 0.55;
const MOST_LIGHT_LOSS: f64 = 0.2;
/// Inside the layer, the speed may fall a little below the limits that hold at the entrance.
const MARGIN: f64 = 1.12;

impl Passage {
    /// The passage whose loss is that of the whole layer.
    #[inline]
    pub fn slowing(medium: &Medium, thickness_cm: f64, particle: &Particle, cut: f64) -> Result<Self, Error> {
        let particle = checked(thickness_cm, particle, cut)?;
        let entrance = Self::new(medium, thickness_cm, &particle, cut)?;
        if entrance.whole_mean() <= NEGLIGIBLE_LOSS * entrance.kinetic {
            return Ok(entrance);
        }
        entrance.through_slices(medium, thickness_cm, &particle, cut)
    }

    #[inline(never)]
    fn through_slices(
        &self,
        medium: &Medium,
        thickness_cm: f64,
        particle: &Particle,
        cut: f64,
    ) -> Result<Self, Error> {
        let most = self.kinetic * if particle.is_light() { MOST_LIGHT_LOSS } else { MOST_LOSS };
        let after = |loss: f64, thickness: f64| {
            Error::LayerTooThick.unless(loss <= most)?;
            Self::inside(medium, thickness, &particle.with_kinetic(self.kinetic - loss), cut)
        };
        let slices = 1 + (self.whole_mean() / (LOSS_IN_A_SLICE * self.kinetic)).min(100.0) as u32;
        let slice = thickness_cm / f64::from(slices);

        // Each slice has the speed at its middle, as foreseen from the loss in the slice before.
        let mut last_loss = self.whole_mean() / f64::from(slices);
        let [mut loss, mut mean, mut variance, mut range_variance] = [0.0; 4];
        for _ in 0..slices {
            let middle = after(loss + 0.5 * last_loss, slice)?;
            let own_variance =
                middle.xi * middle.cut * middle.spectrum.cumulants(middle.cut / middle.t_max)[0];
            last_loss = middle.whole_mean();
            (loss, mean, variance) = (loss + last_loss, mean + middle.mean(), variance + own_variance);
            range_variance += own_variance / (last_loss * last_loss);
        }
        let gain = after(loss, slice)?.whole_mean() * (range_variance / variance).sqrt();
        let middle = after(0.5 * loss, thickness_cm)?;
        Ok(Self { kinetic: self.kinetic, logarithm: mean / (gain * middle.xi), gain, ..middle })
    }

    #[inline(never)]
    fn inside(medium: &Medium, thickness_cm: f64, particle: &Particle, cut: f64) -> Result<Self, Error> {
        let passage = Self::within_limits(medium, thickness_cm, particle, cut, MARGIN);
        passage.map_err(|fault| if fault == Error::LowCut { fault } else { Error::SlowsDown })
    }
}
