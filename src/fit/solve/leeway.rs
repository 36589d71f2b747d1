//! How much a real spectrum may differ from the curve, beyond the scatter of counts.

use crate::fit::tunables::{MODEL_ERROR, ROUGH_MODEL_ERROR};
use crate::math;

#[derive(Clone, Copy, PartialEq)]
pub struct Leeway {
    /// A bin with n entries has the variance n + (model_error·n)².
    pub model_error: f64,
    /// Beyond this, the deviance of a bin grows only as its logarithm, as for Student's distribution.
    pub outlier: f64,
}

impl Leeway {
    /// The plain Poisson likelihood.
    pub const NONE: Self = Self { model_error: 0.0, outlier: f64::INFINITY };
    /// A bin is an outlier from three standard deviations on.
    pub const USUAL: Self = Self { model_error: MODEL_ERROR, outlier: 9.0 };
    pub const ROUGH: Self = Self { model_error: ROUGH_MODEL_ERROR, ..Self::NONE };

    /// The variance of a bin over its `count`.
    #[inline(always)]
    pub fn excess(&self, count: f64) -> f64 {
        1.0 + self.model_error * self.model_error * count.abs()
    }

    /// What a bin with the `plain` deviance adds to the total, and the derivative of that in `plain`.
    #[inline(always)]
    pub fn discount(&self, count: f64, plain: f64) -> (f64, f64) {
        let weight = 1.0 / self.excess(count);
        let ratio = weight * plain / self.outlier;
        if ratio > 1.0 {
            (self.outlier * (1.0 + math::log(ratio)), weight / ratio)
        } else {
            (weight * plain, weight)
        }
    }
}
