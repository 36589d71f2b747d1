//! A depth D = z(1 + y/2), and the score of −D. The symbols are those of [`super::saddle`].
//!
//! D overflows left of λ = −710, but a minimiser that strays there needs a finite value and a slope
//! that leads back. So in a likelihood, a depth with L = ln D above L₀ counts as e^L₀·(1 + ln(1 + L − L₀)).
//! That joins smoothly, and still rises however far the parameters go.

use crate::kernel::{product, quotient};
use crate::math;
use crate::models::common::shape::{Score, add};

/// L₀. The Landau distribution reaches it at λ = −600, where D is 10²⁶⁰.
const SOFT: f64 = 599.0;

pub struct Depth {
    /// z may be infinite, but its logarithm never is.
    pub z: f64,
    pub log_z: f64,
    pub y: f64,
    pub s: f64,
    /// −xi·∂D/∂xi, over z.
    pub stretch: f64,
}

impl Depth {
    /// `value`/`s`, for a value that vanishes as s².
    pub fn over_s(value: f64, s: f64) -> f64 {
        if value == 0.0 { 0.0 } else { quotient(value, s) }
    }

    pub fn value(&self) -> f64 {
        product(self.z, 1.0 + 0.5 * self.y)
    }

    /// dD/dλ = −z, and ∂D/∂s = −s·z².
    fn score_with(&self, value: f64, z: f64) -> Score {
        [-value, -z, product(z, self.stretch), Self::over_s(product(z, self.y), self.s)]
    }

    /// The derivatives are NaN where D is infinite.
    pub fn score(&self) -> Score {
        match self.value() {
            f64::INFINITY => [f64::NEG_INFINITY, f64::NAN, f64::NAN, f64::NAN],
            value => self.score_with(value, self.z),
        }
    }

    /// The score for a likelihood, with that of the `slow` factor unless the depth dwarfs it.
    pub fn soft_score(&self, slow: Score) -> Score {
        let excess = self.log_z + math::log1p(0.5 * self.y) - SOFT;
        if excess <= 0.0 {
            return add(self.score(), slow);
        }
        let edge = math::exp(SOFT);
        self.score_with(edge * (1.0 + math::log1p(excess)), edge / (1.0 + excess) / (1.0 + 0.5 * self.y))
    }
}
