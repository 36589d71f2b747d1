//! What is drawn from a [`Ladder`]. Its rungs are a Poisson process, so their gaps are exponential.

use super::ladder::{Collision, Ladder};
use super::random::{MOST_SINGLE, Poisson, Uniforms, exponential, normal, stirred};
use super::tables::Tables;
use crate::kernel::{Job, Lanes, Singles};
use crate::matter::layer::LEAST_COLLISIONS;
use crate::matter::passage::Passage;

/// The sum of all collisions.
pub struct Whole<'a> {
    pub passage: &'a Passage,
    pub mean: f64,
    /// A uniform number. A small one gives no collision, where there may be none.
    pub first: f64,
}

impl Job<&Tables, &mut Uniforms> for &Whole<'_> {
    type Output = f64;

    #[inline(always)]
    fn run<V: Lanes>(self, tables: &Tables, uniforms: &mut Uniforms) -> f64 {
        let rung = exponential(self.first);
        let ladder = Ladder::<V::Singles>::new(tables, self.passage, self.mean);
        let are_few = ladder.collisions < LEAST_COLLISIONS;
        let (energy, top, uniform) = if !are_few && ladder.is_thick() {
            (0.0, Collision::ABOVE_ALL, self.first)
        } else {
            let Some((top, rung, uniform)) = hardest(&ladder, rung, uniforms) else { return 0.0 };
            if are_few {
                return top.energy + one_by_one(&ladder, rung, uniform, uniforms);
            }
            (top.energy, top, uniform)
        };
        energy + ladder.sum_below(&top).at(normal(uniform))
    }
}

/// The first collision that takes place from `rung` on, its own rung, and a uniform number for the others.
#[inline(always)]
fn hardest<S: Singles>(
    ladder: &Ladder<S>,
    mut rung: f64,
    uniforms: &mut Uniforms,
) -> Option<(Collision, f64, f64)> {
    for _ in 0..MOST_SINGLE {
        if rung >= ladder.end {
            break;
        }
        let (collision, uniform) = (ladder.at(rung), uniforms.next());
        if ladder.keeps(&collision, stirred(uniform)) {
            return Some((collision, rung, uniform));
        }
        rung += exponential(uniform);
    }
    None
}

/// The collisions beyond the rung `start`. Their number comes from `uniform`.
#[inline(always)]
fn one_by_one<S: Singles>(ladder: &Ladder<S>, start: f64, uniform: f64, uniforms: &mut Uniforms) -> f64 {
    let (mean, mut chance, mut sum) = (ladder.end - start, stirred(uniform), 0.0);
    let mut place = 0.0;
    for count in Poisson::new(mean, uniform) {
        place = uniforms.for_collision(count, place);
        let collision = ladder.at(start + place * mean);
        chance = stirred(chance);
        if ladder.keeps(&collision, chance) {
            sum += collision.energy;
        }
    }
    sum
}
