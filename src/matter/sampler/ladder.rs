//! The collisions of one step, ranked from the hardest down.
//!
//! They are those of `layer/collisions.rs`. The rung of a collision is the mean number of those above it, so a uniform
//! rung picks a random collision. The close ones are listed by Rutherford's formula times the ceiling of the spectrum's
//! factor. Whoever draws one keeps it in the ratio of the factor to that ceiling.

use super::random::Gamma;
use super::speeds::Speed;
use super::tables::{COUNT, Column, DEPTH, Sums, Tables};
use crate::kernel::{Lanes, Singles, prompt_logarithm};
use crate::matter::passage::Passage;
use core::hint::select_unpredictable;

/// The sum of a column.
#[inline(always)]
fn total<S: Singles>([a, b, c, d]: [S; DEPTH]) -> f64 {
    f64::from(a.plus(b).plus(c.plus(d)).sum())
}

#[inline(always)]
fn larger(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

/// The column whose rows are `$value`. A closure would not inherit the instruction set.
macro_rules! column {
    (|$row:ident| $value:expr) => {{
        let mut column = [S::splat(0.0); DEPTH];
        for ($row, place) in column.iter_mut().enumerate() {
            *place = $value;
        }
        column
    }};
}

/// Each `[S; DEPTH]` is a [`Column`]. It counts collisions in units of xi·ceiling, so that the
/// close ones above E are Σ f (1/E − 1/cut).
pub struct Ladder<'a, S> {
    tables: &'a Tables,
    passage: &'a Passage,
    /// The passage's, scaled to give the mean.
    xi: f64,
    per_unit: f64,
    ceiling: f64,
    /// A collision of the energy E is kept with at least the chance a + b·E.
    safe: [f64; 2],
    per_cut: f32,
    at_cut: &'a Sums,
    /// The mean number of collisions, were the spectrum's factor 1.
    pub collisions: f64,
    /// The rung of the softest.
    pub end: f64,
    /// The distant collisions of each oscillator.
    distant: [S; DEPTH],
    /// All collisions from each oscillator's energy up. The ninth lane continues the column with zeros.
    rungs: [[f32; 9]; DEPTH],
}

/// A place on the [`Ladder`].
pub struct Collision {
    /// In the ladder's units.
    rung: f32,
    pub energy: f64,
    /// It is 0 for a close one, and more for a distant one.
    depth: f32,
    /// The number of oscillators up to that energy.
    oscillators: usize,
}

impl Collision {
    pub const ABOVE_ALL: Self = Self { rung: 0.0, energy: f64::MAX, depth: 0.0, oscillators: COUNT };
}

/// The mean loss over xi to the close collisions below an energy E, given the `sums` and the spectrum's `excess` there:
/// Σ f [ln(E/W) + excess(E) − excess(W)].
#[inline(always)]
fn close_mean(passage: &Passage, sums: &Sums, log_energy: f64, excess: f64) -> f64 {
    let bound = passage.spectrum.small_excess(sums.roots, sums.energies, passage.per_t_max);
    (sums.shares * (log_energy + excess) - (sums.logs + bound)).at_least(0.0)
}

impl<'a, S: Singles> Ladder<'a, S> {
    #[inline(always)]
    pub fn new(tables: &'a Tables, passage: &'a Passage, mean: f64) -> Self {
        if S::IS_PORTABLE { Self::apart(tables, passage, mean) } else { Self::here(tables, passage, mean) }
    }

    /// One copy of the portable code serves the draws and the whole set-up.
    #[inline(never)]
    fn apart(tables: &'a Tables, passage: &'a Passage, mean: f64) -> Self {
        Self::here(tables, passage, mean)
    }

