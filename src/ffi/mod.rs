//! The C ABI. cbindgen makes `include/landau.h` from these files, so their comments address C readers.
//!
//! Every pointer is null or valid, as the top of the header says. Nothing here can panic.

#![allow(non_camel_case_types)]

use crate::Error;
use crate::kernel::Arrays;
use libc::{c_double, size_t};

/// Success.
pub const LANDAU_OK: i32 = 0;
/// The series did not meet its tolerance.
pub const LANDAU_NOT_CONVERGED: i32 = 1;
/// An argument is NaN, null, unknown or out of its domain.
pub const LANDAU_INVALID_ARGUMENT: i32 = 2;
/// A range does not have lo < hi.
pub const LANDAU_EMPTY_RANGE: i32 = 3;
/// A measurement is not a finite number within the range.
pub const LANDAU_OUTSIDE_RANGE: i32 = 4;
/// kappa > 0.01, so Landau's theory does not apply: the layer is too thick or the particle too slow.
pub const LANDAU_KAPPA_TOO_LARGE: i32 = 5;
/// xi < 50 I, so Landau's theory does not apply: the true distribution is wider.
pub const LANDAU_LAYER_TOO_THIN: i32 = 6;

/// cbindgen:ignore
#[cfg(feature = "cernlib")]
mod cernlib;

mod library;

mod standard;

mod series;

mod distribution;

mod gauss;

mod truncated;

mod energy_loss;

fn status(result: Result<(), Error>) -> i32 {
    match result {
        Ok(()) => LANDAU_OK,
        Err(Error::InvalidArgument) => LANDAU_INVALID_ARGUMENT,
        Err(Error::EmptyRange) => LANDAU_EMPTY_RANGE,
        Err(Error::OutsideRange) => LANDAU_OUTSIDE_RANGE,
    }
}

/// Stores `value` unless `to` is null.
unsafe fn store<T>(to: *mut T, value: T) {
    if !to.is_null() {
        unsafe { to.write_unaligned(value) }
    }
}

/// Has `fill` compute `out` from `input`. A refused model or a null input gives NaN throughout.
#[inline(always)]
unsafe fn array<M>(
    model: Result<M, Error>,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
    fill: impl FnOnce(M, Arrays),
) {
    match model {
        _ if out.is_null() => {}
        Ok(model) if !input.is_null() => fill(model, unsafe { Arrays::from_raw(input, out, n) }),
        _ => unsafe { refuse(out, n) },
    }
}

#[cold]
#[inline(never)]
unsafe fn refuse(out: *mut c_double, n: size_t) {
    for i in 0..n {
        unsafe { out.add(i).write_unaligned(f64::NAN) }
    }
}
