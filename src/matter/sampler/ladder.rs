//! The collisions of one step, ranked from the hardest down.
//!
//! They are those of `layer/collisions.rs`. The rung of a collision is the mean number of those above it, so a uniform
//! rung picks a random collision. The close ones are listed by Rutherford's formula times the ceiling of the spectrum's
//! factor. Whoever draws one keeps it in the ratio of the factor to that ceiling.

use super::tables::{Sums, Tables};
use crate::kernel::{Lanes, Singles, prompt_logarithm};
use crate::matter::ELECTRON_MEV;
use crate::matter::medium::Medium;
use crate::matter::medium::corrections::ROWS;
use crate::matter::medium::oscillators::COUNT;
use crate::matter::passage::Passage;
use core::hint::select_unpredictable;

/// The sum of a column.
#[inline(always)]
fn total<S: Singles>([a, b, c, d, e, f, g, h]: [S; 8]) -> f64 {
    f64::from(a.plus(b).plus(c.plus(d)).plus(e.plus(f).plus(g.plus(h))).sum())
}

/// The column whose rows are `$value`. A closure would not inherit the instruction set.
macro_rules! column {
    (|$row:ident| $value:expr) => {{
        let mut column = [S::splat(0.0); 8];
        for ($row, place) in column.iter_mut().enumerate() {
            *place = $value;
        }
        column
    }};
}

/// Numbers of collisions are over xi, and each `[S; 8]` is a [`Column`](super::tables::Column).
pub struct Ladder<'a, S> {
    energies: &'a [f64; COUNT],
    tables: &'a Tables,
    passage: &'a Passage,
    /// The passage's, scaled to give the mean.
    xi: f64,
    per_xi: f64,
    pub ceiling: f64,
    per_ceiling: f64,
    at_cut: &'a Sums,
    /// [`Sums::close_above`] the cut.
    beyond_cut: f64,
    /// The distant collisions of each oscillator, and those of all harder ones.
    distant: [S; 8],
    distant_above: [[f32; 8]; 8],
    all_distant: f64,
    /// All collisions from each oscillator's energy up.
    rungs: [S; 8],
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
        let (mut within, mut lanes) = ([S::splat(0.0); 8], S::splat(0.0));
        for r in (0..8).rev() {
            (within[r], lanes) = (lanes, lanes.plus(numbers[r]));
        }
        let beyond_lane = lanes.sums_ahead();

        let at_cut = &tables.sums[medium.oscillators.count_below(cut, log_cut)];
        let (close, distant) =
            (close_mean(passage, at_cut, log_cut, passage.excess), total(losses).at_least(1e-10));
        let whole = passage.logarithm.at_least(close);
        let (factor, per_xi) = ((whole - close) / distant, whole / mean.at_least(1e-100));
        let (ceiling, beyond_cut) =
            (passage.spectrum.ceiling(cut * passage.per_t_max), at_cut.close_above(cut));

        let (factors, ceilings, beyond_cuts) = (S::splat(factor), S::splat(ceiling), S::splat(beyond_cut));
        let distant = column!(|r| factors.times(numbers[r]));
        let mut distant_above = [[0.0; 8]; 8];
        let rungs = column!(|r| {
            let above = factors.times(within[r].plus(beyond_lane));
            distant_above[r] = above.values();
            above
                .plus(distant[r])
                .plus(ceilings.times(S::of(&tables.close_above[r]).minus(beyond_cuts).positive()))
        });
        Self {
            energies: &medium.oscillators.energies,
            tables,
            passage,
            xi: mean / whole,
            per_xi,
            ceiling,
            per_ceiling: 1.0 / ceiling,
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
        let hardest = self.passage.cut.at_least(self.energies[COUNT - 1]);
        self.xi * self.passage.cut > 0.6 * hardest * hardest
    }

    /// The hardest oscillator at or below a `rung` over xi, the energy there, and whether that is a close collision.
    #[inline(always)]
    fn find(&self, rung: f64) -> (usize, f64, bool) {
        let j = (S::splat(rung).count_above(&self.rungs) as usize).saturating_sub(1) % COUNT;
        // Going down, the close collisions above this oscillator come first, and then its distant ones.
        let (own, sums) = (self.energies[j], &self.tables.sums[j + 1]);
        let close = (rung - f64::from(self.distant_above[j % 8][j / 8])) * self.per_ceiling;
        let energy = sums.shares / (close + (self.beyond_cut - sums.reciprocals_above)).at_least(1e-30);
        let energy = energy.at_most(self.passage.cut);
        (j, energy.at_least(own), energy > own)
    }

    /// The energy on a `rung`, and whether that is a close collision.
    #[inline(always)]
    pub fn energy_at(&self, rung: f64) -> (f64, bool) {
        let (_, energy, is_close) = self.find(rung * self.per_xi);
        (energy, is_close)
    }

    /// The first three cumulants Σ n Eᵏ of the collisions below a `rung`.
    #[inline(always)]
    pub fn cumulants_below(&self, rung: f64) -> [f64; 3] {
        let (rung, Passage { spectrum, per_t_max, cut, .. }) = (rung * self.per_xi, self.passage);
        let (rungs, energies) = (S::splat(rung), column!(|r| S::of(&self.tables.energies[r])));
        let first =
            column!(|r| energies[r].times(self.rungs[r].minus(rungs).positive().at_most(self.distant[r])));
        let second = column!(|r| first[r].times(energies[r]));
        let third = column!(|r| second[r].times(energies[r]));

        let (mut energy, mut sums) = (*cut, self.at_cut);
        if rung > 0.0 {
            let (j, own, _) = self.find(rung);
            (energy, sums) =
                select_unpredictable(own < *cut, (own, &self.tables.sums[j + 1]), (energy, sums));
        }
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
