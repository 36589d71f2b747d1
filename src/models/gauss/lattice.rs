//! The convolution by the trapezoid rule on a lattice, which converges geometrically.
//!
//! Gaussians compose: smearing by s is smearing by s₀ and then by τ = √(s² − s₀²). Each octave of s has
//! a table that is already smeared by its s₀, and so smooth that about a hundred points serve any s.
//! Beyond the last octave s₀ = s/√2, and the table is a series in 1/s₀.

use super::Quantity;
use crate::kernel::{Lanes, WIDEST, exp};
use crate::math;
use crate::tables::gauss::*;
use core::f64::consts::{FRAC_1_SQRT_2, TAU};

const WIDE_POINTS: usize = WIDE_NORMAL_SF.len();
/// Longer than any window.
static ONES: [f64; 192] = [1.0; 192];

pub struct Lattice<'a> {
    smear: f64,
    start: f64,
    step: f64,
    limit: f64,
    values: &'a [f64],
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
    f(&Lattice { smear: level.smear, start: level.start, step: level.step, limit, values })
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
    Lattice { smear, start, step: smear * WIDE_STEP, limit: 16.0 * s, values }
}

/// The Gaussian of width τ over a lattice. Distances are in lattice steps.
pub struct Window<'a> {
    lattice: &'a Lattice<'a>,
    per_step: f64,
    /// The weight of a point at distance d is `height`·exp(−`rate`·d²).
    rate: f64,
    height: f64,
    reach: f64,
    /// From one group of eight points to the next, the ratio of weights changes by this factor.
    curvature: f64,
}

impl<'a> Window<'a> {
    #[inline(always)]
    pub fn new(lattice: &'a Lattice, s: f64) -> Self {
        let s = s.max(LEAST_RATIO);
        let per_step = 1.0 / lattice.step;
        let variance = (s - lattice.smear) * (s + lattice.smear);
        let rate = 0.5 * lattice.step * lattice.step / variance;
        let width = variance.sqrt() * per_step;
        let (height, reach) = (1.0 / (TAU.sqrt() * width), REACH * width);
        Self { lattice, per_step, rate, height, reach, curvature: exp(-128.0 * rate) }
    }

    #[inline(always)]
    pub fn serves(&self, lambda: f64) -> bool {
        lambda < self.lattice.limit
    }

    #[inline(always)]
    fn position(&self, lambda: f64) -> f64 {
        (lambda - self.lattice.start) * self.per_step
    }

    /// The convolution at `lambda` and, if `DERIVATIVES`, its first two derivatives in λ.
    #[inline(always)]
    pub fn sum<V: Lanes, const DERIVATIVES: bool>(&self, lambda: f64) -> [f64; 3] {
        self.sum_over::<V, DERIVATIVES>(self.lattice.values, self.position(lambda))
    }

    /// The weight of the points before the lattice's first, where the survival function is 1.
    #[inline(always)]
    pub fn weight_before_start<V: Lanes>(&self, lambda: f64) -> f64 {
        let mirrored = -1.0 - self.position(lambda);
        if mirrored < -self.reach { 0.0 } else { self.sum_over::<V, false>(&ONES, mirrored)[0] }
    }

    /// Point i goes to sum i mod 8 whatever the vector width, so the bits do not depend on it.
    #[inline(always)]
    fn sum_over<V: Lanes, const DERIVATIVES: bool>(&self, values: &[f64], position: f64) -> [f64; 3] {
        const OFFSETS: [f64; WIDEST] = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0];
        let first = (position - self.reach + 1.0) as u32;
        let groups = values.get(first as usize..).unwrap_or_default().as_chunks::<WIDEST>().0;
        let count = (self.reach * (2.0 / WIDEST as f64)) as u32 + 1;
        let mut sums = [[0.0; WIDEST]; 3];
        for part in 0..WIDEST / V::COUNT {
            let lane = part * V::COUNT;
            let mut d = V::load(&OFFSETS[lane..]) + V::splat(f64::from(first) - position);
            let mut weight = exp(d * d * V::splat(-self.rate));
            let mut ratio = exp((d + V::splat(4.0)) * V::splat(-16.0 * self.rate));
            let [mut zeroth, mut slope, mut bend] = [V::splat(0.0); 3];
            for group in groups.iter().take(count as usize) {
                let value = V::load(&group[lane..]);
                zeroth = value.fma(weight, zeroth);
                if DERIVATIVES {
                    let moment = value * weight * d;
                    (slope, bend, d) = (slope + moment, moment.fma(d, bend), d + V::splat(8.0));
                }
                weight = weight * ratio;
                ratio = ratio * V::splat(self.curvature);
            }
            zeroth.store(&mut sums[0][lane..]);
            slope.store(&mut sums[1][lane..]);
            bend.store(&mut sums[2][lane..]);
        }
        let [zeroth, slope, bend] = [total(sums[0]), total(sums[1]), total(sums[2])];
        let factor = 2.0 * self.rate * self.per_step * self.height;
        [zeroth * self.height, slope * factor, (2.0 * self.rate * bend - zeroth) * factor * self.per_step]
    }
}

#[inline(always)]
fn total([a, b, c, d, e, f, g, h]: [f64; WIDEST]) -> f64 {
    ((a + e) + (c + g)) + ((b + f) + (d + h))
}