    #[inline(always)]
    fn here(tables: &'a Tables, passage: &'a Passage, mean: f64) -> Self {
        let &Passage { beta_gamma2, cut, log_cut, per_t_max, .. } = passage;
        let above_cut = S::splat(cut).count_above(&column!(|r| S::of(&tables.energies[r])));
        let (at_cut, per_cut) = (&tables.sums[COUNT.saturating_sub(above_cut as usize)], 1.0 / cut);
        let beyond_cut = at_cut.close_above(per_cut);
        let close = close_mean(passage, at_cut, log_cut, passage.excess);
        let (ceiling, [floor, slope]) = passage.spectrum.bounds(passage.cut_share);
        let (whole, per_ceiling) = (passage.logarithm.at_least(close), 1.0 / ceiling);
        let (xi, per_unit) = (mean / whole, whole * (per_ceiling * (1.0 / mean.at_least(1e-100))));

        let (slower, faster, weight) = tables.speeds.distant(Speed::new(beta_gamma2));
        let (weight, log_cuts) = (S::splat(weight), S::splat(log_cut));
        let losses = column!(|r| {
            let above_cut = S::of(&tables.logs[r]).minus(log_cuts).positive();
            let rise = weight.times(S::of(&faster[r]).minus(S::of(&slower[r])));
            S::of(&tables.shares[r]).times(S::of(&slower[r]).minus(above_cut).plus(rise).positive())
        });
        // This many times as many distant collisions give Bethe's mean.
        let factors =
            S::splat((whole - close) * per_ceiling).over(S::splat(total(losses)).at_least(S::splat(1e-10)));
        let numbers = column!(|r| losses[r].times(S::of(&tables.reciprocals[r])));
        // They are summed first within each lane, and then over the lanes beyond it.
        let mut within = numbers;
        for r in (1..DEPTH).rev() {
            within[r - 1] = within[r - 1].plus(within[r]);
        }
        let beyond_lane = within[0].sums_ahead();
        let all_distant = f64::from(factors.times(within[0].plus(beyond_lane)).values()[0]);
        let all_close = tables.sums[0].reciprocals_above - beyond_cut;

        let beyond_cuts = S::splat(beyond_cut);
        let mut rungs = [[0.0; 9]; DEPTH];
        for r in 0..DEPTH {
            let close = S::of(&tables.close_above[r]).minus(beyond_cuts).positive();
            rungs[r][..8].copy_from_slice(&factors.times(within[r].plus(beyond_lane)).plus(close).values());
        }
        Self {
            tables,
            passage,
            xi,
            per_unit,
            ceiling,
            safe: [floor * per_ceiling, slope * per_t_max * per_ceiling],
            per_cut: per_cut as f32,
            at_cut,
            collisions: xi * (ceiling * all_distant + all_close),
            end: xi * ceiling * (all_distant + all_close),
            distant: column!(|r| factors.times(numbers[r])),
            rungs,
        }
    }

    #[inline(always)]
    fn rungs(&self) -> [S; DEPTH] {
        column!(|r| S::of(self.rungs[r].first_chunk().unwrap_or(&[0.0; 8])))
    }

    /// Whether even the hardest collisions are so many that their sum has no long tail. For free electrons that is κ > 0.6.
    #[inline(always)]
    pub fn is_thick(&self) -> bool {
        let hardest = self.passage.cut.at_least(self.tables.energies[DEPTH - 1][7].into());
        self.xi * self.passage.cut > 0.6 * hardest * hardest
    }

    /// The collision on a `rung` from 0 to `end`.
    #[inline(always)]
    pub fn at(&self, rung: f64) -> Collision {
        let rung = (rung * self.per_unit) as f32;
        // The oscillators up to the hardest one that is at or below the rung. The next one has the rung `above`.
        let oscillators = (S::of(&[rung; 8]).count_above(&self.rungs()) as usize).min(COUNT);
        let (tables, above) = (self.tables, self.rungs[oscillators % DEPTH][oscillators / DEPTH]);
        let own = |column: &Column| {
            let j = oscillators.saturating_sub(1);
            column[j % DEPTH][j / DEPTH]
        };
        // Going down from there, close collisions come first, and then this oscillator's distant ones.
        let reciprocal =
            larger(own(&tables.next_reciprocals), self.per_cut) + (rung - above) * own(&tables.per_shares);
        let close = 1.0 / reciprocal;
        let energy = larger(close, own(&tables.energies));
        Collision { rung, energy: energy.into(), depth: energy - close, oscillators }
    }

