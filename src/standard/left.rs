//! The left tail, x ≤ −3, in u = e^(−x−1):
//!
//! ln φ = −u + ½ ln u + P(1/u) and ln Φ = −u − ½ ln u + Q(1/u), with polynomials P and Q.

use crate::kernel::{exp, polynomial};
use crate::math;
use crate::tables::{cdf, density};

/// The largest −x − 1 whose exponential is finite.
const LARGEST_LOG: f64 = 709.782712893384;

/// 1/u, or a negligible number where it would underflow.
#[inline(always)]
pub fn inverse_u(x: f64) -> f64 {
    exp((x + 1.0).max(-100.0))
}

#[inline(always)]
fn logarithm(x: f64, power_of_u: f64, coefficients: &[f64]) -> f64 {
    let log_u = -x - 1.0;
    if log_u > LARGEST_LOG {
        return f64::NEG_INFINITY;
    }
    let u = exp(log_u);
    (power_of_u * log_u + polynomial(1.0 / u, coefficients)) - u
}

/// ln φ, to 1.1 ULP left of −7.6875.
#[inline(always)]
pub fn log_density(x: f64) -> f64 {
    logarithm(x, 0.5, &density::FAR_LEFT)
}

/// ln Φ, likewise.
#[inline(always)]
pub fn log_cdf(x: f64) -> f64 {
    logarithm(x, -0.5, &cdf::FAR_LEFT)
}

/// (p(a) − p(b))/(a − b), without the cancellation.
fn divided_difference(a: f64, b: f64, coefficients: &[f64]) -> f64 {
    let step = |(value, difference): (f64, f64), &c: &f64| (value * a + c, difference * b + value);
    coefficients.iter().rev().fold((0.0, 0.0), step).1
}

/// Ratios of the functions near one point, accurate even where the functions underflow.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Anchor {
    pub u: f64,
}

impl Anchor {
    /// Left of −700 the distribution below `x` is narrower than 10⁻³⁰³, and is taken as it is at −700.
    pub fn new(x: f64) -> Self {
        Self { u: math::exp((-x - 1.0).min(699.0)) }
    }

    /// φ/Φ.
    pub fn hazard(self) -> f64 {
        let v = 1.0 / self.u;
        self.u * math::exp(polynomial(v, &density::FAR_LEFT) - polynomial(v, &cdf::FAR_LEFT))
    }

    /// φ′/φ.
    pub fn log_density_slope(self) -> f64 {
        let v = 1.0 / self.u;
        self.u - 0.5 + v * divided_difference(v, v, &density::FAR_LEFT)
    }

    /// ln φ(x − `distance`) − ln φ(x).
    pub fn log_density_ratio(self, distance: f64) -> f64 {
        self.log_ratio(distance, 0.5, &density::FAR_LEFT)
    }

    /// ln Φ(x − `distance`) − ln Φ(x).
    pub fn log_cdf_ratio(self, distance: f64) -> f64 {
        self.log_ratio(distance, -0.5, &cdf::FAR_LEFT)
    }

    fn log_ratio(self, distance: f64, power_of_u: f64, coefficients: &[f64]) -> f64 {
        let v = 1.0 / self.u;
        if distance > LARGEST_LOG - math::log(self.u) {
            return f64::NEG_INFINITY;
        }
        let growth = math::expm1(distance);
        let further = v / (1.0 + growth);
        let change = -further * growth * divided_difference(v, further, coefficients);
        power_of_u * distance - self.u * growth + change
    }
}
