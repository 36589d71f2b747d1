//! The paper's series.

use super::{LANDAU_INVALID_ARGUMENT, LANDAU_NOT_CONVERGED, LANDAU_OK, store};
use crate::series::{Regime, SeriesFunction};
use libc::c_double;

/// The functions of landau_series.
pub const LANDAU_DENSITY: i32 = 0;
pub const LANDAU_CDF: i32 = 1;
pub const LANDAU_MOMENT1: i32 = 2;
pub const LANDAU_MOMENT2: i32 = 3;

/// The regimes of landau_series: powers of x up to x = 4.5, and powers of 1/(x - i pi) beyond.
pub const LANDAU_PERTURBATIVE: i32 = 0;
pub const LANDAU_NONPERTURBATIVE: i32 = 1;

/// A value from landau_series.
#[repr(C)]
pub struct landau_series_result {
    /// The best value; NaN where the series has no correct digit.
    pub value: c_double,
    /// A bound on its absolute error, from truncation and rounding.
    pub error: c_double,
    /// Terms of the outer sum.
    pub terms: i32,
    /// LANDAU_PERTURBATIVE or LANDAU_NONPERTURBATIVE.
    pub regime: i32,
}

/// Sums the series of Marucho, Garcia Canal and Fanchiotti for `function` at x, to a relative
/// `tolerance`. Where |moment1| < 0.001, next to its zero, the tolerance is relative to 0.001.
///
/// Returns LANDAU_OK if the tolerance was met, and LANDAU_NOT_CONVERGED with the best value if not.
/// An unknown function, a NaN, a tolerance that is not positive or a null pointer gives
/// LANDAU_INVALID_ARGUMENT, and NaN in `result`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_series(
    function: i32,
    x: c_double,
    tolerance: c_double,
    result: *mut landau_series_result,
) -> i32 {
    let function = match function {
        LANDAU_DENSITY => Some(SeriesFunction::Density),
        LANDAU_CDF => Some(SeriesFunction::Cdf),
        LANDAU_MOMENT1 => Some(SeriesFunction::Moment1),
        LANDAU_MOMENT2 => Some(SeriesFunction::Moment2),
        _ => None,
    };
    let sum = function.and_then(|function| crate::series::series(function, x, tolerance).ok());
    let Some(sum) = sum.filter(|_| !result.is_null()) else {
        unsafe {
            store(result, landau_series_result { value: f64::NAN, error: f64::NAN, terms: 0, regime: 0 })
        };
        return LANDAU_INVALID_ARGUMENT;
    };
    let regime =
        if sum.regime == Regime::Perturbative { LANDAU_PERTURBATIVE } else { LANDAU_NONPERTURBATIVE };
    let terms = sum.terms as i32;
    unsafe { store(result, landau_series_result { value: sum.value, error: sum.error, terms, regime }) };
    if sum.converged { LANDAU_OK } else { LANDAU_NOT_CONVERGED }
}
