//! Made from src/functions.rs by `scripts/generate.sh interface`. Do not edit.

use super::{model_array, model_value};
use crate::models::Gauss;
use crate::models::Quantity;
use libc::{c_double, size_t};

/// The density, of unit area.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_density(
    x: c_double,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) -> c_double {
    model_value(Gauss::new(mpv, xi, sigma), Quantity::DENSITY, x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_gauss_density_array(
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) {
    unsafe { model_array(Gauss::new(mpv, xi, sigma), Quantity::DENSITY, input, out, n) }
}

/// The logarithm of the density.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_log_density(
    x: c_double,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) -> c_double {
    model_value(Gauss::new(mpv, xi, sigma), Quantity::LOG_DENSITY, x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_gauss_log_density_array(
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) {
    unsafe { model_array(Gauss::new(mpv, xi, sigma), Quantity::LOG_DENSITY, input, out, n) }
}

/// The probability of a value below x.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_cdf(x: c_double, mpv: c_double, xi: c_double, sigma: c_double) -> c_double {
    model_value(Gauss::new(mpv, xi, sigma), Quantity::CDF, x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_gauss_cdf_array(
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) {
    unsafe { model_array(Gauss::new(mpv, xi, sigma), Quantity::CDF, input, out, n) }
}

/// The probability of a value above x.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_sf(x: c_double, mpv: c_double, xi: c_double, sigma: c_double) -> c_double {
    model_value(Gauss::new(mpv, xi, sigma), Quantity::SF, x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_gauss_sf_array(
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) {
    unsafe { model_array(Gauss::new(mpv, xi, sigma), Quantity::SF, input, out, n) }
}

/// The x where cdf(x) = p; NaN unless p is from 0 to 1.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_quantile(
    p: c_double,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) -> c_double {
    model_value(Gauss::new(mpv, xi, sigma), Quantity::QUANTILE, p)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_gauss_quantile_array(
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) {
    unsafe { model_array(Gauss::new(mpv, xi, sigma), Quantity::QUANTILE, input, out, n) }
}

/// The x where sf(x) = p; NaN unless p is from 0 to 1.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_isf(p: c_double, mpv: c_double, xi: c_double, sigma: c_double) -> c_double {
    model_value(Gauss::new(mpv, xi, sigma), Quantity::ISF, p)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_gauss_isf_array(
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) {
    unsafe { model_array(Gauss::new(mpv, xi, sigma), Quantity::ISF, input, out, n) }
}

/// A random value from one uniform number from 0 to 1, by inversion; NaN for any other number.
/// It is finite, and within the model's range.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_draw(
    uniform: c_double,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) -> c_double {
    model_value(Gauss::new(mpv, xi, sigma), Quantity::DRAW, uniform)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_gauss_draw_array(
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) {
    unsafe { model_array(Gauss::new(mpv, xi, sigma), Quantity::DRAW, input, out, n) }
}
