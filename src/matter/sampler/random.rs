//! The caller's random numbers, and what is made of them.

use crate::kernel::{Lanes, ROUNDER, polynomial, prompt_logarithm};
use core::f64::consts::PI;
use core::ffi::c_void;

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
        if uniform.to_bits() <= 1f64.to_bits() { uniform } else { self.replace(uniform) }
    }

    #[cold]
    #[inline(never)]
    fn replace(&mut self, uniform: f64) -> f64 {
        self.are_valid &= uniform == 0.0;
        0.0
    }
}

/// An exponential number of mean 1. It is at least 1 − `uniform`.
#[inline(always)]
pub fn exponential(uniform: f64) -> f64 {
    prompt_logarithm(uniform.at_least(f64::EPSILON / 2.0)).abs()
}

/// A normal number from two uniform ones, by Box and Muller's method. The sine's series is good to 10⁻⁷.
#[inline(always)]
pub fn normal(radius: f64, angle: f64) -> f64 {
    const SINE: [f64; 6] =
        [1.0, -1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0, -1.0 / 39_916_800.0];
    let angle = PI * (angle - 0.5);
    (2.0 * exponential(radius)).sqrt() * (angle * polynomial(angle * angle, &SINE))
}

/// Another uniform number from the lower digits of one. It is independent of the first to one part in a thousand.
#[inline(always)]
pub fn stirred(uniform: f64) -> f64 {
    let product = 1021.0 * uniform;
    product - ((product + ROUNDER) - ROUNDER) + 0.5
}
