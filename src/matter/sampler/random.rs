//! The caller's random numbers, and what is made of them.

use crate::kernel::{Lanes, ROUNDER, prompt_logarithm};
use crate::tables::normal::NORMAL;
use core::f64::consts::{LN_2, LOG2_E};
use core::ffi::c_void;

/// The most collisions that a step draws. Their mean number never passes 20, so more have a chance below 10⁻¹⁴.
pub const MOST_SINGLE: u32 = 64;
/// A smaller uniform number counts as this.
const LEAST: f64 = f64::EPSILON / 2.0;

#[derive(Clone, Copy)]
pub struct Uniforms {
    next: unsafe extern "C" fn(*mut c_void) -> f64,
    state: *mut c_void,
    pub are_valid: bool,
}

impl Uniforms {
    /// # Safety
    /// `next(state)` may be called for as long as the result lives.
    #[inline(always)]
    pub unsafe fn new(next: unsafe extern "C" fn(*mut c_void) -> f64, state: *mut c_void) -> Self {
        Self { next, state, are_valid: true }
    }

    /// Hands `work` the numbers of a closure.
    pub fn with<F: FnMut() -> f64, T>(mut source: F, work: impl FnOnce(Self) -> T) -> T {
        unsafe extern "C" fn next<F: FnMut() -> f64>(source: *mut c_void) -> f64 {
            unsafe { (*source.cast::<F>())() }
        }
        // SAFETY: `source` outlives `work`.
        work(unsafe { Self::new(next::<F>, (&raw mut source).cast()) })
    }

    /// A number from 0 to 1, whatever the source gives.
    #[inline(always)]
    pub fn next(&mut self) -> f64 {
        let uniform = unsafe { (self.next)(self.state) };
        if uniform.to_bits() <= 1f64.to_bits() {
            return uniform;
        }
        rarely();
        self.are_valid &= uniform == 0.0;
        0.0
    }

    /// The number for collision `count`, from 1 on. Two collisions share one of the source's, since that costs as much as they do.
    #[inline(always)]
    pub fn for_collision(&mut self, count: u32, previous: f64) -> f64 {
        if count % 2 == 1 { self.next() } else { stirred(previous) }
    }
}

#[cold]
fn rarely() {}

/// An exponential number of mean 1. It is at least 1 − `uniform`.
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

/// Another uniform number from the lower digits of one. It is independent of the first to one part in a thousand.
#[inline(always)]
pub fn stirred(uniform: f64) -> f64 {
    let product = 1021.0 * uniform;
    product - ((product + ROUNDER) - ROUNDER) + 0.5
}

/// e⁻ˣ = 2ᵏ eʳ, by Taylor's series in r. Its last term is made larger, so that it errs upwards, by less than 10⁻⁹.
#[inline(always)]
fn survival(x: f64) -> f64 {
    let rounded = ROUNDER - x * LOG2_E;
    let r = (ROUNDER - rounded) * LN_2 - x;
    let (square, power) = (r * r, f64::from_bits((rounded.to_bits() << 52).wrapping_add(1f64.to_bits())));
    let low = (1.0 + r) + square * (0.5 + r * (1.0 / 6.0));
    let high = (1.0 / 24.0 + r * (1.0 / 120.0))
        + square * ((1.0 / 720.0 + r * (1.0 / 5040.0)) + square * (1.1 / 40320.0));
    power * low + power * (square * square) * high
}

/// Counts up to a Poisson number, which a uniform number gives by inversion.
pub struct Poisson {
    mean: f64,
    /// The chance of `count`, and what the chances up to it leave of the uniform number.
    term: f64,
    rest: f64,
    count: u32,
}

impl Poisson {
    #[inline(always)]
    pub fn new(mean: f64, uniform: f64) -> Self {
        let term = survival(mean.within(0.0, 100.0));
        Self { mean, term, rest: uniform * (1.0 - 1e-13) - term, count: 0 }
    }
}

impl Iterator for Poisson {
    type Item = u32;

    #[inline(always)]
    fn next(&mut self) -> Option<u32> {
        if self.rest <= 0.0 || self.count == MOST_SINGLE {
            return None;
        }
        self.count += 1;
        self.term *= self.mean / f64::from(self.count);
        self.rest -= self.term;
        Some(self.count)
    }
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
        (self.mean + self.deviation * y * (1.0 + gy * (1.0 + gy * (1.0 / 3.0)))).at_least(0.0)
    }
}
