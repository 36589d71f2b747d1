//! Special points of the distribution.
//!
//! Made by `scripts/generate.sh`. Do not edit.

/// Where the density peaks.
pub const MODE: f64 = -2.227829812564085e-1;

/// Where Φ = ½.
pub const MEDIAN: f64 = 1.3557804209908013e0;

/// The density's full width at half maximum.
pub const FWHM: f64 = 4.018645712562254e0;

/// Euler's constant less 1.
pub const GAMMA_LESS_ONE: f64 = -4.2278433509846713e-1;
