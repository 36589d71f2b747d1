//! Made from src/functions.rs by `scripts/generate.sh interface`. Do not edit.

use super::{model_array, truncated::landau_truncated};
use crate::models::{Quantity, Truncated};
use libc::{c_double, size_t};

/// The density, of unit area.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_density(t: landau_truncated, x: c_double) -> c_double {
    Truncated::value_once(t.fields(), Quantity::DENSITY, x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_truncated_density_array(
    t: landau_truncated,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { model_array(t.checked(), Quantity::DENSITY, input, out, n) }
}

/// The logarithm of the density.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_log_density(t: landau_truncated, x: c_double) -> c_double {
    Truncated::value_once(t.fields(), Quantity::LOG_DENSITY, x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_truncated_log_density_array(
    t: landau_truncated,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { model_array(t.checked(), Quantity::LOG_DENSITY, input, out, n) }
}

/// The probability of a value below x.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_cdf(t: landau_truncated, x: c_double) -> c_double {
    Truncated::value_once(t.fields(), Quantity::CDF, x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_truncated_cdf_array(
    t: landau_truncated,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { model_array(t.checked(), Quantity::CDF, input, out, n) }
}

/// The probability of a value above x.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_sf(t: landau_truncated, x: c_double) -> c_double {
    Truncated::value_once(t.fields(), Quantity::SF, x)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_truncated_sf_array(
    t: landau_truncated,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { model_array(t.checked(), Quantity::SF, input, out, n) }
}

/// The x where cdf(x) = p; NaN unless p is from 0 to 1.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_quantile(t: landau_truncated, p: c_double) -> c_double {
    Truncated::value_once(t.fields(), Quantity::QUANTILE, p)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_truncated_quantile_array(
    t: landau_truncated,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { model_array(t.checked(), Quantity::QUANTILE, input, out, n) }
}

/// The x where sf(x) = p; NaN unless p is from 0 to 1.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_isf(t: landau_truncated, p: c_double) -> c_double {
    Truncated::value_once(t.fields(), Quantity::ISF, p)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_truncated_isf_array(
    t: landau_truncated,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { model_array(t.checked(), Quantity::ISF, input, out, n) }
}

/// A random value from one uniform number from 0 to 1, by inversion; NaN for any other number.
/// It is finite, and within the model's range.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_draw(t: landau_truncated, uniform: c_double) -> c_double {
    Truncated::value_once(t.fields(), Quantity::DRAW, uniform)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_truncated_draw_array(
    t: landau_truncated,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { model_array(t.checked(), Quantity::DRAW, input, out, n) }
}
