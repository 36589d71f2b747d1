//! The arguments of a draw, and their limits.

use crate::error::Error;
use crate::kernel::Lanes;
use crate::matter::EV;
use crate::matter::passage::{CHARGES, MASSES, MOMENTA, Particle, THICKNESSES, checked};
use core::ops::RangeInclusive;

pub const MOST_MEAN: f64 = 1e30;

/// Those of [`Sampler::draw`](super::Sampler::draw).
#[derive(Clone, Copy)]
pub struct Call {
    pub length: f64,
    pub particle: Particle,
    pub cut: f64,
    pub mean: Option<f64>,
    pub uniform: f64,
}

/// For positive limits, and in one comparison. It also refuses some numbers that are within 10⁻⁶ of them.
#[inline(always)]
pub fn is_within(x: f64, limits: RangeInclusive<f64>) -> bool {
    let [x, least, most] = [x, *limits.start(), *limits.end()].map(|x| (x.to_bits() >> 32) as u32);
    x.wrapping_sub(least + 1) < most - least - 1
}

impl Call {
    /// A quicker and stricter form of [`checked`](Self::checked), which nearly all calls pass.
    #[inline(always)]
    pub fn is_plain(&self) -> bool {
        let Particle { mass_mev, charge, momentum_mev } = self.particle;
        (is_within(mass_mev, MASSES) || self.particle.is_light())
            && is_within(charge.abs(), CHARGES)
            && is_within(momentum_mev, MOMENTA)
            && self.cut >= EV
            && self.mean.is_none_or(|mean| mean.to_bits() <= MOST_MEAN.to_bits())
            && self.has_plain_length_and_uniform()
    }

    #[inline(always)]
    pub fn has_plain_length_and_uniform(&self) -> bool {
        is_within(self.length, THICKNESSES) && self.uniform.to_bits() <= 1f64.to_bits()
    }

    /// The call, with a length that a layer takes.
    pub fn checked(&self) -> Result<Self, Error> {
        Error::Length.unless((0.0..=*THICKNESSES.end()).contains(&self.length))?;
        let length = self.length.at_least(*THICKNESSES.start());
        checked(length, &self.particle, self.cut)?;
        Error::Mean.unless(self.mean.is_none_or(|mean| (0.0..=MOST_MEAN).contains(&mean)))?;
        Error::Uniform.unless((0.0..=1.0).contains(&self.uniform))?;
        Ok(Self { length, ..*self })
    }
}

#[test]
fn the_quick_comparison_lets_nothing_outside_through() {
    for limits in [CHARGES, MASSES, MOMENTA, THICKNESSES] {
        let (least, most) = limits.clone().into_inner();
        let cases =
            [least.next_down(), least * (1.0 + 3e-6), most * (1.0 - 3e-6), most.next_up(), -least, f64::NAN];
        assert_eq!(cases.map(|x| is_within(x, limits.clone())), [false, true, true, false, false, false]);
    }
}
