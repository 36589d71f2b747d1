//! The convolution by the trapezoid rule on a lattice, which converges geometrically.
//!
//! Gaussians compose: smearing by s is smearing by s₀ and then by τ = √(s² − s₀²). Each octave of s has
//! a table that is already smeared by its s₀, and so smooth that about a hundred points serve any s.
//! Beyond the last octave s₀ = s/√2, and the table is a series in 1/s₀.

use super::Quantity;
use crate::math;
use crate::tables::gauss::*;
use core::f64::consts::FRAC_1_SQRT_2;

/// It leaves out under 10⁻¹⁴ of a sum that is at least 10⁻³ of the lattice's largest value.
const SHORT_REACH: f64 = 9.0;
const WIDE_POINTS: usize = WIDE_NORMAL_SF.len();

pub struct Lattice<'a> {
    /// τ².
    pub variance: f64,
    pub start: f64,
    pub step: f64,
    limit: f64,
    /// Right of `foot` a window needs only this reach. To the left the lattice is steep, and needs `REACH`.
    pub foot: f64,
    pub reach: f64,
    pub values: &'a [f64],
    /// As for the survival function; the others are 0 there.
    pub is_one_before_start: bool,
}

impl Lattice<'_> {
    #[inline(always)]
    pub fn serves(&self, lambda: f64) -> bool {
        lambda < self.limit
    }
}

/// Calls `f` with the lattice for `s`. That of an `s` too small to have its own serves no argument.
#[inline(always)]
pub fn with<R>(quantity: Quantity, s: f64, f: impl FnOnce(&Lattice) -> R) -> R {
    let octave = (s.max(LEAST_RATIO).to_bits() >> 52) - (LEAST_RATIO.to_bits() >> 52);
    let Some(level) = LEVELS.get(octave as usize) else {
        return f(&wide(quantity, s, &mut [0.0; WIDE_POINTS]));
    };
    let values = match quantity {
        Quantity::Density | Quantity::LogDensity => level.values[0],
        Quantity::Cdf => level.values[1],
        Quantity::Sf => level.values[2],
    };
    let limit = if s < LEAST_RATIO { f64::NEG_INFINITY } else { level.limit };
    f(&Lattice {
        variance: rest_of(s.max(LEAST_RATIO), level.smear),
        start: level.start,
        step: level.step,
        limit,
        foot: -2.0 - 3.0 * s,
        reach: SHORT_REACH,
        values,
        is_one_before_start: quantity == Quantity::Sf,
    })
}

/// s² − s₀².
#[inline(always)]
fn rest_of(s: f64, smear: f64) -> f64 {
    (s - smear) * (s + smear)
}

/// The lattice beyond the last octave. `values` comes in as zeros.
#[inline(never)]
fn wide(quantity: Quantity, s: f64, values: &mut [f64; WIDE_POINTS]) -> Lattice<'_> {
    let smear = s * FRAC_1_SQRT_2;
    let inverse = 1.0 / smear;
    let (rows, first, sign, scale) = match quantity {
        Quantity::Density | Quantity::LogDensity => (&WIDE_DENSITY, &WIDE_DENSITY[0], 1.0, inverse),
        Quantity::Cdf => (&WIDE_CDF, &WIDE_CDF[0], 1.0, 1.0),
        Quantity::Sf => (&WIDE_CDF, &WIDE_NORMAL_SF, -1.0, 1.0),
    };
    for row in rows[1..].iter().rev() {
        values.iter_mut().zip(row).for_each(|(sum, c)| *sum = (*sum + c) * inverse);
    }
    values.iter_mut().zip(first).for_each(|(sum, c)| *sum = (c + sign * *sum) * scale);
    let start = math::log(smear) + smear * WIDE_START;
    Lattice {
        variance: rest_of(s, smear),
        start,
        step: smear * WIDE_STEP,
        limit: 16.0 * s,
        foot: -10.0 * s,
        reach: REACH,
        values,
        is_one_before_start: quantity == Quantity::Sf,
    }
}
