//! The collisions of one step, ranked from the hardest down.
//!
//! They are those of `layer/collisions.rs`. The rung of a collision is the mean number of those above it, so a uniform
//! rung picks a random collision. The close ones are listed by Rutherford's formula times the ceiling of the spectrum's
//! factor. Whoever draws one keeps it in the ratio of the factor to that ceiling.

use super::tables::{COUNT, Column, DEPTH, Sums, Tables};
use crate::kernel::{Lanes, Singles, prompt_logarithm};
use crate::matter::ELECTRON_MEV;
use crate::matter::medium::Medium;
use crate::matter::medium::corrections::ROWS;
use crate::matter::passage::Passage;
use core::hint::select_unpredictable;

/// The sum of a column.
#[inline(always)]
fn total<S: Singles>([a, b, c, d]: [S; DEPTH]) -> f64 {
    f64::from(a.plus(b).plus(c.plus(d)).sum())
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

/// Numbers of collisions are over xi, and each `[S; DEPTH]` is a [`Column`].
pub struct Ladder<'a, S> {
    tables: &'a Tables,
    passage: &'a Passage,
    /// The passage's, scaled to give the mean.
    xi: f64,
    pub per_xi: f64,
    /// The spectrum's factor lies between these.
    floor: f64,
    pub ceiling: f64,
    at_cut: &'a Sums,
    /// [`Sums::close_above`] the cut.
    beyond_cut: f64,
    /// The distant collisions of each oscillator, and those of all harder ones.
    distant: [S; DEPTH],
    distant_above: Column,
    all_distant: f64,
    /// All collisions from each oscillator's energy up.
    rungs: [S; DEPTH],
}

/// A place on the [`Ladder`].
pub struct Collision<'a> {
    /// Over xi.
    rung: f64,
    pub energy: f64,
    is_close: bool,
    /// Those over the oscillators up to that energy.
    sums: &'a Sums,
}

/// The mean loss over xi to the close collisions below `energy`, given the `sums` and the spectrum's `excess` there:
/// Σ f [ln(E/W) + excess(E) − excess(W)].
#[inline(always)]
fn close_mean(passage: &Passage, sums: &Sums, log_energy: f64, excess: f64) -> f64 {
    let ([root, slope], per_t_max) = (passage.spectrum.first_terms(), passage.per_t_max);
    let bound = slope * sums.energies * per_t_max + root * sums.roots * per_t_max.abs().sqrt();
    (sums.shares * (log_energy + excess) - sums.logs - bound).at_least(0.0)
}

impl<'a, S: Singles> Ladder<'a, S> {
    #[inline(always)]
    pub fn new(medium: &'a Medium, tables: &'a Tables, passage: &'a Passage, mean: f64) -> Self {
        let &Passage { beta2, log_beta_gamma2, cut, log_cut, .. } = passage;
        let (place, beyond) = medium.density_effect.place_of(log_beta_gamma2);
        let row = (place as u32 as usize).min(ROWS - 2);
        let (slower, faster) = (&tables.screened_logs[row], &tables.screened_logs[row + 1]);
        // ln 2mₑ, by the series of ln(1 + x).
        const X: f64 = 2.0 * ELECTRON_MEV - 1.0;
        let logarithm = X * (1.0 - X * (0.5 - X / 3.0)) + log_beta_gamma2 - beyond - beta2;
        let (weight, logarithm, log_cuts) =
            (S::splat(place - row as f64), S::splat(logarithm), S::splat(log_cut));
        let losses = column!(|r| {
            let screened = S::of(&slower[r]).plus(weight.times(S::of(&faster[r]).minus(S::of(&slower[r]))));
            let above_cut = S::of(&tables.logs[r]).minus(log_cuts).positive();
            S::of(&tables.shares[r]).times(logarithm.minus(screened).minus(above_cut).positive())
        });
        let numbers = column!(|r| losses[r].times(S::of(&tables.reciprocals[r])));
        // They are summed first within each lane, and then over the lanes beyond it.
        let (mut within, mut lanes) = ([S::splat(0.0); DEPTH], S::splat(0.0));
        for r in (0..DEPTH).rev() {
            (within[r], lanes) = (lanes, lanes.plus(numbers[r]));
        }
        let beyond_lane = lanes.sums_ahead();

        let j = medium.oscillators.step_of(log_cut) / 2;
        let at_cut = &tables.sums[j + usize::from(tables.exact_energies[j] < cut)];
        let (close, distant) =
            (close_mean(passage, at_cut, log_cut, passage.excess), total(losses).at_least(1e-10));
        let whole = passage.logarithm.at_least(close);
        let (factor, per_xi) = ((whole - close) / distant, whole / mean.at_least(1e-100));
        let (ceiling, beyond_cut) =
            (passage.spectrum.ceiling(cut * passage.per_t_max), at_cut.close_above(cut));

        let (factors, ceilings, beyond_cuts) = (S::splat(factor), S::splat(ceiling), S::splat(beyond_cut));
        let distant = column!(|r| factors.times(numbers[r]));
        let mut distant_above = [[0.0; 8]; DEPTH];
        let rungs = column!(|r| {
            let above = factors.times(within[r].plus(beyond_lane));
            distant_above[r] = above.values();
            above
                .plus(distant[r])
                .plus(ceilings.times(S::of(&tables.close_above[r]).minus(beyond_cuts).positive()))
        });
        Self {
            tables,
            passage,
            xi: mean / whole,
            per_xi,
            floor: passage.spectrum.floor(cut * passage.per_t_max),
            ceiling,
            at_cut,
            beyond_cut,
            distant,
            distant_above,
            all_distant: factor * f64::from(lanes.sum()),
            rungs,
        }
    }

