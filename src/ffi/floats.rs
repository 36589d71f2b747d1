//! Made from src/functions.rs by `scripts/generate.sh interface`. Do not edit.

use super::float_array;
use crate::standard::*;
use libc::{c_float, size_t};

/// The density in single precision, within 1 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_densityf(x: c_float) -> c_float {
    floats::densityf(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_densityf_array(input: *const c_float, out: *mut c_float, n: size_t) {
    unsafe { float_array::<Density>(input, out, n) }
}

/// The distribution function in single precision, within 1 ULP. It never decreases.
#[unsafe(no_mangle)]
pub extern "C" fn landau_cdff(x: c_float) -> c_float {
    floats::cdff(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_cdff_array(input: *const c_float, out: *mut c_float, n: size_t) {
    unsafe { float_array::<Cdf>(input, out, n) }
}

/// The mean of the distribution cut off at x, in single precision and within 2 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_moment1f(x: c_float) -> c_float {
    floats::moment1f(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_moment1f_array(input: *const c_float, out: *mut c_float, n: size_t) {
    unsafe { float_array::<Moment1>(input, out, n) }
}

/// The mean square of the distribution cut off at x, in single precision and within 1 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_moment2f(x: c_float) -> c_float {
    floats::moment2f(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_moment2f_array(input: *const c_float, out: *mut c_float, n: size_t) {
    unsafe { float_array::<Moment2>(input, out, n) }
}
