//! What a sampler keeps of a medium: its oscillators, joined in pairs, and sums over them.

use crate::kernel::{Lanes, prompt_logarithm, scale};
use crate::math;
use crate::matter::ELECTRON_MEV;
use crate::matter::medium::{Medium, oscillators};
use core::array::from_fn;
use core::f64::consts::LOG2_E;

/// Half as many oscillators as a layer has.
pub const COUNT: usize = oscillators::COUNT / 2;
/// The first speed has β²γ² = 2^this, below the least one of the model. Each later one has twice as much. At the last,
/// the density effect has long made all speeds alike.
const FIRST_OCTAVE: i32 = -10;
const SPEEDS: usize = 49;

/// One number for each oscillator. Floats have enough digits, and a vector register holds twice as many.
pub type Column = [f32; COUNT];

/// Sums over the oscillators below some energy, with their energies W and shares f.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct Sums {
    /// Of f, f ln W, f √W, f W and f W².
    pub shares: f64,
    pub logs: f64,
    pub roots: f64,
    pub energies: f64,
    pub squares: f64,
    /// Of f/W over the other oscillators.
    pub reciprocals_above: f64,
}

impl Sums {
    /// Rutherford's number of close collisions above that energy, over xi. It takes the reciprocal.
    pub fn close_above(&self, per_energy: f64) -> f64 {
        self.shares * per_energy + self.reciprocals_above
    }
}

#[derive(Clone)]
#[repr(C)]
pub struct Tables {
    /// Each W, which rises with j.
    pub energies: Column,
    pub reciprocals: Column,
    pub logs: Column,
    pub shares: Column,
    /// [`Sums::close_above`] each W.
    pub close_above: Column,
    /// 1/Σ f of those up to each.
    pub per_shares: Column,
    /// ln(2mₑβ²γ²/W) − β² − δ(W) at each speed.
    distant: [Column; SPEEDS],
    /// For each number of oscillators.
    pub sums: [Sums; COUNT + 1],
}

impl Tables {
    pub fn fill(&mut self, medium: &Medium) {
        // A pair keeps its share and its mean of ln W.
        let (all, mut shares, mut logs) = (&medium.oscillators, [0.0; COUNT], [0.0; COUNT]);
        for j in 0..COUNT {
            let (low, high) = (math::log(all.energies[2 * j]), math::log(all.energies[2 * j + 1]));
            shares[j] = all.shares[2 * j] + all.shares[2 * j + 1];
            logs[j] = low + (high - low) * all.shares[2 * j + 1] / shares[j].max(1e-100);
        }
        let (energies, mut below) = (logs.map(math::exp), Sums::default());
        self.sums[0] = below;
        for (j, (energy, share)) in energies.into_iter().zip(shares).enumerate() {
            below.shares += share;
            below.logs += share * logs[j];
            below.roots += share * energy.sqrt();
            below.energies += share * energy;
            below.squares += share * energy * energy;
            (self.sums[j + 1], self.per_shares[j]) = (below, (1.0 / below.shares.max(1e-10)) as f32);
        }
        for j in (0..COUNT).rev() {
            self.sums[j].reciprocals_above = self.sums[j + 1].reciprocals_above + shares[j] / energies[j];
            self.close_above[j] = self.sums[j].close_above(1.0 / energies[j]) as f32;
        }
        [self.energies, self.reciprocals, self.logs, self.shares] =
            [energies, energies.map(|energy| 1.0 / energy), logs, shares].map(|all| all.map(|x| x as f32));
        for (octave, column) in (FIRST_OCTAVE..).zip(&mut self.distant) {
            let beta_gamma2 = scale(1.0, octave);
            let (reach, beta2) = (2.0 * ELECTRON_MEV * beta_gamma2, beta_gamma2 / (1.0 + beta_gamma2));
            let delta = all.density_effect(beta_gamma2);
            *column = energies.map(|energy| (math::log(reach / energy) - beta2 - delta(energy)) as f32);
        }
    }

    /// ln(2mₑβ²γ²/W) − β² − δ(W), by a straight line in ln β²γ².
    #[inline(always)]
    pub fn distant_logarithms(&self, beta_gamma2: f64) -> Column {
        let place = (prompt_logarithm(beta_gamma2) * LOG2_E - f64::from(FIRST_OCTAVE))
            .within(0.0, (SPEEDS - 1) as f64);
        let i = (place as u32 as usize).min(SPEEDS - 2);
        let (slower, faster) = (&self.distant[i], &self.distant[i + 1]);
        from_fn(|j| slower[j] + (place - i as f64) as f32 * (faster[j] - slower[j]))
    }
}
