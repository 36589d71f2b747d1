//! A loss where the model of collisions does not hold. It has only the mean and Bohr's variance.
//!
//! It is the sum of a Poisson number of exponential losses, each of the mean θ = variance/(2·mean). That is never
//! negative, and short steps add up to a long one.

use super::Step;
use super::random::{Gamma, Stream, exponential, normal};
use super::regime::{FEW, MOST_TRIALS};
use crate::math;
use crate::matter::EV;
use crate::matter::medium::Medium;
use crate::matter::passage::{Kinematics, Particle, Passage};

/// A step is followed in slices that take about 1% of the energy, but in no more than this.
const MOST_SLICES: f64 = 50.0;

/// The mean loss in a `length` below the cut, and in all. Where Bethe's formula fails, 1 is added to the argument of its
/// logarithm. That keeps it positive, and has the right size only.
fn means(medium: &Medium, length: f64, particle: &Particle, cut: f64) -> [f64; 2] {
    let own = Passage::new(medium, length, particle, cut, 1.0)
        .map(|passage| [passage.mean(), passage.whole_mean()]);
    own.unwrap_or_else(|_| {
        let (motion, excitation) = (Kinematics::new(particle), medium.excitation_ev() * EV);
        let xi = motion.xi(medium.z_over_a(), medium.density_g_cm3(), length);
        let mean = |cut: f64| xi * math::log1p(motion.reach * cut / (excitation * excitation));
        [mean(cut.min(motion.t_max)), mean(motion.t_max)]
    })
}

/// Follows the particle to the end of the step, or until it stops.
fn estimated_mean(medium: &Medium, length: f64, particle: &Particle, cut: f64, mut kinetic: f64) -> f64 {
    let slices = (1.0 + 100.0 * means(medium, length, particle, cut)[1] / kinetic).min(MOST_SLICES) as u32;
    let (slice, mut sum) = (length / f64::from(slices), 0.0);
    for _ in 0..slices {
        let [mean, whole] = means(medium, slice, &particle.with_kinetic(kinetic), cut);
        if whole >= kinetic {
            return sum + kinetic * (mean / whole);
        }
        (sum, kinetic) = (sum + mean, kinetic - whole);
    }
    sum
}

pub fn loss(medium: &Medium, &Step { length, particle, cut, mean }: &Step, uniform: f64) -> f64 {
    let motion @ Kinematics { beta2, kinetic, t_max, .. } = Kinematics::new(&particle);
    let mean = mean.unwrap_or_else(|| estimated_mean(medium, length, &particle, cut, kinetic)).min(kinetic);
    let (xi, cut) = (motion.xi(medium.z_over_a(), medium.density_g_cm3(), length), cut.min(t_max));
    let bohr = xi * cut * (1.0 - 0.5 * beta2 * cut / t_max);
    // No loss passes the kinetic energy. These two bounds keep that from lowering the mean.
    let variance = bohr.min(mean * kinetic / 6.0).min((kinetic - mean) * (kinetic - mean) / 9.0);
    if variance <= 0.0 {
        return mean;
    }
    let theta = 0.5 * variance / mean;
    if mean >= FEW * theta {
        return Gamma::with_cumulants([mean, variance, 3.0 * theta * variance])
            .at(normal(uniform))
            .min(kinetic);
    }
    let (mut stream, mut rung, mut sum) = (Stream::new(uniform), exponential(uniform), 0.0);
    for _ in 0..MOST_TRIALS {
        if rung * theta >= mean {
            break;
        }
        let [size, gap] = stream.two().map(exponential);
        (sum, rung) = (sum + theta * size, rung + gap);
    }
    sum.min(kinetic)
}
