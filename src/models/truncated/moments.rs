//! The mean and the variance of a truncated Landau distribution.
//!
//! A wide range takes differences of the truncated moments. Those cancel for a narrow range and in the
//! left tail, which take a quadrature instead.

use super::Truncated;
use crate::kernel::evaluate;
use crate::math;
use crate::standard::left::Anchor;
use crate::standard::{Cdf, LogDensity, Moment1, Moment2};
use crate::tables::constants::MODE;
use crate::tables::quadrature::{LEGENDRE_8_NODES, LEGENDRE_8_WEIGHTS};

const PANELS: u8 = 16;
/// The quadrature ends where the density has fallen by this exponent.
const DEPTH: f64 = 45.0;

impl Truncated {
    /// The mean; +∞ if the range has no upper end.
    #[must_use]
    pub fn mean(&self) -> f64 {
        self.mean_and_variance().0
    }

    /// The variance; +∞ if the range has no upper end.
    #[must_use]
    pub fn variance(&self) -> f64 {
        self.mean_and_variance().1
    }

    fn mean_and_variance(&self) -> (f64, f64) {
        let (a, b, width) = (self.lambda(self.lo), self.lambda(self.hi), self.span(self.lo, self.hi));
        if b == f64::INFINITY {
            (b, b)
        } else if b <= -2.0 {
            self.by_quadrature(b, width.min(math::log1p(DEPTH / Anchor::new(b).u)))
        } else if width <= 2.0 + 0.5 * a.max(0.0) {
            self.by_quadrature(b, width)
        } else {
            self.by_moments(a.max(-8.0), b)
        }
    }

    fn by_moments(&self, a: f64, b: f64) -> (f64, f64) {
        let (below_a, below_b) = (evaluate(Cdf, a), evaluate(Cdf, b));
        let first = evaluate(Moment1, b) * below_b - evaluate(Moment1, a) * below_a;
        let second = evaluate(Moment2, b) * below_b - evaluate(Moment2, a) * below_a;
        let mean = first / self.mass;
        (self.mpv + self.xi * (mean - MODE), self.xi * (second - first * mean) * (self.xi / self.mass))
    }

    /// Integrates over λ = `b` − `width`·t, for t from 0 to 1.
    fn by_quadrature(&self, b: f64, width: f64) -> (f64, f64) {
        let log_ratio = |distance: f64| match self.anchor {
            Some(anchor) => anchor.log_density_ratio(distance),
            None => evaluate(LogDensity, b - distance) - evaluate(LogDensity, b),
        };
        let [mut total, mut first, mut second] = [0.0; 3];
        for panel in 0..PANELS {
            for (node, weight) in LEGENDRE_8_NODES.iter().zip(LEGENDRE_8_WEIGHTS) {
                let t = (f64::from(panel) + node) / f64::from(PANELS);
                let weight = weight * math::exp(log_ratio(width * t));
                total += weight;
                first += weight * t;
                second += weight * t * t;
            }
        }
        let (mean, length) = (first / total, self.xi * width);
        (self.hi - length * mean, length * (second / total - mean * mean) * length)
    }
}
