//! The random numbers of a step. All come from the caller's one: the first is that itself, and the others are hashes of it.

use crate::kernel::{Lanes, Singles, prompt_logarithm};
use crate::tables::normal::NORMAL;
use core::f32::consts::{FRAC_1_SQRT_2, LN_2};

/// A smaller uniform number counts as this.
const LEAST: f64 = f64::EPSILON / 2.0;

/// The leading bits of √`n`, as an odd factor that has no pattern.
const fn root_bits(n: u128) -> u64 {
    (n << (n.leading_zeros() & !1)).isqrt() as u64 | 1
}

/// Further numbers, which look independent of the caller's and of each other.
pub struct Stream(u64);

impl Stream {
    #[inline(always)]
    pub fn new(uniform: f64) -> Self {
        Self(uniform.to_bits())
    }

    /// A product carries each bit upwards and a shift downwards, so that every bit of the counter reaches all others.
    #[inline(always)]
    fn words(&mut self) -> [u32; 2] {
        self.0 = self.0.wrapping_add(const { root_bits(2) });
        let x = (self.0 ^ self.0 >> 32).wrapping_mul(const { root_bits(3) });
        let x = (x ^ x >> 29).wrapping_mul(const { root_bits(5) });
        [(x >> 32) as u32, (x ^ x >> 32) as u32]
    }

    /// Two uniform numbers.
    #[inline(always)]
    pub fn two(&mut self) -> [f64; 2] {
        self.words().map(|word| (f64::from(word) + 0.5) / (1u64 << 32) as f64)
    }

    /// Eight exponential numbers of mean 1, and eight uniform ones.
    #[inline(always)]
    pub fn eight<S: Singles>(&mut self) -> [S; 2] {
        let [start, key] = self.words();
        let [mut octaves, mut mantissas, mut uniforms] = [[0.0; 8]; 3];
        for lane in 0..8 {
            let x = start.wrapping_add((lane as u32).wrapping_mul(const { root_bits(2) as u32 }));
            let x = (x ^ x >> 16).wrapping_mul(const { root_bits(3) as u32 }) ^ key;
            let x = (x ^ x >> 15).wrapping_mul(const { root_bits(5) as u32 });
            let x = x ^ x >> 16;
            // The last 12 bits lead the uniform number. The others give u = m/2ᵏ, with m from √½ to √2.
            uniforms[lane] = (x.rotate_right(12) >> 8) as i32 as f32 / (1 << 24) as f32;
            let u = ((x >> 8 | 1) as i32 as f32).to_bits() - FRAC_1_SQRT_2.to_bits();
            octaves[lane] = (24 - (u >> 23) as i32) as f32;
            mantissas[lane] = f32::from_bits(u % (1 << 23) + FRAC_1_SQRT_2.to_bits());
        }
        // −ln m = 2 artanh t, by its series, to 2·10⁻⁶.
        let (m, one) = (S::of(&mantissas), S::splat(1.0));
        let t = one.minus(m).over(one.plus(m));
        let square = t.times(t);
        let series = S::splat(2.0).plus(square.times(S::splat(2.0 / 3.0).plus(square.times(S::splat(0.4)))));
        [S::of(&octaves).times(S::of(&[LN_2; 8])).plus(t.times(series)), S::of(&uniforms)]
    }
}

/// An exponential number of mean 1.
#[inline(always)]
pub fn exponential(uniform: f64) -> f64 {
    prompt_logarithm(uniform.at_least(LEAST)).abs()
}

/// A normal number, by inversion.
#[inline(always)]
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
    pub mean: f64,
    pub deviation: f64,
    /// A sixth of the skewness.
    pub lean: f64,
}

impl Gamma {
    #[inline(always)]
    pub fn with_cumulants([mean, variance, third]: [f64; 3]) -> Self {
        let variance = variance.at_least(1e-100);
        let deviation = variance.sqrt();
        Self { mean, deviation, lean: third * (1.0 / 6.0) / (variance * variance) * deviation }
    }

    /// Its cube root is nearly normal: Wilson and Hilferty, Proc. Natl. Acad. Sci. 17 (1931) 684. With the lean g and
    /// y = normal − g, it lies y (1 + gy + g²y²/3) deviations above its mean.
    #[inline(always)]
    pub fn at(self, normal: f64) -> f64 {
        let y = normal - self.lean;
        let gy = self.lean * y;
        (self.mean + self.deviation * y * ((1.0 + gy) + gy * gy * (1.0 / 3.0))).at_least(0.0)
    }
}
