//! The random numbers of a step. All come from the caller's one: the first is that itself, and the others are hashes of it.

use crate::kernel::{Lanes, prompt_logarithm};
use crate::tables::normal::NORMAL;

/// A smaller uniform number counts as this.
const LEAST: f64 = f64::EPSILON / 2.0;

/// The leading bits of √`n`, as an odd factor that has no pattern.
const fn root_bits(n: u128) -> u64 {
    (n << (n.leading_zeros() & !1)).isqrt() as u64 | 1
}

/// Further numbers, which look independent of the caller's and of each other.
pub struct Stream(u64);

impl Stream {
    pub fn new(uniform: f64) -> Self {
        Self(uniform.to_bits())
    }

    /// Two uniform numbers. A product carries each bit upwards and a shift downwards, so that every bit of the counter
    /// reaches all others.
    pub fn two(&mut self) -> [f64; 2] {
        self.0 = self.0.wrapping_add(const { root_bits(2) });
        let x = (self.0 ^ self.0 >> 32).wrapping_mul(const { root_bits(3) });
        let x = (x ^ x >> 29).wrapping_mul(const { root_bits(5) });
        [(x >> 32) as u32, (x ^ x >> 32) as u32].map(|word| (f64::from(word) + 0.5) / (1u64 << 32) as f64)
    }
}

/// An exponential number of mean 1.
pub fn exponential(uniform: f64) -> f64 {
    prompt_logarithm(uniform.at_least(LEAST)).abs()
}

/// A normal number, by inversion.
pub fn normal(uniform: f64) -> f64 {
    let tail = uniform.at_most(1.0 - uniform).at_least(LEAST);
    // The exponent and three more bits.
    let piece = (tail.to_bits() >> 49) - (LEAST.to_bits() >> 49);
    let [a, b] = NORMAL[(piece as usize).min(NORMAL.len() - 1)].map(f64::from);
    (a + b * tail).copysign(uniform - 0.5)
}

/// A shifted gamma variable.
#[derive(Clone, Copy)]
pub struct Gamma {
    mean: f64,
    deviation: f64,
    /// A sixth of the skewness.
    g: f64,
}

impl Gamma {
    pub fn with_cumulants([mean, variance, third]: [f64; 3]) -> Self {
        let variance = variance.at_least(1e-100);
        let deviation = variance.sqrt();
        Self { mean, deviation, g: third * (1.0 / 6.0) / (variance * variance) * deviation }
    }

    /// Its cube root is nearly normal: Wilson and Hilferty, Proc. Natl. Acad. Sci. 17 (1931) 684. With
    /// y = normal − g, it lies y (1 + gy + g²y²/3) deviations above its mean.
    pub fn at(self, normal: f64) -> f64 {
        let y = normal - self.g;
        let gy = self.g * y;
        (self.mean + self.deviation * y * ((1.0 + gy) + gy * gy * (1.0 / 3.0))).at_least(0.0)
    }
}
