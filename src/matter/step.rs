//! One random loss from one uniform number, by Vavilov's distribution.

use super::passage::{Passage, Spectrum};
use super::{EV, Medium, Particle, Validity};
use crate::error::Error;
use crate::kernel::prompt_logarithm;
use crate::math;
use crate::models::vavilov::above_the_mean;
use crate::standard::open;

/// Where both xi and T_max are this many times I, the electrons' binding adds under a tenth to the FWHM.
const LEAST_OVER_EXCITATION: f64 = 300.0;

/// A random loss in one step.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// From 0 to the particle's kinetic energy.
    pub loss_mev: f64,
    /// [`Validity::LayerTooThin`] where xi or T_max is below 300 I. Such losses scatter too little, since
    /// they leave out the binding of the electrons.
    pub validity: Validity,
}

/// The xi, T_max and β² of the Vavilov distribution that stands for a passage. Its spectrum has the excess −β².
#[inline(always)]
fn nearest_vavilov(&Passage { xi, t_max, beta2, spectrum, excess, .. }: &Passage) -> [f64; 3] {
    if spectrum.is_of_an_ion() {
        // Collisions below about 2 xi make the peak's width, and another xi keeps their variance. The harder ones lie
        // between the peak and the mean, and another end keeps their mean loss.
        let (e, plain) = ((2.0 * xi / t_max).min(1.0), Spectrum::heavy(beta2));
        let ratio = spectrum.cumulants(e)[0] / plain.cumulants(e)[0];
        let [own, vavilovs] = [spectrum, plain].map(|s| s.excess(1.0) - s.excess(e) - prompt_logarithm(e));
        return [ratio * xi, t_max * math::exp(own / ratio - vavilovs), beta2];
    }
    // An electron or a positron is matched by another β², or by a later end, so that its peak and its mean stay right.
    [xi, if excess > 0.0 { t_max * math::exp(excess) } else { t_max }, (-excess).clamp(0.0, 1.0)]
}

impl Medium {
    /// The loss of `particle` along `thickness_cm` from one `uniform` number from 0 to 1, without set-up. It follows
    /// Vavilov's distribution, around Bethe's mean.
    ///
    /// # Errors
    /// For another `uniform`, and as [`Straggling::restricted`](crate::Straggling::restricted) but for `LayerTooThin`.
    pub fn step(&self, thickness_cm: f64, particle: &Particle, uniform: f64) -> Result<Step, Error> {
        let uniform = open(uniform);
        Error::Uniform.unless(!uniform.is_nan())?;
        let passage @ Passage { xi, t_max, gain, kinetic, .. } =
            Passage::slowing(self, thickness_cm, particle, f64::INFINITY)?.bounded()?;
        let [scale, end, beta2] = nearest_vavilov(&passage);
        let loss = passage.mean()
            + scale * above_the_mean(scale / end, prompt_logarithm(scale / end), beta2, uniform);
        let is_free = xi.min(t_max) >= LEAST_OVER_EXCITATION * EV * self.excitation_ev();
        Ok(Step {
            loss_mev: (gain * loss).max(0.0).min(kinetic),
            validity: if is_free { Validity::Applies } else { Validity::LayerTooThin },
        })
    }
}
