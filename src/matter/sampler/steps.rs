//! Checks the arguments of a draw, and picks the way for its step.

use super::ladder::Ladder;
use super::random::{Uniforms, normal};
use super::speeds::Speed;
use super::sums::Whole;
use super::{Loss, Method, Sampler, rough, soft, thick};
use crate::fault::Fault;
use crate::kernel::{Lanes, run_narrow, scale};
use crate::matter::EV;
use crate::matter::passage::{Kinematics, LEAST_BETA, Particle, Passage, checked, is_fast_enough};

/// Most steps of a simulation have at least this speed.
const USUAL_BETA_GAMMA: f64 = 0.3;

impl Loss {
    #[inline(always)]
    fn of_collisions(loss_mev: f64) -> Self {
        Self { loss_mev, method: Method::Collisions }
    }
}

impl Sampler {
    /// A bound below the mean energy of a collision, in a step that [`is_usual`]. It may be 0.
    pub(super) fn find_least_energy(&self) -> f64 {
        let energies = (0..12).map(|octave| {
            let muon = Particle {
                mass_mev: 100.0,
                charge: 1.0,
                momentum_mev: scale(100.0 * USUAL_BETA_GAMMA, octave),
            };
            Passage::new(&self.medium, 1.0, &muon, soft::LEAST_CUT)
                .map_or(0.0, |passage| 1.0 / Ladder::for_set_up(&self.tables, &passage, 1.0).collisions)
        });
        // A higher cut only adds harder collisions. The factor covers other speeds and particles.
        0.9 * energies.fold(f64::MAX, f64::min)
    }

    /// [`draw`](Self::draw) for the usual steps of slow protons and their like, or `None`. Those are so short that they
    /// would feel the general checks. These here are stricter and quicker.
    #[inline(always)]
    pub(crate) fn slow_step(
        &self,
        length: f64,
        particle: &Particle,
        cut: f64,
        mean: f64,
        mut uniforms: Uniforms,
    ) -> Option<Result<Loss, Fault>> {
        let &Particle { mass_mev, charge, momentum_mev } = particle;
        if !(is_within(mass_mev, thick::LEAST_MASS, 1e11) && charge.abs() == 1.0) {
            return None;
        }
        let is_valid = || is_within(length, 1e-30, 1e30) && is_within(mean, 1e-30, 1e30);
        let loss = if momentum_mev < LEAST_BETA * mass_mev {
            if !(momentum_mev >= 1e-6 && cut >= EV && is_valid()) {
                return None;
            }
            rough::slowest(&self.medium, length, particle, cut, mean, normal(uniforms.next()))
        } else {
            let (gamma, most) = self.thick.gamma(particle, cut, mean).filter(|_| is_valid())?;
            Loss::of_collisions(gamma.at(normal(uniforms.next())).at_most(most))
        };
        Some(Fault::Uniform.unless(uniforms.are_valid).map(|()| loss))
    }

    #[inline(always)]
    pub(crate) fn any_step(
        &self,
        length_cm: f64,
        particle: &Particle,
        cut: f64,
        mean: Option<f64>,
        mut uniforms: Uniforms,
    ) -> Result<Loss, Fault> {
        let Self { medium, tables, .. } = self;
        Fault::Length.unless((0.0..=1e30).contains(&length_cm))?;
        let length = length_cm.at_least(1e-30);
        let particle = checked(length, particle, cut)?;
        Fault::Mean.unless(mean.is_none_or(|mean| (0.0..=1e30).contains(&mean)))?;
        let (first, uniforms) = (uniforms.next(), &mut uniforms);
        // The chance of any collision is below their mean number. So most short steps in a gas end here.
        let least = (1.0 - first) * self.least_energy;
        let loss = if length_cm == 0.0 || mean.is_some_and(|mean| mean < least) && is_usual(&particle, cut) {
            Loss::of_collisions(0.0)
        } else {
            let passage = match mean {
                Some(_) => self.at_entrance(length, &particle, cut),
                None => Passage::slowing(medium, length, &particle, cut),
            };
            match &passage {
                Ok(passage) => {
                    let mean = mean.unwrap_or(passage.mean());
                    let sum = self
                        .soft
                        .sum(tables, passage, mean, first, uniforms)
                        .unwrap_or_else(|| run_narrow(&Whole { passage, mean, first }, tables, uniforms));
                    Loss::of_collisions((passage.gain * sum).at_most(passage.kinetic))
                }
                &Err(fault) => rough::loss(medium, length, &particle, cut, mean, fault, normal(first)),
            }
        };
        Fault::Uniform.unless(uniforms.are_valid).map(|()| loss)
    }

    /// A given mean already holds the slowing down.
    #[inline(always)]
    fn at_entrance(&self, length: f64, particle: &Particle, cut: f64) -> Result<Passage, Fault> {
        let motion = Kinematics::new(particle);
        is_fast_enough(&self.medium, &motion, 1.0)?;
        let term = self.tables.speeds.term(Speed::new(motion.beta_gamma2), motion.kind.is_light());
        Passage::of(&self.medium, length, &motion, cut, term)
    }
}

#[inline(always)]
fn is_usual(&Particle { mass_mev, charge, momentum_mev }: &Particle, cut: f64) -> bool {
    charge.abs() == 1.0 && momentum_mev >= USUAL_BETA_GAMMA * mass_mev && cut >= soft::LEAST_CUT
}

/// For positive limits, and in one comparison. It also refuses some numbers that are within 10⁻⁶ of them.
#[inline(always)]
fn is_within(x: f64, least: f64, most: f64) -> bool {
    let leading = |x: f64| (x.to_bits() >> 32) as u32;
    leading(x).wrapping_sub(leading(least) + 1) < leading(most) - leading(least) - 1
}
