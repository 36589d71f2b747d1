//! The far left tail, by the saddle-point expansion of 1/(2πi) ∫ zᵖ exp(λz + z ln z + s²z²/2) dz.
//!
//! The saddle is at ln z + s²z = −λ − 1. With N = z(1 + s²z) and β = z/N the integral is
//! zᵖ⁺¹ exp(−z − s²z²/2)/√(2πN) times a series in 1/N whose coefficients are polynomials in β.

use crate::math;
use crate::tables::gauss::{DEPTH, SADDLE_CDF, SADDLE_CURVATURE, SADDLE_DENSITY, SADDLE_SLOPE};
use core::f64::consts::TAU;

/// Whether z + s²z²/2 > `DEPTH`, so that the series reaches full accuracy.
#[inline(always)]
pub fn serves(lambda: f64, s: f64) -> bool {
    lambda < -5.0 - 3.0 * s && {
        let z = 2.0 * DEPTH / (1.0 + (1.0 + 2.0 * DEPTH * s * s).sqrt());
        lambda < -1.0 - math::log(z) - s * s * z
    }
}

pub struct Saddle {
    z: f64,
    s: f64,
    beta: f64,
    /// z + s²z²/2.
    depth: f64,
}

impl Saddle {
    /// `None` if even the logarithm of the density overflows.
    pub fn new(lambda: f64, s: f64) -> Option<Self> {
        let target = -lambda - 1.0;
        // y = s²z solves y + ln y = b; these first guesses are within 12%.
        let b = target + 2.0 * math::log(s.max(f64::MIN_POSITIVE));
        let mut z = if b > 1.5 {
            (b - math::log(b) * (1.0 - 1.0 / b)) / s / s
        } else {
            math::exp(target - 1.0 / (math::exp((-b).min(700.0)) + 0.6))
        };
        for _ in 0..6 {
            let y = s * (s * z);
            let change = (target - math::log(z) - y) / (1.0 + y);
            z += z * change;
            if change.abs() < 1e-8 {
                break;
            }
        }
        let y = s * (s * z);
        let depth = z * (1.0 + 0.5 * y);
        depth.is_finite().then_some(Self { z, s, beta: 1.0 / (1.0 + y), depth })
    }

    fn series(&self, rows: &[&[f64]]) -> f64 {
        let in_beta = |row: &[f64]| row.iter().rev().fold(0.0, |sum, c| sum * self.beta + c);
        let inverse_n = self.beta / self.z;
        rows.iter().rev().fold(0.0, |sum, row| sum * inverse_n + in_beta(row))
    }

    /// z/√(2πN).
    fn prefactor(&self) -> f64 {
        (self.z * self.beta / TAU).sqrt()
    }

    pub fn log_density(&self) -> f64 {
        math::log(self.prefactor() * self.series(&SADDLE_DENSITY)) - self.depth
    }

    pub fn density(&self) -> f64 {
        math::exp(-self.depth) * (self.prefactor() * self.series(&SADDLE_DENSITY))
    }

    pub fn cdf(&self) -> f64 {
        math::exp(-self.depth) * (self.prefactor() / self.z * self.series(&SADDLE_CDF))
    }

    /// The derivatives of the log density in λ and in s.
    pub fn log_derivatives(&self) -> [f64; 2] {
        let scale = self.z / self.series(&SADDLE_DENSITY);
        [scale * self.series(&SADDLE_SLOPE), self.s * self.z * scale * self.series(&SADDLE_CURVATURE)]
    }
}
