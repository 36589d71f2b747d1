//! The energy that a heavy particle loses in a thin layer by Landau's theory. `docs/simulation.md` has the formulas.

use super::medium::plasma_energy;
use super::passage::{Kinematics, Particle};
use super::{ELECTRON_MEV, EV};
use crate::error::{Error, require};
use crate::math;
use crate::models::{Distribution, Truncated};
use crate::tables::constants::GAMMA_LESS_ONE;
use core::f64::consts::LN_10;

/// Above this κ, Vavilov's distribution replaces Landau's.
const LARGEST_KAPPA: f64 = 0.01;
/// An ion's hard collisions widen the peak by up to a tenth where its charge times √κ is this.
const LARGEST_ION_TERM: f64 = 2.5;

/// A material, with Sternheimer's parameters for the density effect.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material {
    /// Z/A, in mol/g.
    pub z_over_a: f64,
    /// The density.
    pub density_g_cm3: f64,
    /// The mean excitation energy I.
    pub excitation_ev: f64,
    /// Sternheimer's C, as a positive number. Some tables call it −C or C̄.
    pub c: f64,
    /// The log₁₀ βγ where the density effect sets in.
    pub x0: f64,
    /// The log₁₀ βγ where it reaches its asymptote.
    pub x1: f64,
    /// Sternheimer's a.
    pub a: f64,
    /// Sternheimer's k, which some tables call m.
    pub k: f64,
    /// δ at `x0`; 0 for an insulator.
    pub delta0: f64,
}

impl Material {
    /// Silicon, with the Particle Data Group's revision of Sternheimer's parameters.
    pub const SILICON: Self = Self {
        z_over_a: 14.0 / 28.0855,
        density_g_cm3: 2.329,
        excitation_ev: 173.0,
        c: 4.4355,
        x0: 0.2015,
        x1: 2.8716,
        a: 0.14921,
        k: 3.2546,
        delta0: 0.14,
    };

    fn is_physical(&self) -> bool {
        [self.z_over_a, self.density_g_cm3, self.excitation_ev, self.c, self.k].into_iter().all(is_positive)
            && [self.x0, self.x1, self.a, self.delta0].into_iter().all(f64::is_finite)
            && self.z_over_a <= 1.0
            && self.x0 < self.x1
            && self.a >= 0.0
            && self.delta0 >= 0.0
    }

    /// The xi below which the electrons' binding widens the peak by over a tenth. With I in eV it is 0.418 I^(4/3) Λ^(3/2),
    /// where Λ = ln(2mₑβ²γ²/I) counts the distant collisions. The density effect ends their rise near βγ = 100 I/Ω for the
    /// inner shells. The form is the least of those tried that bounds the layers of 47 media.
    fn least_xi(&self, beta_gamma: f64) -> f64 {
        let excitation = self.excitation_ev * EV;
        let speed = beta_gamma.min(100.0 * excitation / plasma_energy(self.density_g_cm3, self.z_over_a));
        let distant = math::log1p(2.0 * ELECTRON_MEV * speed * speed / excitation);
        0.418 * excitation * math::cbrt(self.excitation_ev) * distant * distant.sqrt()
    }

    /// δ, in Sternheimer's form (PDG).
    fn density_effect(&self, beta_gamma: f64) -> f64 {
        let x = math::log10(beta_gamma);
        if x < self.x0 {
            self.delta0 * math::exp10(2.0 * (x - self.x0))
        } else {
            // At 0 the power would raise divide-by-zero where the optimiser computes both its branches.
            let bend = math::pow((self.x1 - x).max(f64::MIN_POSITIVE), self.k);
            2.0 * LN_10 * x - self.c + if x < self.x1 { self.a * bend } else { 0.0 }
        }
    }
}

/// Whether Landau's theory applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Validity {
    /// It does, and the width is within 10% of that of the layer.
    Applies,
    /// The layer is too thick or the particle too slow: κ > 0.01, or less for a heavy ion.
    KappaTooLarge,
    /// The electrons' binding makes the true distribution wider by over a tenth.
    LayerTooThin,
}

/// What Landau's theory says of one heavy particle in one layer. The layers of most detectors are too thin for
/// it: prefer [`Straggling::layer`](crate::Straggling::layer).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct EnergyLoss {
    /// Landau's scale xi.
    pub xi_mev: f64,
    /// The most probable loss.
    pub peak_mev: f64,
    /// Bethe's mean loss.
    pub mean_mev: f64,
    /// The most that one collision can transfer.
    pub t_max_mev: f64,
    /// xi/T_max.
    pub kappa: f64,
    /// The loss in MeV, cut off where its mean is Bethe's: the distribution to sample.
    pub distribution: Truncated,
    /// Check this before trusting the rest.
    pub validity: Validity,
}

fn is_positive(value: f64) -> bool {
    value.is_finite() && value > 0.0
}

impl EnergyLoss {
    /// The loss of `particle` in `thickness_cm` of `material`.
    ///
    /// # Errors
    /// For unphysical input: a value that is not finite or has the wrong sign, Z/A > 1, x0 ≥ x1, a
    /// neutral or light particle, one so slow that Bethe's mean is not positive, or one that would lose
    /// more than its kinetic energy.
    pub fn new(material: &Material, thickness_cm: f64, particle: &Particle) -> Result<Self, Error> {
        let Particle { mass_mev, charge, momentum_mev } = *particle;
        require(material.is_physical() && mass_mev >= 10.0 * ELECTRON_MEV)?;
        require([thickness_cm, mass_mev, charge.abs(), momentum_mev].into_iter().all(is_positive))?;

        let motion @ Kinematics { beta_gamma, beta2, kinetic, reach, t_max, .. } = Kinematics::new(particle);
        let xi = motion.xi(material.z_over_a, material.density_g_cm3, thickness_cm);
        let excitation_mev = material.excitation_ev * 1e-6;
        let kappa = xi / t_max;
        // Landau's most probable loss (PDG), with the place of λ = 0 for that of the peak.
        let logarithms = math::log(reach / excitation_mev) + math::log(xi / excitation_mev);
        let location = xi * (logarithms - GAMMA_LESS_ONE - beta2 - material.density_effect(beta_gamma));
        let mean_mev = location + xi * (GAMMA_LESS_ONE - beta2 - math::log(kappa));
        require(is_positive(mean_mev))?;

        let landau = Distribution::from_root(location, xi)?;
        let hard = xi / motion.hardest_collision();
        let ion_share = charge.abs() * hard.sqrt() / LARGEST_ION_TERM;
        let validity = if hard > LARGEST_KAPPA || ion_share > 0.5 {
            Validity::KappaTooLarge
        } else if xi * (1.0 - ion_share) < material.least_xi(beta_gamma) {
            Validity::LayerTooThin
        } else {
            Validity::Applies
        };
        let distribution = Truncated::from_mean(landau, mean_mev).or(Err(Error::InvalidArgument))?;
        require(landau.mode().max(distribution.hi()) <= kinetic)?;
        Ok(Self {
            xi_mev: xi,
            peak_mev: landau.mode(),
            mean_mev,
            t_max_mev: t_max,
            kappa,
            distribution,
            validity,
        })
    }
}
