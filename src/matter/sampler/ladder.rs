//! The collisions of one step, ranked from the hardest down.
//!
//! They are those of `layer/collisions.rs`. The rung of a collision is the mean number of those above it, so a uniform
//! rung picks a random collision. The close ones are listed by Rutherford's formula times the ceiling of the spectrum's
//! factor. Whoever draws one keeps it in the ratio of the factor to that ceiling.

use super::random::Gamma;
use super::tables::{COUNT, Column, Sums, Tables};
use crate::kernel::{Lanes, prompt_logarithm};
use crate::matter::passage::Passage;
use core::array::from_fn;

/// Its columns count collisions in units of xi·ceiling, so that the close ones above E are Σ f (1/E − 1/cut).
pub struct Ladder<'a> {
    tables: &'a Tables,
    pub passage: &'a Passage,
    /// The passage's, or less where the close collisions alone would lose more than the mean.
    xi: f64,
    ceiling: f64,
    per_unit: f64,
    per_cut: f32,
    /// The sums over the oscillators below the cut.
    at_cut: &'a Sums,
    /// The mean number of collisions, were the spectrum's factor 1.
    pub collisions: f64,
    /// The distant collisions of each oscillator.
    distant: Column,
    /// All collisions from each oscillator's energy up.
    rungs: Column,
}

/// A place on the [`Ladder`].
pub struct Collision {
    rung: f32,
    pub energy: f64,
    is_close: bool,
    /// The number of oscillators up to that energy.
    oscillators: usize,
}

impl Collision {
    pub const ABOVE_ALL: Self = Self { rung: 0.0, energy: f64::MAX, is_close: true, oscillators: COUNT };
}

