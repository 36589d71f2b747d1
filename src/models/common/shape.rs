//! The core functions that a distribution supplies, in its own variable λ.

use super::left_tail::DeepTail;

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Lower,
    Upper,
}

impl Side {
    pub fn other(self) -> Self {
        if self == Self::Lower { Self::Upper } else { Self::Lower }
    }

    /// The direction in which the probability on this side grows.
    pub fn sign(self) -> f64 {
        if self == Self::Lower { 1.0 } else { -1.0 }
    }
}

/// A function of λ.
#[derive(Clone, Copy, PartialEq)]
pub enum Curve {
    Density,
    LogDensity,
    /// The probability on that side: the distribution function or the survival function.
    Tail(Side),
}

impl Curve {
    pub const CDF: Self = Self::Tail(Side::Lower);
}

/// A distribution without location and scale. A finite λ is never above 2²⁰¹.
pub trait Shape: Copy {
    /// A bin is narrow if it holds less than this share of the tail that it lies in. The difference of
    /// two tail probabilities would lose too many digits for it.
    const NARROW: f64;

    /// A point near the median. Right of it, the upper tail is the one with the small relative error.
    fn centre(&self) -> f64;

    fn value(&self, curve: Curve, lambda: f64) -> f64;

    /// `value` of each λ, with the same bits.
    fn fill(&self, curve: Curve, lambdas: &[f64], values: &mut [f64]) {
        for (value, &lambda) in values.iter_mut().zip(lambdas) {
            *value = self.value(curve, lambda);
        }
    }

    /// The λ with the probability `p` on `side`, for 0 < `p` ≤ ½.
    fn inverse(&self, side: Side, p: f64) -> f64;
}

/// A function, then xi times its derivatives in mpv, in xi and in sigma at fixed x.
///
/// For the log density the first is that in λ, and the derivatives are those of the one in x.
pub type Score = [f64; 4];

pub fn add(a: Score, b: Score) -> Score {
    core::array::from_fn(|i| a[i] + b[i])
}

pub fn subtract(a: Score, b: Score) -> Score {
    core::array::from_fn(|i| a[i] - b[i])
}

/// What a likelihood needs of a shape.
pub trait Differentiable: Shape {
    /// The log density and its derivatives at a finite λ. All are finite: see [`crate::models::left_tail`].
    fn score(&self, lambda: f64) -> Score;

    /// The sum of `score` over at most one block. Its bits do not depend on the instruction set.
    fn total_score(&self, lambdas: &[f64]) -> Score {
        lambdas.iter().fold([0.0; 4], |total, &lambda| add(total, self.score(lambda)))
    }

    /// The distribution function and its derivatives.
    fn cdf_score(&self, lambda: f64) -> Score;

    /// The distribution below `lambda`, if its probability is small enough to need a form of its own.
    fn deep_tail(&self, lambda: f64) -> Option<DeepTail>;
}
