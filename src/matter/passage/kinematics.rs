//! What follows from a particle's mass, charge and momentum alone.

use crate::matter::{ELECTRON_MEV, K};

/// A charged particle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Particle {
    /// The mass, in MeV/c².
    pub mass_mev: f64,
    /// The charge, in elementary charges.
    pub charge: f64,
    /// The momentum, in MeV/c.
    pub momentum_mev: f64,
}

/// A particle with this charge or more gets the theory of ions. For a proton that changes the mean by 0.1%.
const LEAST_ION_CHARGE: f64 = 1.5;

/// Each has its own [`Spectrum`](super::Spectrum).
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Heavy,
    Ion,
    Electron,
    Positron,
}

impl Kind {
    #[inline(always)]
    pub fn is_light(self) -> bool {
        matches!(self, Self::Electron | Self::Positron)
    }
}

impl Particle {
    #[inline(always)]
    fn kind(&self) -> Kind {
        match self.is_light() {
            true if self.charge < 0.0 => Kind::Electron,
            true => Kind::Positron,
            false if self.charge.abs() < LEAST_ION_CHARGE => Kind::Heavy,
            false => Kind::Ion,
        }
    }

    /// Whether it is an electron or a positron.
    #[inline(always)]
    pub(in crate::matter) fn is_light(&self) -> bool {
        (self.mass_mev - ELECTRON_MEV).abs() < 0.03 * ELECTRON_MEV && self.charge.abs() == 1.0
    }

    /// With the electron's mass, if it is near that.
    #[inline(always)]
    pub(in crate::matter) fn with_exact_mass(&self) -> Self {
        Self { mass_mev: if self.is_light() { ELECTRON_MEV } else { self.mass_mev }, ..*self }
    }

    pub(in crate::matter) fn with_kinetic(&self, kinetic: f64) -> Self {
        Self { momentum_mev: (kinetic * (kinetic + 2.0 * self.mass_mev)).sqrt(), ..*self }
    }
}

pub struct Kinematics {
    pub mass: f64,
    pub charge: f64,
    pub kind: Kind,
    pub beta_gamma: f64,
    pub beta_gamma2: f64,
    pub gamma: f64,
    pub per_gamma: f64,
    pub beta2: f64,
    pub per_beta: f64,
    /// The kinetic energy T.
    pub kinetic: f64,
    /// 2mₑβ²γ², the T_max of an infinitely heavy particle.
    pub reach: f64,
    /// The most that one electron can take: 2mₑβ²γ²/(1 + 2γmₑ/M + (mₑ/M)²) for the mass M (PDG). Of two electrons
    /// the faster counts as the particle, so there it is T/2.
    pub t_max: f64,
    pub per_t_max: f64,
}

impl Kinematics {
    #[inline(always)]
    pub fn new(particle: &Particle) -> Self {
        let Particle { mass_mev: mass, charge, momentum_mev: momentum } = *particle;
        // All is written in the total energy, so that no division waits for another.
        let (momentum2, kind) = (momentum * momentum, particle.kind());
        let (energy2, beta_gamma) = (momentum2 + mass * mass, momentum / mass);
        let (energy, beta_gamma2) = (energy2.sqrt(), beta_gamma * beta_gamma);
        // T_max is p² over this.
        let divisor = match kind {
            Kind::Electron => 2.0 * (energy + mass),
            Kind::Positron => energy + mass,
            Kind::Heavy | Kind::Ion => energy + (mass * mass * (0.5 / ELECTRON_MEV) + 0.5 * ELECTRON_MEV),
        };
        Self {
            mass,
            charge,
            kind,
            beta_gamma,
            beta_gamma2,
            gamma: energy / mass,
            per_gamma: mass / energy,
            beta2: momentum2 / energy2,
            per_beta: energy * (1.0 / momentum),
            kinetic: momentum2 / (energy + mass),
            reach: 2.0 * ELECTRON_MEV * beta_gamma2,
            t_max: momentum2 / divisor,
            per_t_max: divisor * (1.0 / momentum2),
        }
    }

    /// T_max, or less where the size of an ion ends the spectrum.
    pub fn hardest_collision(&self) -> f64 {
        if self.kind == Kind::Ion { super::ion::collisions(self).0[0] } else { self.t_max }
    }

    /// Landau's scale (K/2)(Z/A) ρ d z²/β² (PDG). A layer has xi dE/E² collisions that lose E, by Rutherford's formula.
    #[inline(always)]
    pub fn xi(&self, z_over_a: f64, density: f64, thickness: f64) -> f64 {
        0.5 * K * z_over_a * density * thickness * self.charge * self.charge / self.beta2
    }
}