/// Unlike `f32::max`, it is one instruction.
fn larger(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

fn count_above(column: &Column, limit: f32) -> usize {
    column.iter().map(|&x| u32::from(x > limit)).sum::<u32>() as usize
}

/// In four sums, which need not wait for each other.
fn total(column: &Column) -> f64 {
    let add = |sums: [f32; 4], four: &[f32; 4]| from_fn(|i| sums[i] + four[i]);
    let [a, b, c, d] = column.as_chunks().0.iter().fold([0.0; 4], add);
    ((a + c) + (b + d)).into()
}

/// The sum from each entry on, four at a time for the same reason.
fn sums_onwards(mut column: Column) -> Column {
    let mut later = 0.0;
    for four in column.as_chunks_mut().0.iter_mut().rev() {
        let [a, b, c, d] = *four;
        *four = [(a + b) + (c + d), b + (c + d), c + d, d].map(|own| own + later);
        later = four[0];
    }
    column
}

/// The mean loss over xi to the close collisions below an energy E, given the `sums` and the spectrum's `excess` there:
/// Σ f [ln(E/W) + excess(E) − excess(W)].
fn close_mean(passage: &Passage, sums: &Sums, log_energy: f64, excess: f64) -> f64 {
    let bound = passage.spectrum.small_excess(sums.roots, sums.energies, passage.per_t_max);
    (sums.shares * (log_energy + excess) - (sums.logs + bound)).at_least(0.0)
}

impl<'a> Ladder<'a> {
    #[inline(always)]
    pub fn new(tables: &'a Tables, passage: &'a Passage) -> Self {
        let &Passage { beta_gamma2, cut, log_cut, logarithm, .. } = passage;
        let at_cut = &tables.sums[COUNT.saturating_sub(count_above(&tables.energies, cut as f32))];
        let close = close_mean(passage, at_cut, log_cut, passage.excess);
        let xi = passage.xi * (logarithm / close).at_most(1.0);
        let (ceiling, per_cut) = (passage.spectrum.ceiling(passage.cut_share), 1.0 / cut);

        let logarithms = tables.distant_logarithms(beta_gamma2);
        let above_cut = |j: usize| larger(tables.logs[j] - log_cut as f32, 0.0);
        let losses: Column = from_fn(|j| tables.shares[j] * larger(logarithms[j] - above_cut(j), 0.0));
        let numbers: Column = from_fn(|j| losses[j] * tables.reciprocals[j]);
        // This many times as many distant collisions lose the rest of the mean.
        let factor = ((logarithm - close).at_least(0.0) / (ceiling * total(&losses).at_least(1e-10))) as f32;

        let (onwards, beyond_cut) = (sums_onwards(numbers), at_cut.close_above(per_cut) as f32);
        let close_above = |j: usize| larger(tables.close_above[j] - beyond_cut, 0.0);
        Self {
            tables,
            passage,
            xi,
            ceiling,
            per_unit: 1.0 / (xi * ceiling),
            per_cut: per_cut as f32,
            at_cut,
            collisions: xi * f64::from(ceiling as f32 * factor * onwards[0] + close_above(0)),
            distant: numbers.map(|number| factor * number),
            rungs: from_fn(|j| factor * onwards[j] + close_above(j)),
        }
    }

    /// The variance of the close collisions over the square of the hardest energy. For free electrons that is xi/cut.
    pub fn kappa(&self) -> f64 {
        let hardest = self.passage.cut.at_least(self.tables.energies[COUNT - 1].into());
        self.xi * self.passage.cut / (hardest * hardest)
    }

    /// The collision on a `rung`, unless that lies below the softest.
    #[inline(always)]
    pub fn at(&self, rung: f64) -> Option<Collision> {
        let rung = Some((rung * self.per_unit) as f32).filter(|&rung| rung < self.rungs[0])?;
        // Oscillator j is the hardest one that is at or below the rung.
        let j = count_above(&self.rungs, rung).wrapping_sub(1) % COUNT;
        let (tables, above) = (self.tables, self.rungs.get(j + 1).unwrap_or(&0.0));
        // Going down from the next one or from the cut, close collisions come first, and then j's distant ones.
        let per_top = larger(*tables.reciprocals.get(j + 1).unwrap_or(&0.0), self.per_cut);
        let close = 1.0 / (per_top + (rung - above) * tables.per_shares[j]);
        let (energy, is_close) = (larger(close, tables.energies[j]).into(), close > tables.energies[j]);
        Some(Collision { rung, energy, is_close, oscillators: j + 1 })
    }

    /// Whether a collision takes place, given a uniform `chance`. The distant ones all do.
    #[inline(always)]
    pub fn keeps(&self, &Collision { energy, is_close, .. }: &Collision, chance: f64) -> bool {
        chance * self.ceiling <= self.passage.spectrum.factor(energy * self.passage.per_t_max) || !is_close
    }

    /// The sum of the collisions below a place, from its first three cumulants Σ n Eᵏ.
    #[inline(always)]
    pub fn sum_below(&self, &Collision { rung, energy, oscillators, .. }: &Collision) -> Gamma {
        let (&Passage { spectrum, per_t_max, cut, .. }, energies) = (self.passage, &self.tables.energies);
        let below = |j: usize| (self.rungs[j] - rung).min(self.distant[j]).max(0.0);
        let first: Column = from_fn(|j| energies[j] * below(j));
        let second: Column = from_fn(|j| first[j] * energies[j]);
        let third: Column = from_fn(|j| second[j] * energies[j]);

        let sums = if energy < cut { &self.tables.sums[oscillators.min(COUNT)] } else { self.at_cut };
        let energy = energy.at_most(cut);
        let (excess, factors) = (spectrum.excess(energy * per_t_max), spectrum.cumulants(energy * per_t_max));
        let cumulants = [
            self.ceiling * total(&first) + close_mean(self.passage, sums, prompt_logarithm(energy), excess),
            self.ceiling * total(&second) + factors[0] * (sums.shares * energy - sums.energies),
            self.ceiling * total(&third) + factors[1] * (sums.shares * energy * energy - sums.squares),
        ];
        Gamma::with_cumulants(cumulants.map(|cumulant| self.xi * cumulant))
    }
}
