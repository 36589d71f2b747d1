//! The four ways to draw the loss in a step.

use super::ladder::{Collision, Ladder};
use super::random::{Stream, exponential, normal};
use super::tables::Tables;
use super::{Loss, Method, Sampler, Step, rough};
use crate::error::Error;
use crate::kernel::{Job, Lanes};
use crate::matter::medium::Medium;
use crate::matter::passage::Passage;

/// Up to this mean number, each collision is drawn. The sum of so few shows the shells, which a gamma variable does not.
pub const FEW: f64 = 14.0;
/// From this κ on, the sum of all collisions is within 0.004 of a gamma variable's cdf.
const LEAST_KAPPA: f64 = 0.6;
/// The most collisions that a step tries. It needs at most 50 on average, so more have a chance below 10⁻¹⁴.
pub const MOST_TRIALS: u32 = 128;

enum Regime<'a> {
    /// There is no passage, since the particle is too slow or the step too thick.
    Rough(Method),
    /// The mean number of collisions is under [`FEW`]. Each is drawn.
    Singly(&'a Ladder<'a>),
    /// There are more, but κ is under [`LEAST_KAPPA`]. The hardest is drawn. The sum of those below it has no long tail,
    /// and is a shifted gamma variable.
    HardestAndRest(&'a Ladder<'a>),
    /// Even the hardest collisions are many, and the sum of all is such a variable.
    AtOnce(&'a Ladder<'a>),
}

impl<'a> Regime<'a> {
    fn of(ladder: &'a Result<Ladder<'a>, &Error>) -> Self {
        match ladder {
            Err(Error::LayerTooThick | Error::SlowsDown) => Self::Rough(Method::TooThick),
            Err(_) => Self::Rough(Method::TooSlow),
            Ok(ladder) if ladder.collisions < FEW => Self::Singly(ladder),
            Ok(ladder) if ladder.kappa() < LEAST_KAPPA => Self::HardestAndRest(ladder),
            Ok(ladder) => Self::AtOnce(ladder),
        }
    }
}

/// For a valid step. As a job, its loops use AVX2 where the CPU has it.
impl Job<&Sampler, f64> for &Step {
    type Output = Loss;

    #[inline(always)]
    fn run<V: Lanes>(self, Sampler { medium, tables }: &Sampler, uniform: f64) -> Loss {
        loss(medium, tables, self, uniform)
    }
}

#[inline(always)]
fn loss(medium: &Medium, tables: &Tables, step: &Step, uniform: f64) -> Loss {
    let passage = Passage::over(medium, step.extent(), &step.particle, step.cut);
    let ladder = passage.as_ref().map(
        #[inline(always)]
        |passage| Ladder::new(tables, passage),
    );
    let (ladder, sum) = match Regime::of(&ladder) {
        Regime::Rough(method) => return Loss { loss_mev: rough::loss(medium, step, uniform), method },
        Regime::Singly(ladder) => {
            let (mut collisions, mut sum) = (Collisions::new(ladder, uniform), 0.0);
            while let Some(collision) = collisions.next() {
                sum += collision.energy;
            }
            (ladder, sum)
        }
        Regime::HardestAndRest(ladder) => {
            let mut collisions = Collisions::new(ladder, uniform);
            let hardest = collisions.next();
            (
                ladder,
                hardest.map_or(0.0, |top| top.energy + ladder.sum_below(&top).at(normal(collisions.uniform))),
            )
        }
        Regime::AtOnce(ladder) => (ladder, ladder.sum_below(&Collision::ABOVE_ALL).at(normal(uniform))),
    };
    Loss { loss_mev: (ladder.passage.gain * sum).min(ladder.passage.kinetic), method: Method::Collisions }
}

/// The collisions that take place, from the hardest down. Their rungs are a Poisson process, so the gaps are exponential.
struct Collisions<'a> {
    ladder: &'a Ladder<'a>,
    stream: Stream,
    trials: u32,
    rung: f64,
    /// It has not been used yet.
    uniform: f64,
}

impl<'a> Collisions<'a> {
    fn new(ladder: &'a Ladder<'a>, uniform: f64) -> Self {
        Self { ladder, stream: Stream::new(uniform), trials: 0, rung: 0.0, uniform }
    }

    #[inline(always)]
    fn next(&mut self) -> Option<Collision> {
        while self.trials < MOST_TRIALS {
            (self.trials, self.rung) = (self.trials + 1, self.rung + exponential(self.uniform));
            let (collision, [chance, uniform]) = (self.ladder.at(self.rung)?, self.stream.two());
            self.uniform = uniform;
            if self.ladder.keeps(&collision, chance) {
                return Some(collision);
            }
        }
        None
    }
}
