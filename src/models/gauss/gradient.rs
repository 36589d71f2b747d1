//! Derivatives in mpv, xi and sigma.
//!
//! They follow from those in λ and s by the chain rule, and ∂/∂s = s·∂²/∂λ² as for any Gaussian blur.

use super::lattice::{self, Lattice};
use super::saddle::{self, Saddle};
use super::window::OneSum;
use super::{Gauss, Quantity, hermite};
use crate::kernel::run;
use crate::standard::log_density_slope;
use crate::tables::constants::MODE;

impl Gauss {
    /// The derivatives of the density in mpv, xi and sigma.
    #[must_use]
    pub fn density_gradient(&self, x: f64) -> [f64; 3] {
        self.density_with_gradient(x).1
    }

    pub(crate) fn density_with_gradient(&self, x: f64) -> (f64, [f64; 3]) {
        let density = self.density(x);
        if density == 0.0 {
            return (density, [0.0; 3]);
        }
        (density, self.log_density_gradient(x).map(|slope| slope * density))
    }

    /// The derivatives of the log density in mpv, xi and sigma; NaN where it is −∞.
    #[must_use]
    pub fn log_density_gradient(&self, x: f64) -> [f64; 3] {
        let lambda = self.lambda(x);
        let [by_lambda, by_s] = self.log_derivatives(lambda);
        // Each term may be twice the log density, and overflow where their sum does not.
        let stretch = 4.0 * (0.25 * (lambda - MODE) * by_lambda + 0.25 * self.s * by_s);
        [-by_lambda, -(1.0 + stretch), by_s].map(|slope| slope / self.xi)
    }

    /// The derivatives of the distribution function in mpv, xi and sigma.
    #[must_use]
    pub fn cdf_gradient(&self, x: f64) -> [f64; 3] {
        let (lambda, density) = (self.lambda(x), self.density(x));
        if density == 0.0 {
            return [0.0; 3];
        }
        let by_s = self.s * self.log_derivatives(lambda)[0];
        [-1.0, -(lambda - MODE + self.s * by_s), by_s].map(|slope| slope * density)
    }

    /// The derivatives of the log density in λ and in s.
    pub(super) fn log_derivatives(&self, lambda: f64) -> [f64; 2] {
        let s = self.s;
        if !lambda.is_finite() {
            return [f64::NAN; 2];
        }
        if saddle::serves(lambda, s) {
            return Saddle::new(lambda, s).map_or([f64::NAN; 2], |saddle| saddle.log_derivatives());
        }
        if self.is_plain_at(lambda) {
            return [log_density_slope(lambda), if s == 0.0 { 0.0 } else { 6.0 * s / lambda / lambda }];
        }
        let on = |lattice: &Lattice| lattice.serves(lambda).then(|| run(OneSum::<true>, lattice, lambda));
        match lattice::with(Quantity::Density, s, on) {
            Some([density, slope, curvature]) => [slope / density, s * curvature / density],
            None => {
                let density = hermite::value(Quantity::Density, lambda, s);
                hermite::derivatives(lambda, s).map(|slope| slope / density)
            }
        }
    }
}