    /// The mean number of collisions, with the close ones so many `times`.
    #[inline(always)]
    pub fn collisions(&self, times: f64) -> f64 {
        self.xi * (self.all_distant + times * (self.tables.sums[0].reciprocals_above - self.beyond_cut))
    }

    /// Whether even the hardest collisions are so many that their sum has no long tail. For free electrons that is κ > 0.6.
    #[inline(always)]
    pub fn is_thick(&self) -> bool {
        let hardest = self.passage.cut.at_least(self.tables.exact_energies[COUNT - 1]);
        self.xi * self.passage.cut > 0.6 * hardest * hardest
    }

    /// The collision on a `rung` over xi.
    #[inline(always)]
    pub fn at(&self, rung: f64) -> Collision<'a> {
        // The hardest oscillator at or below the rung.
        let j = (S::splat(rung).count_above(&self.rungs) as usize).saturating_sub(1) % COUNT;
        // Going down, the close collisions above this oscillator come first, and then its distant ones.
        let (own, sums) = (self.tables.exact_energies[j], &self.tables.sums[j + 1]);
        let start = f64::from(self.distant_above[j % DEPTH][j / DEPTH]);
        let close = (rung - self.ceiling * (sums.reciprocals_above - self.beyond_cut)) - start;
        let energy = self.ceiling * sums.shares / close.at_least(1e-30);
        let energy = energy.at_most(self.passage.cut);
        Collision { rung, energy: energy.at_least(own), is_close: energy > own, sums }
    }

    /// Whether a `collision` takes place, given a uniform `chance`.
    #[inline(always)]
    pub fn keeps(&self, &Collision { energy, is_close, .. }: &Collision, chance: f64) -> bool {
        let height = chance * self.ceiling;
        height <= self.floor
            || !is_close
            || height <= self.passage.spectrum.factor(energy * self.passage.per_t_max)
    }

    /// The first three cumulants Σ n Eᵏ of the collisions below `top`, or of all.
    #[inline(always)]
    pub fn cumulants_below(&self, top: Option<&Collision<'a>>) -> [f64; 3] {
        let Passage { spectrum, per_t_max, cut, .. } = self.passage;
        let (rung, (energy, sums)) = match top {
            None => (0.0, (*cut, self.at_cut)),
            Some(top) => (
                top.rung,
                select_unpredictable(top.energy < *cut, (top.energy, top.sums), (*cut, self.at_cut)),
            ),
        };
        let (rungs, energies) = (S::splat(rung), column!(|r| S::of(&self.tables.energies[r])));
        let first =
            column!(|r| energies[r].times(self.rungs[r].minus(rungs).positive().at_most(self.distant[r])));
        let second = column!(|r| first[r].times(energies[r]));
        let third = column!(|r| second[r].times(energies[r]));

        let (e, log_energy) = (energy * per_t_max, prompt_logarithm(energy));
        let factors = spectrum.cumulants(e);
        let close = [
            close_mean(self.passage, sums, log_energy, spectrum.excess(e)),
            factors[0] * (sums.shares * energy - sums.energies),
            factors[1] * (sums.shares * energy * energy - sums.squares),
        ];
        [close[0] + total(first), close[1] + total(second), close[2] + total(third)].map(|sum| self.xi * sum)
    }
}
