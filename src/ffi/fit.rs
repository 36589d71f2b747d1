//! The fit of a spectrum.

use super::fit_options::landau_fit_options;
use super::fit_result::landau_fit_result;
use super::{Unaligned, doubles, store};
use crate::fit::{Fit, FitData, FitOptions, Reason, Refusal, fit};
use libc::{c_double, size_t};

/// Runs `fit` with the options, and stores what comes of it.
unsafe fn run(
    options: *const landau_fit_options,
    result: *mut landau_fit_result,
    fit: impl FnOnce(&FitOptions) -> Result<Fit, Refusal>,
) -> i32 {
    let options =
        unsafe { options.as_ref() }.map_or(Some(FitOptions::default()), landau_fit_options::checked);
    let options = options.filter(|_| !result.is_null()).ok_or(Reason::BadOption.into());
    let outcome = landau_fit_result::from(options.and_then(|options| fit(&options)));
    let status = outcome.status;
    unsafe { store(result, outcome) };
    status
}

unsafe fn data<'a>(from: *const c_double, n: size_t) -> Result<&'a [Unaligned], Reason> {
    unsafe { doubles(from, n) }.or(Err(Reason::BadArray))
}

/// Fits Landau (x) Gauss to a histogram by Poisson likelihood, integrated over each bin. It finds the signal
/// peak, the polarity and the range itself, and frees the memory that it takes.
///
/// `edges` has bins + 1 increasing values. `variances` is null for counts, or for anything in proportion to
/// them. Otherwise it holds each bin's sum of squared weights, and contents may be negative. `options`
/// is null for the defaults.
///
/// Returns LANDAU_OK; LANDAU_POOR_FIT, with results; LANDAU_NO_PEAK; LANDAU_NOT_CONVERGED; or
/// LANDAU_INVALID_ARGUMENT for another null pointer, a value that is not finite, a content of 1e60 or more,
/// edges out of order, a negative variance or plain count, or an option out of its domain. The result's
/// `reason` says which.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_fit_histogram(
    edges: *const c_double,
    counts: *const c_double,
    variances: *const c_double,
    bins: size_t,
    options: *const landau_fit_options,
    result: *mut landau_fit_result,
) -> i32 {
    unsafe {
        run(options, result, |options| {
            let variances = data(variances, bins).ok();
            let (edges, counts) = (data(edges, bins.saturating_add(1))?, data(counts, bins)?);
            fit(FitData::Histogram { edges, counts, variances }, options)
        })
    }
}

/// The same for n single measurements, in any order. They may be whole ADC counts, and have far outliers.
/// Up to 400 events in the range are fitted unbinned, and more in bins of about 1/32 of the FWHM.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_fit_events(
    values: *const c_double,
    n: size_t,
    options: *const landau_fit_options,
    result: *mut landau_fit_result,
) -> i32 {
    unsafe { landau_fit_weighted_events(values, core::ptr::null(), n, options, result) }
}

/// The same with a weight of either sign for each measurement. `weights` is null if all are 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_fit_weighted_events(
    values: *const c_double,
    weights: *const c_double,
    n: size_t,
    options: *const landau_fit_options,
    result: *mut landau_fit_result,
) -> i32 {
    unsafe {
        run(options, result, |options| {
            fit(FitData::Events { values: data(values, n)?, weights: data(weights, n).ok() }, options)
        })
    }
}

/// The fitted curve at x, in entries for each unit of x. Multiply by a bin's width to draw it. It is NaN for
/// a fit without results.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_fit_curve(result: *const landau_fit_result, x: c_double) -> c_double {
    unsafe { result.as_ref() }.map_or(f64::NAN, |result| result.curve().at(x))
}

/// The entries that the fitted curve expects from a to b; NaN unless a <= b.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_fit_expected(
    result: *const landau_fit_result,
    a: c_double,
    b: c_double,
) -> c_double {
    unsafe { result.as_ref() }.map_or(f64::NAN, |result| result.curve().between(a, b))
}
