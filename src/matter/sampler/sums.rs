//! What is drawn from a [`Ladder`]. Its rungs are a Poisson process, so their gaps are exponential.

use super::ladder::Ladder;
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
        let mut rung = exponential(self.first);
        let ladder = Ladder::<V::Singles>::new(tables, self.passage, self.mean);
        let are_few = ladder.collisions < LEAST_COLLISIONS;
        if !are_few && ladder.is_thick() {
            return ladder.sum_below(None).at(normal(self.first));
        }
        for _ in 0..MOST_SINGLE {
            if rung >= ladder.end {
                break;
            }
            let (hardest, next) = (ladder.at(rung), uniforms.next());
            if ladder.keeps(&hardest, stirred(next)) {
                let rest = if are_few {
                    one_by_one(&ladder, rung, next, uniforms)
                } else {
                    ladder.sum_below(Some(&hardest)).at(normal(next))
                };
                return hardest.energy + rest;
            }
            rung += exponential(next);
        }
        0.0
    }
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
