//! Picks the way for a step.

use super::call::Call;
use super::ladder::Ladder;
use super::random::{exponential, normal};
use super::speeds::Speed;
use super::{Loss, Sampler, rough, sums};
use crate::error::Error;
use crate::kernel::{Job, Lanes, load_alone, run_narrow};
use crate::matter::passage::{Kinematics, Particle, Passage, is_fast_enough};

impl Sampler {
    /// The loss where [`thick`](super::thick) has it ready.
    #[inline(always)]
    pub(crate) fn ready_loss(&self, call: Call) -> Option<Loss> {
        self.thick.loss(&self.medium, call)
    }

    #[inline(always)]
    pub(crate) fn any_loss(&self, call: Call) -> Result<Loss, Error> {
        // Each branch makes its own copy, so that the call stays in registers until then.
        if !call.is_plain() {
            return self.odd_loss(&{ call });
        }
        Ok(run_narrow(AnyStep, self, &{ call }))
    }

    #[cold]
    fn odd_loss(&self, call: &Call) -> Result<Loss, Error> {
        let checked = call.checked()?;
        Ok(if call.length == 0.0 { Loss::of_collisions(0.0) } else { run_narrow(AnyStep, self, &checked) })
    }
}

/// For a valid call.
struct AnyStep;

impl Job<&Sampler, &Call> for AnyStep {
    type Output = Loss;

    #[inline(always)]
    fn run<V: Lanes>(self, Sampler { medium, tables, empty, .. }: &Sampler, call: &Call) -> Loss {
        let &Call { length, particle, cut, mean, uniform } = call;
        let charge = load_alone(&call.particle.charge);
        let (particle, rung) = (Particle { charge, ..particle }.with_exact_mass(), exponential(uniform));
        let passage = match mean {
            // A given mean already holds the slowing down.
            Some(mean) => {
                let motion = Kinematics::new(&particle);
                match is_fast_enough(medium, &motion, 1.0) {
                    Ok(()) if empty.is_beyond_all(&motion, cut, mean, rung) => {
                        return Loss::of_collisions(0.0);
                    }
                    Ok(()) => {
                        let term = tables.speeds.term(Speed::new(motion.beta_gamma2), motion.kind.is_light());
                        Passage::of(medium, length, &motion, cut, term)
                    }
                    Err(fault) => Err(fault),
                }
            }
            None => Passage::slowing(medium, length, &{ particle }, cut),
        };
        match passage {
            Ok(passage) => {
                let ladder = Ladder::<V::Singles>::new(tables, &passage, mean.unwrap_or(passage.mean()));
                Loss::of_collisions(
                    (passage.gain * sums::sum(&ladder, uniform, rung)).at_most(passage.kinetic),
                )
            }
            Err(fault) => rough::loss(medium, length, &{ particle }, cut, mean, fault, normal(uniform)),
        }
    }
}
