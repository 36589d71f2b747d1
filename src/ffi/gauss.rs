//! Landau ⊗ Gauss.

use super::{array, status, store};
use crate::models::Quantity;
use crate::{Error, Gauss};
use libc::{c_double, size_t};

/// Stores the gradient and returns the value, or NaN for both.
unsafe fn with_gradient(result: Result<(f64, [f64; 3]), Error>, gradient: *mut c_double) -> c_double {
    let (value, derivatives) = result.unwrap_or((f64::NAN, [f64::NAN; 3]));
    unsafe { store(gradient.cast(), derivatives) };
    value
}

/// The density, of unit area, of the Landau distribution convolved with a Gaussian of width sigma.
/// mpv is the true peak of the Landau part, and sigma = 0 gives the plain Landau distribution.
///
/// For all landau_gauss functions, a parameter that is not finite, xi <= 0 or sigma < 0 gives NaN.
/// The relative error is at most 1e-12 wherever the value for xi = 1 is above 1e-30.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_density(
    x: c_double,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) -> c_double {
    Gauss::new(mpv, xi, sigma).map_or(f64::NAN, |g| g.density(x))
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
    unsafe { array(Gauss::new(mpv, xi, sigma), input, out, n, |g, arrays| g.fill(Quantity::Density, arrays)) }
}

/// Its distribution function.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_cdf(x: c_double, mpv: c_double, xi: c_double, sigma: c_double) -> c_double {
    Gauss::new(mpv, xi, sigma).map_or(f64::NAN, |g| g.cdf(x))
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
    unsafe { array(Gauss::new(mpv, xi, sigma), input, out, n, |g, arrays| g.fill(Quantity::Cdf, arrays)) }
}

/// Its survival function.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_sf(x: c_double, mpv: c_double, xi: c_double, sigma: c_double) -> c_double {
    Gauss::new(mpv, xi, sigma).map_or(f64::NAN, |g| g.sf(x))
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
    unsafe { array(Gauss::new(mpv, xi, sigma), input, out, n, |g, arrays| g.fill(Quantity::Sf, arrays)) }
}

/// The logarithm of its density, finite where the density underflows.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_log_density(
    x: c_double,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
) -> c_double {
    Gauss::new(mpv, xi, sigma).map_or(f64::NAN, |g| g.log_density(x))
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
    unsafe {
        array(Gauss::new(mpv, xi, sigma), input, out, n, |g, arrays| g.fill(Quantity::LogDensity, arrays))
    }
}

/// Returns the density, and stores its derivatives in mpv, xi and sigma in gradient[0] to [2].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_gauss_density_gradient(
    x: c_double,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
    gradient: *mut c_double,
) -> c_double {
    let result = Gauss::new(mpv, xi, sigma).map(|g| g.density_with_gradient(x));
    unsafe { with_gradient(result, gradient) }
}

/// The same for the distribution function.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_gauss_cdf_gradient(
    x: c_double,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
    gradient: *mut c_double,
) -> c_double {
    let result = Gauss::new(mpv, xi, sigma).map(|g| (g.cdf(x), g.cdf_gradient(x)));
    unsafe { with_gradient(result, gradient) }
}

/// The same for the log density. The derivatives are NaN where it is -infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_gauss_log_density_gradient(
    x: c_double,
    mpv: c_double,
    xi: c_double,
    sigma: c_double,
    gradient: *mut c_double,
) -> c_double {
    let result = Gauss::new(mpv, xi, sigma).map(|g| (g.log_density(x), g.log_density_gradient(x)));
    unsafe { with_gradient(result, gradient) }
}

/// LANDAU_OK, or LANDAU_INVALID_ARGUMENT if the parameters are refused.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_check(mpv: c_double, xi: c_double, sigma: c_double) -> i32 {
    status(Gauss::new(mpv, xi, sigma).map(drop))
}

/// Where the convolved density peaks, which is to the right of mpv.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_peak(mpv: c_double, xi: c_double, sigma: c_double) -> c_double {
    Gauss::new(mpv, xi, sigma).map_or(f64::NAN, |g| g.peak())
}

/// The full width at half maximum of the convolved density.
#[unsafe(no_mangle)]
pub extern "C" fn landau_gauss_fwhm(mpv: c_double, xi: c_double, sigma: c_double) -> c_double {
    Gauss::new(mpv, xi, sigma).map_or(f64::NAN, |g| g.fwhm())
}
