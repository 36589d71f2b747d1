//! Sampling with the `rand` crate: one uniform number a value.

use crate::models::{Distribution, Gauss, Straggling, Truncated};
use rand::distr::{self, StandardUniform};

macro_rules! implement {
    ($($model:ty),+) => {$(
        impl distr::Distribution<f64> for $model {
            fn sample<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> f64 {
                self.draw(StandardUniform.sample(rng))
            }
        }
    )+};
}
implement!(Distribution, Gauss, Straggling, Truncated);
