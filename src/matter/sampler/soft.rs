//! A shortcut for a fast particle's steps with few collisions.
//!
//! Nearly all collisions are soft: below 850 eV, and so below the cut. Their energies depend only on the speed, and
//! come from a table. Only a hard one needs the [`Ladder`].

use super::ladder::Ladder;
use super::random::{Poisson, Uniforms};
use super::speeds::{FIRST_OCTAVE, OCTAVES, Speed};
use super::tables::Tables;
use crate::kernel::{Job, Lanes, run_narrow, scale};
use crate::matter::layer::LEAST_COLLISIONS;
use crate::matter::medium::Medium;
use crate::matter::passage::{Particle, Passage, Spectrum};

/// Hard collisions start with the last oscillator below this, in MeV.
const LIMIT: f64 = 850e-6;
/// Most cuts are above this, in MeV.
pub const LEAST_CUT: f64 = 980e-6;
/// From this T_max on, in MeV, the spectrum's factor is within 5% of 1 for the soft collisions.
const LEAST_T_MAX: f64 = 20.0 * LIMIT;
const BINS: usize = 64;
const UNIT: f64 = LIMIT / u16::MAX as f64;

/// At the start of an octave of β²γ².
#[derive(Clone, Copy)]
#[repr(C)]
struct Row {
    /// The mean energy in each bin, in [`UNIT`]s. The bins are equal steps in the root of the share of harder collisions.
    energies: [u16; BINS],
    /// One over the mean of all.
    per_energy: f32,
    /// The mean loss to hard collisions is xi (ln cut + excess + this).
    hard_term: f32,
    /// Without a cut, at most this many are hard, over xi and the spectrum's ceiling.
    most_hard: f32,
    /// A cut takes at least this over its energy from them: the share of the soft oscillators.
    share: f32,
    /// Below this cut, inner shells run out of distant collisions, and `hard_term` is off.
    least_cut: f32,
}

/// The number of hard collisions over xi, and their `hard_term`.
#[inline(never)]
fn hard_collisions(tables: &Tables, passage: &Passage) -> (f64, f64) {
    let (number, mean) = Ladder::for_set_up(tables, passage, passage.logarithm).harder_than(LIMIT);
    (number, mean - passage.log_cut - passage.excess)
}

impl Row {
    fn new(medium: &Medium, tables: &Tables, beta_gamma2: f64) -> Option<Self> {
        const MASS: f64 = 1000.0;
        let particle = Particle { mass_mev: MASS, charge: 1.0, momentum_mev: MASS * beta_gamma2.sqrt() };
        let passage = |cut| Passage::new(medium, 1.0, &particle, cut).ok();
        let uncut = passage(1e3)?;
        let (hard, hard_term) = hard_collisions(tables, &uncut);
        let has_that_term = |passage| (hard_collisions(tables, &passage).1 - hard_term).abs() < 0.02;
        let mut cuts = (0..8).map(|octave| scale(LEAST_CUT, octave));
        let least_cut = cuts.find(|&cut| passage(cut).is_some_and(has_that_term))?;

        let (ladder, mut energies, mut mean) =
            (Ladder::for_set_up(tables, &uncut, uncut.logarithm), [0; BINS], 0.0);
        let step = (ladder.end - hard) / (BINS * BINS) as f64;
        for (bin, energy) in energies.iter_mut().enumerate() {
            let (start, width) = (hard + step * (bin * bin) as f64, (2 * bin + 1) as f64);
            let samples = (0..4).map(|i| ladder.at(start + step * width * (f64::from(i) + 0.5) / 4.0).energy);
            *energy = (samples.sum::<f64>() / (4.0 * UNIT) + 0.5) as u16;
            mean += f64::from(*energy) * UNIT * width / (BINS * BINS) as f64;
        }
        (ladder.end > 2.0 * hard).then(|| Self {
            energies,
            per_energy: (1.0 / mean) as f32,
            hard_term: hard_term as f32,
            most_hard: (1.2 * hard) as f32,
            share: medium.oscillators.mean(|energy| (energy < LIMIT).into()) as f32,
            least_cut: least_cut as f32,
        })
    }
}