    /// Whether a `collision` takes place, given a uniform `chance`.
    #[inline(always)]
    pub fn keeps(&self, &Collision { energy, depth, .. }: &Collision, chance: f64) -> bool {
        // Distant ones all do. A branch for them would often be mispredicted.
        chance <= self.safe[0] + self.safe[1] * energy + 1e20 * f64::from(depth)
            || chance * self.ceiling <= self.passage.spectrum.factor(energy * self.passage.per_t_max)
    }

    /// [`at`](Self::at) and [`keeps`](Self::keeps) for eight `rungs`: the energy of each collision that takes place, or 0.
    #[inline(always)]
    pub fn energies(&self, rungs: S, chances: S) -> S {
        let (tables, all, zero) = (self.tables, self.rungs(), S::splat(0.0));
        let (end, unbounded) = (all[0].pick(S::place(0)), rungs.times(S::splat(self.per_unit.at_most(1e20))));
        let rungs = unbounded.at_most(end);
        // The oscillator's lane comes by bisection, and then its row from the rungs of the four that follow.
        let mut lane = S::place(0);
        for step in [4.0, 2.0, 1.0] {
            let further = lane.plus(S::splat(step));
            lane = all[0].pick(further).if_above(rungs, further, lane);
        }
        let next = [all[1].pick(lane), all[2].pick(lane), all[3].pick(lane), all[0].ahead::<1>().pick(lane)];
        let columns = [&tables.energies, &tables.next_reciprocals, &tables.per_shares];
        let (mut above, mut own) = (next[0], [zero; 3]);
        for (own, column) in own.iter_mut().zip(columns) {
            *own = S::of(&column[0]).pick(lane);
            for r in 1..DEPTH {
                *own = next[r - 1].if_above(rungs, S::of(&column[r]).pick(lane), *own);
            }
        }
        for r in 1..DEPTH {
            above = next[r - 1].if_above(rungs, next[r], above);
        }
        let [distant, next_reciprocal, per_shares] = own;
        let reciprocal =
            next_reciprocal.at_least(S::of(&[self.per_cut; 8])).plus(rungs.minus(above).times(per_shares));
        let close = S::splat(1.0).over(reciprocal);
        let factors = self.passage.spectrum.factors(close.times(S::splat(self.passage.per_t_max)));
        let kept = factors.if_above(chances.times(S::splat(self.ceiling)), close, zero);
        end.if_above(unbounded, close.if_above(distant, kept, distant), zero)
    }

    /// The sum of the collisions below `top`, from its first three cumulants Σ n Eᵏ.
    #[inline(always)]
    pub fn sum_below(&self, &Collision { rung, energy, oscillators, .. }: &Collision) -> Gamma {
        let Passage { spectrum, per_t_max, cut, .. } = self.passage;
        let sums = select_unpredictable(energy < *cut, &self.tables.sums[oscillators], self.at_cut);
        let energy = energy.at_most(*cut);
        let (rungs, energies) = (S::of(&[rung; 8]), column!(|r| S::of(&self.tables.energies[r])));
        let all = self.rungs();
        let first = column!(|r| energies[r].times(all[r].minus(rungs).positive().at_most(self.distant[r])));
        let second = column!(|r| first[r].times(energies[r]));
        let third = column!(|r| second[r].times(energies[r]));

        let (e, unit) = (energy * per_t_max, self.xi * self.ceiling);
        let factors = spectrum.cumulants(e);
        Gamma::with_cumulants([
            unit * total(first)
                + self.xi * close_mean(self.passage, sums, prompt_logarithm(energy), spectrum.excess(e)),
            unit * total(second) + self.xi * factors[0] * (sums.shares * energy - sums.energies),
            unit * total(third) + self.xi * factors[1] * (sums.shares * energy * energy - sums.squares),
        ])
    }
}

impl<'a> Ladder<'a, [f32; 8]> {
    pub fn for_set_up(tables: &'a Tables, passage: &'a Passage, mean: f64) -> Self {
        Self::new(tables, passage, mean)
    }

    pub fn whole_sum(&self) -> Gamma {
        self.sum_below(&Collision::ABOVE_ALL)
    }
}
