//! The Landau distribution restricted to a range.

use super::distribution::landau_distribution;
use super::{array, status, store};
use crate::{Error, Truncated};
use libc::{c_double, size_t};

/// The Landau distribution restricted to [lo, hi]. Either end may be infinite.
///
/// Fill in the fields, or use a constructor. If landau_truncated_check refuses them, every function
/// gives NaN. A constructor that refuses its arguments sets all fields to NaN.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct landau_truncated {
    /// The true peak of the Landau distribution, which may lie outside the range.
    pub mpv: c_double,
    pub xi: c_double,
    pub lo: c_double,
    pub hi: c_double,
}

impl From<Result<Truncated, Error>> for landau_truncated {
    fn from(t: Result<Truncated, Error>) -> Self {
        let [mpv, xi, lo, hi] = t.map_or([f64::NAN; 4], |t| [t.mpv(), t.xi(), t.lo(), t.hi()]);
        Self { mpv, xi, lo, hi }
    }
}

impl landau_truncated {
    fn checked(self) -> Result<Truncated, Error> {
        Truncated::new(self.mpv, self.xi, self.lo, self.hi)
    }

    fn value(self, f: impl FnOnce(&Truncated) -> f64) -> c_double {
        self.checked().as_ref().map_or(f64::NAN, f)
    }
}

/// A double of any alignment.
#[repr(C, packed)]
#[derive(Clone, Copy)]
struct Unaligned(c_double);

impl From<Unaligned> for f64 {
    fn from(value: Unaligned) -> Self {
        value.0
    }
}

/// d restricted to [lo, hi].
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_from_distribution(
    d: landau_distribution,
    lo: c_double,
    hi: c_double,
) -> landau_truncated {
    d.checked().and_then(|d| Truncated::from_distribution(d, lo, hi)).into()
}

/// d cut off on the right where its mean becomes `mean`.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_from_mean(d: landau_distribution, mean: c_double) -> landau_truncated {
    d.checked().and_then(|d| Truncated::from_mean(d, mean)).into()
}

/// LANDAU_OK; LANDAU_INVALID_ARGUMENT for a NaN, an infinite mpv, or xi not positive and finite; or
/// LANDAU_EMPTY_RANGE unless lo < hi, by enough for a double to hold the range's probability.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_check(t: landau_truncated) -> i32 {
    status(t.checked().map(drop))
}

/// The density, of unit area in the range and 0 outside it.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_density(t: landau_truncated, x: c_double) -> c_double {
    t.value(|t| t.density(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_truncated_density_array(
    t: landau_truncated,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { array(t.checked(), input, out, n, |t, arrays| t.fill_densities(arrays)) }
}

/// The logarithm of the density; -infinity outside the range.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_log_density(t: landau_truncated, x: c_double) -> c_double {
    t.value(|t| t.log_density(x))
}

/// The probability of a value below x.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_cdf(t: landau_truncated, x: c_double) -> c_double {
    t.value(|t| t.cdf(x))
}

/// The probability of a value above x.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_sf(t: landau_truncated, x: c_double) -> c_double {
    t.value(|t| t.sf(x))
}

/// The probability of a value from a to b, with a small relative error however narrow or far out
/// the bin is. It is NaN if a > b.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_probability(t: landau_truncated, a: c_double, b: c_double) -> c_double {
    t.value(|t| t.probability(a, b))
}

/// The mean; +infinity if the range has no upper end, which is when (hi - mpv) / xi is infinite.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_mean(t: landau_truncated) -> c_double {
    t.value(Truncated::mean)
}

/// The variance; +infinity if the range has no upper end.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_variance(t: landau_truncated) -> c_double {
    t.value(Truncated::variance)
}

/// A random value, as from landau_draw. It is finite and within the range.
#[unsafe(no_mangle)]
pub extern "C" fn landau_truncated_draw(t: landau_truncated, uniform: c_double) -> c_double {
    t.value(|t| t.draw(uniform))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_truncated_draw_array(
    t: landau_truncated,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { array(t.checked(), input, out, n, |t, arrays| t.fill_draws(arrays)) }
}

/// Stores the negative log-likelihood of n measurements in *nll, and its derivatives in mpv and xi in
/// gradient[0] and [1]. Either pointer may be null. The results are always finite: left of
/// lambda = -600, where they are about to overflow, they grow only with the logarithm of the distance.
///
/// Returns what landau_truncated_check does, or LANDAU_OUTSIDE_RANGE for a measurement that is NaN,
/// infinite or outside the range. The results are NaN unless it returns LANDAU_OK.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_truncated_nll(
    t: landau_truncated,
    input: *const c_double,
    n: size_t,
    nll: *mut c_double,
    gradient: *mut c_double,
) -> i32 {
    let result = t.checked().and_then(|t| match n {
        0 => t.nll::<Unaligned>(&[]),
        _ if input.is_null() => Err(Error::InvalidArgument),
        _ => t.nll(unsafe { core::slice::from_raw_parts(input.cast::<Unaligned>(), n) }),
    });
    unsafe {
        store(nll, result.map_or(f64::NAN, |likelihood| likelihood.nll));
        store(gradient.cast(), result.map_or([f64::NAN; 2], |likelihood| likelihood.gradient));
    }
    status(result.map(drop))
}
