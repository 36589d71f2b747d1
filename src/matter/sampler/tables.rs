//! What a sampler keeps of a medium: its oscillators, joined in pairs and in single precision, and sums over them.

use super::speeds::Speeds;
use crate::math;
use crate::matter::medium::Medium;
use crate::matter::medium::oscillators;
use core::array::from_fn;

/// Half as many oscillators as a layer has. A column of them fits into four of the CPU's registers.
pub const COUNT: usize = oscillators::COUNT / 2;
pub const DEPTH: usize = COUNT / 8;

/// One number for each oscillator. That of oscillator j is at `[j % DEPTH][j / DEPTH]`, so that a running sum over j is
/// mostly one over whole vectors.
pub type Column = [[f32; 8]; DEPTH];

pub fn column(values: [f64; COUNT]) -> Column {
    from_fn(|row| from_fn(|lane| values[(DEPTH * lane + row) % COUNT] as f32))
}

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
    #[inline(always)]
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
    /// 1/W of the next oscillator, or 0.
    pub next_reciprocals: Column,
    /// 1/Σ f of those up to each.
    pub per_shares: Column,
    pub speeds: Speeds,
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
        let (energies, shares) = (&logs.map(math::exp), &shares);
        let (mut below, mut above) = (Sums::default(), 0.0);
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
            close_above[j] = self.sums[j].close_above(1.0 / energies[j]);
        }
        (self.energies, self.reciprocals) = (column(*energies), column(energies.map(|energy| 1.0 / energy)));
        (self.logs, self.shares, self.close_above) = (column(logs), column(*shares), column(close_above));
        self.next_reciprocals = column(from_fn(|j| energies.get(j + 1).map_or(0.0, |next| 1.0 / next)));
        self.per_shares = column(from_fn(|j| 1.0 / self.sums[j + 1].shares.max(1e-10)));
        self.speeds.fill(medium, energies);
    }
}
