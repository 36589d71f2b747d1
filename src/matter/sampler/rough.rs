//! A loss where the model of collisions does not hold: a Gaussian with Bohr's variance, xi·T_max for a slow particle.

use super::{Loss, Method};
use crate::fault::Fault;
use crate::kernel::{Lanes, quietly};
use crate::math;
use crate::matter::medium::Medium;
use crate::matter::passage::{Kinematics, Particle, Passage};
use crate::matter::{ELECTRON_MEV, EV, K};

const SLICES: u32 = 50;

/// The mean loss in a `length` below the cut, and in all. Where Bethe's formula fails, 1 is added to the argument of its
/// logarithm. That keeps it positive, and has the right size only.
fn means(medium: &Medium, length: f64, particle: &Particle, cut: f64) -> [f64; 2] {
    let own =
        Passage::new(medium, length, particle, cut).map(|passage| [passage.mean(), passage.whole_mean()]);
    own.unwrap_or_else(|_| {
        let (motion, excitation) = (Kinematics::new(particle), medium.excitation_ev() * EV);
        let xi = motion.xi(medium.z_over_a(), medium.density_g_cm3(), length);
        let mean = |cut: f64| xi * math::log1p(motion.reach * cut / (excitation * excitation));
        [mean(cut.min(motion.t_max)), mean(motion.t_max)]
    })
}

/// Follows the particle to the end of the step, or until it stops.
fn estimated_mean(medium: &Medium, length: f64, particle: &Particle, cut: f64, mut kinetic: f64) -> f64 {
    let (slice, mut sum) = (length / f64::from(SLICES), 0.0);
    for _ in 0..SLICES {
        let [mean, whole] = means(medium, slice, &particle.with_kinetic(kinetic), cut);
        if whole >= kinetic {
            return sum + kinetic * (mean / whole);
        }
        (sum, kinetic) = (sum + mean, kinetic - whole);
    }
    sum
}

/// `offset` from the mean, within 0 and the kinetic energy. Cutting both sides alike keeps the mean.
#[inline(always)]
fn around(mean: f64, offset: f64, kinetic: f64) -> f64 {
    let mean = mean.at_most(kinetic);
    let room = mean.at_most(kinetic - mean);
    (mean + offset.within(-room, room)).at_most(kinetic)
}

/// [`loss`] for a heavy particle of one charge and β < 0.04, without the terms in β². There xi·T_max does not depend on
/// the speed.
#[inline(always)]
pub fn slowest(medium: &Medium, length: f64, particle: &Particle, cut: f64, mean: f64, normal: f64) -> Loss {
    let per_mass = 1.0 / particle.mass_mev;
    let beta_gamma = particle.momentum_mev * per_mass;
    let beta_gamma2 = beta_gamma * beta_gamma;
    // T_max/β²γ².
    let reach = 2.0 * ELECTRON_MEV - 4.0 * ELECTRON_MEV * ELECTRON_MEV * per_mass;
    let cut = cut.at_most(reach * beta_gamma2);
    let variance = 0.5 * K * medium.z_over_a() * medium.density_g_cm3() * length * (cut / beta_gamma2);
    let kinetic = particle.momentum_mev * beta_gamma * (0.5 - 0.125 * beta_gamma2);
    Loss { loss_mev: around(mean, variance.sqrt() * normal, kinetic), method: Method::TooSlow }
}

/// `fault` says why there is no passage, and `normal` is a standard normal number.
#[inline(never)]
pub fn loss(
    medium: &Medium,
    length: f64,
    particle: &Particle,
    cut: f64,
    mean: Option<f64>,
    fault: Fault,
    normal: f64,
) -> Loss {
    let motion @ Kinematics { beta2, kinetic, t_max, .. } = Kinematics::new(particle);
    let mean = mean.unwrap_or_else(|| quietly(|| estimated_mean(medium, length, particle, cut, kinetic)));
    let (xi, cut) = (motion.xi(medium.z_over_a(), medium.density_g_cm3(), length), cut.at_most(t_max));
    let deviation = (xi * cut * (1.0 - 0.5 * beta2 * cut / t_max)).sqrt();
    let loss_mev = around(mean, deviation * normal, kinetic);
    let is_thick = matches!(fault, Fault::TooThick | Fault::SlowsDown);
    Loss { loss_mev, method: if is_thick { Method::TooThick } else { Method::TooSlow } }
}
