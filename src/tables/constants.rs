//! Special points of the distribution.
//!
//! Made by `scripts/generate.sh`. Do not edit.

use crate::kernel::Pair;

/// Where the density peaks.
pub const MODE: Pair = Pair { hi: -2.227829812564085e-1, lo: -7.477581698620852e-18 };

/// Where Φ = ½.
pub const MEDIAN: f64 = 1.3557804209908013e0;

/// The density's full width at half maximum.
pub const FWHM: f64 = 4.018645712562254e0;

/// Euler's constant less 1.
pub const GAMMA_LESS_ONE: Pair = Pair { hi: -4.2278433509846713e-1, lo: -4.942915152430645e-18 };
