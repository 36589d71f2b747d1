//! A particle in a layer: the scale xi, the hard collisions, and the mean loss.
//!
//! A [`Passage`] is at one speed. For a thick layer, [`slowing`] finds the one that stands for all of it.

mod ion;
mod kinematics;
mod slowing;
mod spectrum;

pub use kinematics::{Kinematics, Particle};
pub use spectrum::Spectrum;

use super::medium::Medium;
use super::{ELECTRON_MEV, EV};
use crate::fault::Fault;
use crate::kernel::prompt_logarithm;

/// The fine-structure constant.
const ALPHA: f64 = 1.0 / 137.036;
/// A slower particle picks up electrons, and an ion of charge z does below 0.03 z^(2/3). By Barkas's formula, its charge
/// is 2% short there on average. So does one that is slower than its innermost electrons, at αz.
const LEAST_BETA: f64 = 0.04;
const LEAST_ION_BETA: f64 = 0.03;
/// Below this T_max/I, Bethe's formula is off by more than a tenth.
const LEAST_T_MAX_OVER_EXCITATION: f64 = 4.0;
/// A particle with this charge or more gets the theory of ions. For a proton that changes the mean by 0.1%.
const LEAST_ION_CHARGE: f64 = 1.5;

#[derive(Clone, Copy)]
pub struct Passage {
    pub beta2: f64,
    pub beta_gamma2: f64,
    pub log_beta_gamma2: f64,
    pub kinetic: f64,
    pub xi: f64,
    pub t_max: f64,
    pub per_t_max: f64,
    /// The hardest close collision that counts, which is at most T_max.
    pub cut: f64,
    pub log_cut: f64,
    pub spectrum: Spectrum,
    /// The spectrum's excess up to the cut.
    pub excess: f64,
    /// Bethe's restricted mean over xi (PDG): ln(2mₑβ²γ² cut/I²) − β² − δ − 2C/Z + excess, with Bloch's term for an ion.
    pub logarithm: f64,
    /// The loss is this many times the sum of the collisions. It is 1 in a thin layer.
    pub gain: f64,
}

/// The particle with the electron's exact mass, if it is near that. It only compares, and so raises no flag.
#[inline(always)]
pub fn checked(thickness_cm: f64, particle: &Particle, cut: f64) -> Result<Particle, Fault> {
    let is_light = particle.is_light();
    Fault::Charge.unless((1e-6..=200.0).contains(&particle.charge.abs()))?;
    Fault::Mass.unless(is_light || (10.0 * ELECTRON_MEV..=1e12).contains(&particle.mass_mev))?;
    Fault::Momentum.unless((1e-6..=1e12).contains(&particle.momentum_mev))?;
    Fault::Thickness.unless((1e-30..=1e30).contains(&thickness_cm))?;
    Fault::Cut.unless(cut >= EV)?;
    Ok(Particle { mass_mev: if is_light { ELECTRON_MEV } else { particle.mass_mev }, ..*particle })
}

impl Passage {
    /// For arguments that are [`checked`]. Never inlined, so that none of it is computed ahead of those checks.
    #[inline(never)]
    pub fn new(medium: &Medium, thickness_cm: f64, particle: &Particle, cut: f64) -> Result<Self, Fault> {
        Self::within_limits(medium, thickness_cm, particle, cut, 1.0)
    }

    /// `margin` is how many times too low β² and T_max may be.
    #[inline(always)]
    pub fn within_limits(
        medium: &Medium,
        thickness_cm: f64,
        particle: &Particle,
        cut: f64,
        margin: f64,
    ) -> Result<Self, Fault> {
        let motion @ Kinematics { charge, beta_gamma, gamma, beta2, kinetic, t_max, .. } =
            Kinematics::new(particle);
        let (z2, speed) = (charge * charge, margin * beta2 * (1.0 / (LEAST_ION_BETA * LEAST_ION_BETA)));
        Fault::TooSlow.unless(margin * beta2 >= LEAST_BETA * LEAST_BETA)?;
        Fault::TooSlow.unless(margin * t_max >= LEAST_T_MAX_OVER_EXCITATION * EV * medium.excitation_ev())?;
        Fault::NotBare.unless(speed * speed * speed >= z2 * z2 && margin * beta2 >= ALPHA * ALPHA * z2)?;

        let (beta_gamma2, is_light) = (beta_gamma * beta_gamma, particle.is_light());
        let (t_max, spectrum, bloch) = match is_light {
            true if charge < 0.0 => (t_max, Spectrum::electron(gamma), 0.0),
            true => (t_max, Spectrum::positron(gamma, beta2), 0.0),
            false if charge.abs() < LEAST_ION_CHARGE => (t_max, Spectrum::Heavy(-beta2), 0.0),
            false => ion::collisions(&motion, particle.mass_mev),
        };
        // As a branch, this lets the logarithm start before T_max is known.
        let cut = if cut < t_max { cut } else { core::hint::black_box(t_max) };
        let log_beta_gamma2 = prompt_logarithm(beta_gamma2);
        let (log_cut, per_t_max) = (prompt_logarithm(cut), 1.0 / t_max);
        let excess = spectrum.excess(cut * per_t_max);
        // The tables of electrons' stopping powers have no shell correction.
        let shells = if is_light { 0.0 } else { medium.shell_correction.at(log_beta_gamma2, 0.0) };
        let corrections = medium.density_effect.at(log_beta_gamma2, 1.0) + shells;
        let xi = motion.xi(medium.z_over_a(), medium.density_g_cm3(), thickness_cm);
        let logarithm = medium.bethe_log + log_beta_gamma2 + log_cut - beta2 + bloch + excess - corrections;
        (if cut < t_max { Fault::LowCut } else { Fault::TooSlow }).unless(logarithm > 1e-10)?;
        let gain = 1.0;
        Ok(Self {
            beta2,
            beta_gamma2,
            log_beta_gamma2,
            kinetic,
            xi,
            t_max,
            per_t_max,
            cut,
            log_cut,
            spectrum,
            excess,
            logarithm,
            gain,
        })
    }

    /// The mean sum of the collisions.
    #[inline(always)]
    pub fn mean(&self) -> f64 {
        self.xi * self.logarithm
    }

    /// The mean loss with the collisions above the cut.
    pub fn whole_mean(&self) -> f64 {
        if self.cut == self.t_max {
            return self.mean();
        }
        self.mean()
            + self.xi
                * (prompt_logarithm(self.t_max) - self.log_cut + self.spectrum.excess(1.0) - self.excess)
    }

    /// The passage, unless its collisions span more than a distribution can hold.
    pub fn bounded(self) -> Result<Self, Fault> {
        Fault::TooFast.unless(self.cut <= 1e8).map(|()| self)
    }
}