#[derive(Clone)]
#[repr(C)]
pub struct Soft([Row; OCTAVES + 1]);

impl Soft {
    pub fn fill(&mut self, medium: &Medium, tables: &Tables) {
        for (octave, row) in (FIRST_OCTAVE..).zip(&mut self.0) {
            *row =
                Row::new(medium, tables, scale(1.0, octave)).unwrap_or(Row { least_cut: f32::MAX, ..*row });
        }
        // A step needs the rows on both sides of its speed.
        for octave in 0..OCTAVES {
            self.0[octave].least_cut = self.0[octave].least_cut.max(self.0[octave + 1].least_cut);
        }
    }

    /// The sum of all collisions, if the step is of this kind. `first` is a uniform number.
    #[inline(always)]
    pub fn sum(
        &self,
        tables: &Tables,
        passage: &Passage,
        mean: f64,
        first: f64,
        uniforms: &mut Uniforms,
    ) -> Option<f64> {
        let &Passage { cut, t_max, logarithm, .. } = passage;
        let (octave, weight) = Speed::new(passage.beta_gamma2).place();
        let (slower, faster) = (&self.0[octave], &self.0[octave + 1]);
        let nearest = &self.0[octave + usize::from(weight > 0.5)];
        let xi = mean / logarithm;
        let [low, high] = [slower.hard_term, faster.hard_term].map(f64::from);
        let hard_mean = xi * (passage.log_cut + passage.excess + low + weight * (high - low));
        let soft = (mean - hard_mean) * f64::from(nearest.per_energy);
        if soft > LEAST_COLLISIONS
            || cut < f64::from(slower.least_cut)
            || t_max < LEAST_T_MAX
            || matches!(passage.spectrum, Spectrum::Ion { .. })
        {
            return None;
        }
        let hard = xi
            * (f64::from(faster.most_hard) - f64::from(faster.share) / cut)
            * passage.spectrum.bounds(cut * passage.per_t_max).0;
        // `hard` is too many, and `Hard` drops the surplus.
        let (all, per_soft) = (hard + soft, (BINS * BINS) as f64 / soft.at_least(1e-100));
        let (mut units, mut hard_sum, mut uniform) = (0, 0.0, 0.0);
        for count in Poisson::new(all, first) {
            uniform = uniforms.for_collision(count, uniform);
            let beyond_hard = uniform * all - hard;
            if beyond_hard >= 0.0 {
                let bin = (beyond_hard * per_soft).abs().sqrt().at_most(BINS as f64 - 1.0) as u32;
                units += u32::from(nearest.energies[bin as usize % BINS]);
            } else {
                let one = Hard { passage, mean, hard_mean, rung: uniform * all };
                hard_sum += run_narrow(&one, tables, uniforms.next());
            }
        }
        Some(hard_sum + f64::from(units) * UNIT)
    }
}

/// The energy of a hard collision, or 0 where the bound on their number was too high.
struct Hard<'a> {
    passage: &'a Passage,
    mean: f64,
    hard_mean: f64,
    rung: f64,
}

impl Job<&Tables, f64> for &Hard<'_> {
    type Output = f64;

    #[inline(always)]
    fn run<V: Lanes>(self, tables: &Tables, chance: f64) -> f64 {
        let ladder = Ladder::<V::Singles>::new(tables, self.passage, self.mean);
        let (end, own_mean) = ladder.harder_than(LIMIT);
        // Their number is scaled to give the mean that the soft ones leave.
        let rung = self.rung * own_mean / self.hard_mean.at_least(1e-100);
        let collision = ladder.at(rung.at_most(end));
        if rung < end && ladder.keeps(&collision, chance) { collision.energy } else { 0.0 }
    }
}
