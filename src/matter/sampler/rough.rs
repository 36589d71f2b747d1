//! A loss where the model of collisions does not hold: a Gaussian with Bohr's variance, xi·T_max for a slow particle.

use super::{Loss, Method};
use crate::error::Error;
use crate::kernel::{Lanes, quietly};
use crate::math;
use crate::matter::medium::Medium;
use crate::matter::passage::{Kinematics, Particle, Passage};
use crate::matter::{EV, K};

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
pub fn around(mean: f64, offset: f64, kinetic: f64) -> f64 {
    let mean = mean.at_most(kinetic);
    let room = mean.at_most(kinetic - mean);
    (mean + offset.within(-room, room)).at_most(kinetic)
}

/// Bohr's variance xi·cut·(1 − β²ε/2), where the cut is ε·T_max and T_max is `reach`·β²γ².
#[inline(always)]
pub fn variance(medium: &Medium, length: f64, charge: f64, beta_gamma2: f64, reach: f64, e: f64) -> f64 {
    let xi_beta2 = 0.5 * K * medium.z_over_a() * medium.density_g_cm3() * length * charge * charge;
    xi_beta2 * reach * e * (1.0 + beta_gamma2 * (1.0 - 0.5 * e))
}

/// `fault` says why there is no passage, and `normal` is a standard normal number.
#[inline(never)]
pub fn loss(
    medium: &Medium,
    length: f64,
    particle: &Particle,
    cut: f64,
    mean: Option<f64>,
    fault: Error,
    normal: f64,
) -> Loss {
    let Kinematics { charge, beta_gamma2, kinetic, t_max, .. } = Kinematics::new(particle);
    let mean = mean.unwrap_or_else(|| quietly(|| estimated_mean(medium, length, particle, cut, kinetic)));
    let variance =
        variance(medium, length, charge, beta_gamma2, t_max / beta_gamma2, cut.at_most(t_max) / t_max);
    let loss_mev = around(mean, variance.sqrt() * normal, kinetic);
    let is_thick = matches!(fault, Error::LayerTooThick | Error::SlowsDown);
    Loss { loss_mev, method: if is_thick { Method::TooThick } else { Method::TooSlow } }
}
