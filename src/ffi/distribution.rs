//! Location and scale.

use crate::models::InUnits;
use crate::standard::*;
use crate::{Distribution, Error};
use libc::{c_double, size_t};

/// The distribution of x = location + xi * lambda. Its functions work in the units of x.
///
/// A constructor refuses a position that is not finite, or a width that is not positive and finite,
/// by setting both fields to NaN. Every function of such a distribution gives NaN.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct landau_distribution {
    /// Where lambda = 0. It is not the peak.
    pub location: c_double,
    pub xi: c_double,
}

impl From<Result<Distribution, Error>> for landau_distribution {
    fn from(d: Result<Distribution, Error>) -> Self {
        d.map_or(Self { location: f64::NAN, xi: f64::NAN }, |d| Self { location: d.location(), xi: d.xi() })
    }
}

impl landau_distribution {
    pub(super) fn checked(self) -> Result<Distribution, Error> {
        Distribution::from_root(self.location, self.xi)
    }

    fn value(self, f: impl FnOnce(&Distribution) -> f64) -> c_double {
        self.checked().as_ref().map_or(f64::NAN, f)
    }

    unsafe fn array(self, f: impl InUnits, input: *const c_double, out: *mut c_double, n: size_t) {
        unsafe { super::array(self.checked(), input, out, n, |d, arrays| d.fill(f, arrays)) }
    }
}

/// From ROOT's parameters: `location` is what ROOT calls mpv or x0, and xi what it calls sigma.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_from_root(location: c_double, xi: c_double) -> landau_distribution {
    Distribution::from_root(location, xi).into()
}

/// From the true peak and xi.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_from_peak(peak: c_double, xi: c_double) -> landau_distribution {
    Distribution::from_peak(peak, xi).into()
}

/// From the true peak and the full width at half maximum.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_from_peak_fwhm(peak: c_double, fwhm: c_double) -> landau_distribution {
    Distribution::from_peak_fwhm(peak, fwhm).into()
}

/// From the parameters of scipy.stats.landau.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_from_scipy(loc: c_double, scale: c_double) -> landau_distribution {
    Distribution::from_scipy(loc, scale).into()
}

/// From the parameters of boost::math::landau_distribution.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_from_boost(mu: c_double, c: c_double) -> landau_distribution {
    Distribution::from_boost(mu, c).into()
}

/// LANDAU_OK, or LANDAU_INVALID_ARGUMENT if d is refused.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_check(d: landau_distribution) -> i32 {
    super::status(d.checked().map(drop))
}

/// Where the density peaks: the most probable value.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_mode(d: landau_distribution) -> c_double {
    d.value(Distribution::mode)
}

/// Where the distribution function is 1/2.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_median(d: landau_distribution) -> c_double {
    d.value(Distribution::median)
}

/// The density's full width at half maximum.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_fwhm(d: landau_distribution) -> c_double {
    d.value(Distribution::fwhm)
}

/// The density, of unit area in x.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_density(d: landau_distribution, x: c_double) -> c_double {
    d.value(|d| d.density(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_density_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { d.array(Density, input, out, n) }
}

/// The distribution function.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_cdf(d: landau_distribution, x: c_double) -> c_double {
    d.value(|d| d.cdf(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_cdf_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { d.array(Cdf, input, out, n) }
}

/// The survival function.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_sf(d: landau_distribution, x: c_double) -> c_double {
    d.value(|d| d.sf(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_sf_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { d.array(Sf, input, out, n) }
}

/// The derivative of the density.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_derivative(d: landau_distribution, x: c_double) -> c_double {
    d.value(|d| d.derivative(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_derivative_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { d.array(Derivative, input, out, n) }
}

/// The mean of the distribution cut off at x.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_moment1(d: landau_distribution, x: c_double) -> c_double {
    d.value(|d| d.moment1(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_moment1_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { d.array(Moment1, input, out, n) }
}

/// The mean square of the distribution cut off at x.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_moment2(d: landau_distribution, x: c_double) -> c_double {
    d.value(|d| d.moment2(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_moment2_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { d.array(Moment2, input, out, n) }
}

/// The x where cdf(x) = p.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_quantile(d: landau_distribution, p: c_double) -> c_double {
    d.value(|d| d.quantile(p))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_quantile_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { d.array(QUANTILE, input, out, n) }
}

/// The x where sf(x) = p.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_isf(d: landau_distribution, p: c_double) -> c_double {
    d.value(|d| d.isf(p))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_isf_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { d.array(ISF, input, out, n) }
}

/// The logarithm of the density.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_log_density(d: landau_distribution, x: c_double) -> c_double {
    d.value(|d| d.log_density(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_log_density_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { d.array(LogDensity, input, out, n) }
}

/// The logarithm of the distribution function.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_log_cdf(d: landau_distribution, x: c_double) -> c_double {
    d.value(|d| d.log_cdf(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_log_cdf_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { d.array(LogCdf, input, out, n) }
}

/// The logarithm of the survival function.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_log_sf(d: landau_distribution, x: c_double) -> c_double {
    d.value(|d| d.log_sf(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_log_sf_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { d.array(LogSf, input, out, n) }
}

/// The cut-off at which the truncated mean equals `mean`.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_moment1_inverse(d: landau_distribution, mean: c_double) -> c_double {
    d.value(|d| d.moment1_inverse(mean))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_moment1_inverse_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { d.array(Moment1Inverse, input, out, n) }
}

/// A random value, as from landau_draw. It is always finite.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_draw(d: landau_distribution, uniform: c_double) -> c_double {
    d.value(|d| d.draw(uniform))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_draw_array(
    d: landau_distribution,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { super::array(d.checked(), input, out, n, |d, arrays| d.fill_draws(arrays)) }
}
