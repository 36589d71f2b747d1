//! What a sampler keeps of a medium: its oscillators, joined in pairs and in single precision, and sums over them.

use crate::math;
use crate::matter::medium::Medium;
use crate::matter::medium::corrections::ROWS;
use crate::matter::medium::oscillators;
use core::array::from_fn;

/// Half as many oscillators as a layer has. A column of them fits into four of the CPU's registers.
pub const COUNT: usize = oscillators::COUNT / 2;
pub const DEPTH: usize = COUNT / 8;

/// One number for each oscillator. That of oscillator j is at `[j % DEPTH][j / DEPTH]`, so that a running sum over j is
/// mostly one over whole vectors.
pub type Column = [[f32; 8]; DEPTH];

fn column(values: [f64; COUNT]) -> Column {
    from_fn(|row| from_fn(|lane| values[(DEPTH * lane + row) % COUNT] as f32))
}

/// Sums over the oscillators below some energy, with their energies W and shares f.
#[derive(Clone, Copy)]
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
    /// Rutherford's number of close collisions above that energy, over xi.
    #[inline(always)]
    pub fn close_above(&self, energy: f64) -> f64 {
        self.shares / energy + self.reciprocals_above
    }
}

#[derive(Clone)]
#[repr(C)]
pub struct Tables {
    /// Each W, which rises with j.
    pub exact_energies: [f64; COUNT],
    pub energies: Column,
    pub reciprocals: Column,
    pub logs: Column,
    pub shares: Column,
    /// [`Sums::close_above`] each W.
    pub close_above: Column,
    /// ln W + δ(W), at the speeds of the medium's table of the density effect.
    pub screened_logs: [Column; ROWS],
    /// For each number of oscillators.
    pub sums: [Sums; COUNT + 1],
}

impl Tables {
    // SAFETY: it holds only floats.
    pub const EMPTY: Self = unsafe { core::mem::zeroed() };

    pub fn fill(&mut self, medium: &Medium) {
        // A pair keeps its share and its mean of ln W.
        let (all, mut shares, mut logs) = (&medium.oscillators, [0.0; COUNT], [0.0; COUNT]);
        for j in 0..COUNT {
            let (low, high) = (math::log(all.energies[2 * j]), math::log(all.energies[2 * j + 1]));
            shares[j] = all.shares[2 * j] + all.shares[2 * j + 1];
            logs[j] = low + (high - low) * all.shares[2 * j + 1] / shares[j].max(1e-100);
        }
        self.exact_energies = logs.map(math::exp);
        let (energies, shares) = (&self.exact_energies, &shares);
        let (mut below, mut above) = (Self::EMPTY.sums[0], 0.0);
        self.sums[0] = below;
        for (j, (&energy, &share)) in energies.iter().zip(shares).enumerate() {
            below.shares += share;
            below.logs += share * logs[j];
            below.roots += share * energy.sqrt();
            below.energies += share * energy;
            below.squares += share * energy * energy;
            self.sums[j + 1] = below;
        }
        let mut close_above = [0.0; COUNT];
        for j in (0..COUNT).rev() {
            above += shares[j] / energies[j];
            self.sums[j].reciprocals_above = above;
            close_above[j] = self.sums[j].close_above(energies[j]);
        }
        (self.energies, self.reciprocals) = (column(*energies), column(energies.map(|energy| 1.0 / energy)));
        (self.logs, self.shares, self.close_above) = (column(logs), column(*shares), column(close_above));
        for (row, screened) in self.screened_logs.iter_mut().enumerate() {
            let delta = medium.oscillators.density_effect(medium.density_effect.beta_gamma2_of(row));
            *screened = column(energies.map(|energy| math::log(energy) + delta(energy)));
        }
    }
}
