//! The caller's random numbers, and what is made of them.

use crate::kernel::{Lanes, polynomial, prompt_exp, prompt_logarithm};
use core::f64::consts::{E, PI};
use core::ffi::c_void;

/// No mean passes 20, so a larger Poisson number has a chance below 10⁻¹⁴.
const MOST_SINGLE: usize = 64;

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

/// A normal number from two uniform ones, by Box and Muller's method. The sine's series is good to 10⁻⁷.
#[inline(always)]
pub fn normal(radius: f64, angle: f64) -> f64 {
    const SINE: [f64; 6] =
        [1.0, -1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0, 1.0 / 362_880.0, -1.0 / 39_916_800.0];
    let angle = PI * (angle - 0.5);
    (2.0 * prompt_logarithm(radius.at_least(f64::EPSILON / 2.0))).abs().sqrt()
        * (angle * polynomial(angle * angle, &SINE))
}

/// Another uniform number from the lower digits of one. It is independent of the first to one part in a thousand.
#[inline(always)]
pub fn stirred(uniform: f64) -> f64 {
    let product = 1021.0 * uniform;
    product - f64::from(product as i32)
}

/// A Poisson number from a uniform one, by inversion.
#[inline(always)]
pub fn poisson(mean: f64, uniform: f64) -> usize {
    // The usual mean of 2 needs no exponential, and no branch that waits for one.
    const USUAL: [f64; 8] = {
        let (mut sums, mut term, mut k) = ([0.0; 8], 1.0 / (E * E), 0);
        while k < 8 {
            sums[k] = term + if k > 0 { sums[k - 1] } else { 0.0 };
            (term, k) = (term * 2.0 / (k + 1) as f64, k + 1);
        }
        sums
    };
    if mean == 2.0 && uniform < USUAL[7] {
        return USUAL.iter().filter(|&&sum| uniform > sum).count();
    }
    // The chance of none is more than this.
    if uniform < 1.0 - mean {
        return 0;
    }
    let mut term = prompt_exp(-mean.at_most(100.0));
    let (mut rest, mut count) = (uniform * (1.0 - 1e-13) - term, 0u32);
    while rest > 0.0 && count < MOST_SINGLE as u32 {
        count += 1;
        term *= mean / f64::from(count);
        rest -= term;
    }
    count as usize
}
