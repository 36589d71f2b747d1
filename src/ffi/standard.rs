//! The functions of λ.

use crate::kernel::{Function, map};
use crate::models::StandardSampler;
use crate::standard::*;
use libc::{c_double, size_t};

#[inline(always)]
unsafe fn array(f: impl Function, input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { super::array(Ok(f), input, out, n, map) }
}

/// The density, to 1 ULP. It is CERNLIB's DENLAN.
#[unsafe(no_mangle)]
pub extern "C" fn landau_density(x: c_double) -> c_double {
    crate::density(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_density_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Density, input, out, n) }
}

/// The distribution function, to 1 ULP. It is CERNLIB's DISLAN.
#[unsafe(no_mangle)]
pub extern "C" fn landau_cdf(x: c_double) -> c_double {
    crate::cdf(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_cdf_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Cdf, input, out, n) }
}

/// The survival function 1 - cdf, to 1 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_sf(x: c_double) -> c_double {
    crate::sf(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_sf_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Sf, input, out, n) }
}

/// The derivative of the density, to 2 ULP. It is CERNLIB's DIFLAN.
#[unsafe(no_mangle)]
pub extern "C" fn landau_derivative(x: c_double) -> c_double {
    crate::derivative(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_derivative_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Derivative, input, out, n) }
}

/// The mean of the distribution cut off at x, to 2 ULP. It is CERNLIB's XM1LAN.
#[unsafe(no_mangle)]
pub extern "C" fn landau_moment1(x: c_double) -> c_double {
    crate::moment1(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_moment1_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Moment1, input, out, n) }
}

/// The mean square of the distribution cut off at x, to 1 ULP. It is CERNLIB's XM2LAN.
#[unsafe(no_mangle)]
pub extern "C" fn landau_moment2(x: c_double) -> c_double {
    crate::moment2(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_moment2_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Moment2, input, out, n) }
}

/// The x where cdf(x) = p, to 2 ULP. It is infinite at 0 and 1, and NaN outside them.
#[unsafe(no_mangle)]
pub extern "C" fn landau_quantile(p: c_double) -> c_double {
    crate::quantile(p)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_quantile_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(QUANTILE, input, out, n) }
}

/// The x where sf(x) = p, to 2 ULP. It is infinite at 0 and 1, and NaN outside them.
#[unsafe(no_mangle)]
pub extern "C" fn landau_isf(p: c_double) -> c_double {
    crate::isf(p)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_isf_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(ISF, input, out, n) }
}

/// The logarithm of the density, to 2 ULP. It is finite from x = -710.78.
#[unsafe(no_mangle)]
pub extern "C" fn landau_log_density(x: c_double) -> c_double {
    crate::log_density(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_log_density_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(LogDensity, input, out, n) }
}

/// The logarithm of the distribution function, to 2 ULP. It is finite from x = -710.78.
#[unsafe(no_mangle)]
pub extern "C" fn landau_log_cdf(x: c_double) -> c_double {
    crate::log_cdf(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_log_cdf_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(LogCdf, input, out, n) }
}

/// The logarithm of the survival function, to 2 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_log_sf(x: c_double) -> c_double {
    crate::log_sf(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_log_sf_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(LogSf, input, out, n) }
}

/// The cut-off at which landau_moment1 equals `mean`; +infinity past the largest double.
#[unsafe(no_mangle)]
pub extern "C" fn landau_moment1_inverse(mean: c_double) -> c_double {
    crate::moment1_inverse(mean)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_moment1_inverse_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Moment1Inverse, input, out, n) }
}

/// A Landau random number from one uniform number in [0, 1], by inversion; NaN outside [0, 1].
/// It is always finite: the uniform number is kept 2^-53 away from 0 and from 1.
#[unsafe(no_mangle)]
pub extern "C" fn landau_draw(uniform: c_double) -> c_double {
    crate::draw(uniform)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_draw_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(StandardSampler, input, out, n) }
}
