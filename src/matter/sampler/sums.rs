//! What is drawn from a [`Ladder`]. Its rungs are a Poisson process, so their gaps are exponential.

use super::ladder::{Collision, Ladder};
use super::random::{Stream, exponential, normal};
use crate::kernel::Singles;

/// Up to this mean number, each collision is drawn. The sum of so few shows the shells, which a gamma variable does not.
pub const MOST_SINGLE: f64 = 14.0;
/// The most rungs that a step tries. It needs at most 50 on average, so more have a chance below 10⁻¹⁴.
const MOST_RUNGS: u32 = 128;

/// The sum of all collisions. `rung` is the first one, and the [`exponential`] of `uniform`.
#[inline(always)]
pub fn sum<S: Singles>(ladder: &Ladder<S>, uniform: f64, rung: f64) -> f64 {
    let stream = &mut Stream::new(uniform);
    if ladder.collisions < MOST_SINGLE {
        return of_single_ones(ladder, rung, stream);
    }
    let (energy, top, uniform) = if ladder.is_thick() {
        (0.0, Collision::ABOVE_ALL, uniform)
    } else {
        let Some((top, uniform)) = hardest(ladder, rung, stream) else { return 0.0 };
        (top.energy, top, uniform)
    };
    energy + ladder.sum_below(&top).at(normal(uniform))
}

/// The first collision that takes place from `rung` on, and a uniform number for the others.
#[inline(always)]
fn hardest<S: Singles>(ladder: &Ladder<S>, mut rung: f64, stream: &mut Stream) -> Option<(Collision, f64)> {
    for _ in 0..MOST_RUNGS {
        if rung >= ladder.end {
            break;
        }
        let (collision, [chance, uniform]) = (ladder.at(rung), stream.two());
        if ladder.keeps(&collision, chance) {
            return Some((collision, uniform));
        }
        rung += exponential(uniform);
    }
    None
}

/// It takes eight rungs at a time, from `rung` on.
#[inline(always)]
fn of_single_ones<S: Singles>(ladder: &Ladder<S>, mut rung: f64, stream: &mut Stream) -> f64 {
    // Most steps need only the first eight. Outside the loop they are spared its set-up.
    let mut sums = next_eight(ladder, &mut rung, stream);
    for _ in 1..MOST_RUNGS / 8 {
        if rung >= ladder.end {
            break;
        }
        sums = sums.plus(next_eight(ladder, &mut rung, stream));
    }
    sums.sum().into()
}

/// Their energies. It moves `rung` on to the ninth.
#[inline(always)]
fn next_eight<S: Singles>(ladder: &Ladder<S>, rung: &mut f64, stream: &mut Stream) -> S {
    let [gaps, chances] = stream.eight::<S>();
    let rungs = S::splat(*rung).plus(gaps.sums_ahead());
    *rung = rungs.plus(gaps).values()[0].into();
    ladder.energies(rungs, chances)
}
