//! Made from src/functions.rs by `scripts/generate.sh interface`. Do not edit.

use super::array;
use crate::kernel::map;
use crate::standard::*;
use libc::{c_double, size_t};

/// The density. It is CERNLIB's DENLAN.
/// The error is within 1 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_density(x: c_double) -> c_double {
    public::density(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_density_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<Density as Default>::default()), input, out, n, map) }
}

/// The distribution function: the probability of a value below x. It is CERNLIB's DISLAN.
/// The error is within 1 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_cdf(x: c_double) -> c_double {
    public::cdf(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_cdf_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<Cdf as Default>::default()), input, out, n, map) }
}

/// The survival function 1 - cdf.
/// The error is within 1 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_sf(x: c_double) -> c_double {
    public::sf(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_sf_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<Sf as Default>::default()), input, out, n, map) }
}

/// The derivative of the density. It is CERNLIB's DIFLAN.
/// The error is within 2 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_derivative(x: c_double) -> c_double {
    public::derivative(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_derivative_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<Derivative as Default>::default()), input, out, n, map) }
}

/// The mean of the distribution cut off at x. It is CERNLIB's XM1LAN.
/// The error is within 2 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_moment1(x: c_double) -> c_double {
    public::moment1(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_moment1_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<Moment1 as Default>::default()), input, out, n, map) }
}

/// The mean square of the distribution cut off at x. It is CERNLIB's XM2LAN.
/// The error is within 1 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_moment2(x: c_double) -> c_double {
    public::moment2(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_moment2_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<Moment2 as Default>::default()), input, out, n, map) }
}

/// The x where cdf(x) = p. It is infinite at 0 and 1, and NaN outside them.
/// The error is within 2 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_quantile(p: c_double) -> c_double {
    public::quantile(p)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_quantile_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<Quantile as Default>::default()), input, out, n, map) }
}

/// The x where sf(x) = p. It is infinite at 0 and 1, and NaN outside them.
/// The error is within 2 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_isf(p: c_double) -> c_double {
    public::isf(p)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_isf_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<Isf as Default>::default()), input, out, n, map) }
}

/// The logarithm of the density. It is finite from lambda = -710.78.
/// The error is within 2 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_log_density(x: c_double) -> c_double {
    public::log_density(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_log_density_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<LogDensity as Default>::default()), input, out, n, map) }
}

/// The logarithm of the distribution function. It is finite from lambda = -710.78.
/// The error is within 2 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_log_cdf(x: c_double) -> c_double {
    public::log_cdf(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_log_cdf_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<LogCdf as Default>::default()), input, out, n, map) }
}

/// The logarithm of the survival function.
/// The error is within 2 ULP.
#[unsafe(no_mangle)]
pub extern "C" fn landau_log_sf(x: c_double) -> c_double {
    public::log_sf(x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_log_sf_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<LogSf as Default>::default()), input, out, n, map) }
}

/// The cut-off at which moment1 equals `mean`; +infinity past a mean of 709.36 in lambda.
#[unsafe(no_mangle)]
pub extern "C" fn landau_moment1_inverse(mean: c_double) -> c_double {
    public::moment1_inverse(mean)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_moment1_inverse_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<Moment1Inverse as Default>::default()), input, out, n, map) }
}

/// A random value from one uniform number from 0 to 1, by inversion; NaN for any other number.
/// It is always finite: the uniform number is kept 2^-53 away from 0 and from 1.
#[unsafe(no_mangle)]
pub extern "C" fn landau_draw(uniform: c_double) -> c_double {
    public::draw(uniform)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_draw_array(input: *const c_double, out: *mut c_double, n: size_t) {
    unsafe { array(Ok(<Draw as Default>::default()), input, out, n, map) }
}
