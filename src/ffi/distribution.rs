//! Location and scale.

use crate::error::Error;
use crate::models::Distribution;
use crate::models::Placement;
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

    /// Its functions check the fields themselves, off their quick path.
    pub(super) fn placement(self) -> Placement {
        Placement { location: self.location, xi: self.xi }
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

/// The same, by the name that every distribution has for it.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_peak(d: landau_distribution) -> c_double {
    d.value(Distribution::peak)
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

/// The probability of a value from a to b, with a small relative error however narrow or far out the
/// bin is. It is never negative, and NaN unless a <= b.
#[unsafe(no_mangle)]
pub extern "C" fn landau_distribution_probability(
    d: landau_distribution,
    a: c_double,
    b: c_double,
) -> c_double {
    d.value(|d| d.probability(a, b))
}

/// Stores the probability of each of n bins. `edges` has n + 1 values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_distribution_bin_probabilities(
    d: landau_distribution,
    edges: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { super::bins(d.checked(), edges, out, n) }
}
