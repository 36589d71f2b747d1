//! The saddle-point expansion of the inverse Laplace transform
//!
//! ```text
//! I_p(λ) = 1/(2πi) ∫ ζᵖ exp(λζ + ζ ln ζ + s²ζ²/2) dζ.
//! ```
//!
//! I₋₁ is the distribution function F, I₀ the density f, I₁ = f′ and I₂ = f″. The exponent is least at
//! the real ζ = z with ln z + y = −λ − 1, where y = s²z. Its value there is minus the depth
//! D = z(1 + y/2). With ζ = z(1 + w), its curvature in w is N = z(1 + y), so w is a narrow Gaussian and
//!
//! ```text
//! I_p = z^(p+1) e^−D/√(2πN) · (1 + R_p/N).
//! ```
//!
//! R_p is a series in 1/N, whose coefficients are polynomials in β = 1/(1 + y). A derivative in xi
//! brings down the factor ζ(ln ζ + 1 + mode). Its part ln(1 + w) has series of its own.

use super::depth::Depth;
use crate::kernel::quotient;
use crate::math;
use crate::models::common::likelihood::LARGE;
use crate::models::common::scale::LEFTMOST;
use crate::models::common::shape::{Score, add};
use crate::tables::constants::MODE;
use crate::tables::left_tail::{CDF, CDF_BY_XI, CURVATURE, DENSITY, DENSITY_BY_XI, DEPTH, SLOPE};
use core::f64::consts::TAU;

/// Whether D > `DEPTH`, so that the series reach full accuracy.
#[inline(always)]
pub fn serves(lambda: f64, s: f64) -> bool {
    // The first test only spares most callers the second, which solves D = DEPTH for z.
    lambda < -5.0 - 3.0 * s && {
        let z = 2.0 * DEPTH / (1.0 + (1.0 + 2.0 * DEPTH * s * s).sqrt());
        lambda < -1.0 - math::log(z) - s * s * z
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Of {
    Cdf,
    Density,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Saddle {
    pub s: f64,
    pub y: f64,
    /// z may be infinite, but its logarithm never is.
    pub z: f64,
    pub log_z: f64,
}

/// The y with y + ln y = `b`, by Newton's method from a guess that is within 12%.
fn solve_for_y(b: f64) -> f64 {
    let mut y = if b > 1.5 {
        b - math::log(b) * (1.0 - 1.0 / b)
    } else {
        let b = b.max(-700.0);
        math::exp(b - 1.0 / (math::exp(-b) + 0.6))
    };
    for _ in 0..6 {
        let change = (b.max(-700.0) - math::log(y) - y) / (1.0 + y);
        y += y * change;
        if change.abs() < 1e-8 {
            break;
        }
    }
    if b < -700.0 { 0.0 } else { y }
}

impl Saddle {
    pub fn new(lambda: f64, s: f64) -> Self {
        let target = -lambda.max(LEFTMOST) - 1.0;
        let log_s = math::log(s.max(f64::MIN_POSITIVE));
        let y = if s < f64::MIN_POSITIVE { 0.0 } else { solve_for_y(target + 2.0 * log_s) };
        if y < 1.0 {
            Self { s, y, z: math::exp_or_infinity(target - y), log_z: target - y }
        } else {
            Self { s, y, z: quotient(quotient(y, s), s), log_z: math::log(y) - 2.0 * log_s }
        }
    }

    fn beta(&self) -> f64 {
        1.0 / (1.0 + self.y)
    }

    /// 1/N.
    fn narrowness(&self) -> f64 {
        self.beta() / self.z
    }

    fn series(&self, rows: &[&[f64]]) -> f64 {
        let (beta, narrowness) = (self.beta(), self.narrowness());
        let in_beta = |row: &[f64]| row.iter().rev().fold(0.0, |sum, c| sum * beta + c);
        rows.iter().rev().fold(0.0, |sum, row| sum * narrowness + in_beta(row))
    }

    /// xi·∂/∂xi brings down z times this.
    pub fn stretch(&self) -> f64 {
        self.log_z + 1.0 + MODE
    }

    pub fn depth(&self) -> Depth {
        Depth { z: self.z, log_z: self.log_z, y: self.y, s: self.s, stretch: self.stretch() }
    }

    /// F or f.
    pub fn value(&self, of: Of) -> f64 {
        let depth = self.depth().value();
        if depth > 750.0 {
            return 0.0;
        }
        let (rows, power) = if of == Of::Cdf { (&CDF, 1.0) } else { (&DENSITY, self.z) };
        let narrowness = self.narrowness();
        math::exp(-depth) * (power * (narrowness / TAU).sqrt() * (1.0 + narrowness * self.series(rows)))
    }

    /// The score of ln F or ln f without that of −D.
    pub fn slow_score(&self, of: Of) -> Score {
        let (rows, power) = match of {
            Of::Cdf => ([&CDF, &DENSITY, &SLOPE, &CDF_BY_XI], -0.5),
            Of::Density => ([&DENSITY, &SLOPE, &CURVATURE, &DENSITY_BY_XI], 0.5),
        };
        let [own, first, second, by_xi] = rows.map(|rows| self.series(rows));
        let correction = self.narrowness() * own;
        let log = power * self.log_z - 0.5 * (math::log1p(self.y) + math::log(TAU)) + math::log1p(correction);
        // I_(p+1)/I_p = z + β(R_(p+1) − R_p)/(1 + R_p/N), and the z belongs to the depth.
        let weight = self.beta() / (1.0 + correction);
        let by_lambda = weight * (first - own);
        // Blurring obeys the heat equation, ∂/∂s = s·∂²/∂λ².
        let by_sigma = Depth::over_s(self.y * weight * (second - own), self.s);
        [log, -by_lambda, self.stretch() * by_lambda + weight * by_xi, by_sigma]
    }

    /// The score of ln F or ln f. Where that is −∞, the derivatives are NaN.
    pub fn score(&self, of: Of) -> Score {
        let large = self.depth().score();
        if large[0].is_finite() { add(large, self.slow_score(of)) } else { large }
    }

    /// The score of ln f for a likelihood.
    pub fn finite_score(&self) -> Score {
        self.depth().soft_score(self.slow_score(Of::Density)).map(|y| y.clamp(-LARGE, LARGE))
    }
}
