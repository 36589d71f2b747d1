//! The negative log-likelihood of measurements in a range, and its gradient.
//!
//! With f the density in λ, and P the probability of the range, n measurements give
//!
//! ```text
//! nll = −Σ ln f(λᵢ) + n·ln(xi·P).
//! ```
//!
//! A parameter θ changes P through both ends: ∂P/∂θ = ∂F(hi)/∂θ − ∂F(lo)/∂θ, with F the distribution
//! function. That cancels in a narrow range, where ∂ln P/∂θ is taken as the mean of ∂ln f/∂θ instead.

use super::placed::Placed;
use super::range::{Range, Restricted, either};
use super::scale::Point;
use super::shape::{Differentiable, Score, add, subtract};
use crate::error::Error;
use crate::kernel::{BLOCK, scale};
use crate::math;
use crate::standard::Growth;
use crate::tables::quadrature::LEGENDRE_8_WEIGHTS;

/// The negative log-likelihood and its derivatives in `N` parameters.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Likelihood<const N: usize = 2> {
    /// The negative log-likelihood.
    pub nll: f64,
    /// Its derivatives in mpv and xi, and for Landau ⊗ Gauss in sigma.
    pub gradient: [f64; N],
}

impl Point {
    /// The score of the log density here, given that at `lambda`. It is ln xi − 2 ln(x − mpv) + 3σ²/x².
    pub fn extend_score(self, [log, by_mpv, by_xi, by_sigma]: Score) -> Score {
        let log = self.extend(log, Growth::Logarithm(-2)).value();
        [log, scale(by_mpv, -self.octaves), by_xi, scale(by_sigma, -2 * self.octaves)]
    }
}

impl<S: Differentiable> Placed<S> {
    fn score(&self, x: f64) -> Score {
        let point = self.scale.locate(x);
        point.extend_score(self.shape.score(point.lambda))
    }

    /// xi times the derivatives of the distribution function, over `divisor`. Far out that function is
    /// 1 − xi/(x − mpv), and they may underflow where the quotients do not.
    pub fn cdf_slopes(&self, x: f64, divisor: f64) -> [f64; 3] {
        let point = self.scale.locate(x);
        let [_, by_mpv, by_xi, by_sigma] = self.shape.cdf_score(point.lambda);
        let extend = |slope, power| point.extend(slope, Growth::Power(power)).over(divisor).value();
        [extend(by_mpv, -2), extend(by_xi, -1), extend(by_sigma, -3)]
    }
}

impl<S: Differentiable> Range<S> {
    /// ln(xi·P), and the derivatives of ln P.
    fn normalisation(&self) -> Score {
        let mut slopes = if self.whole.difference(self.lo, self.hi).is_some() {
            let [lo, hi] = [self.lo, self.hi].map(|x| self.whole.cdf_slopes(x, self.mass));
            [0.0, hi[0] - lo[0], hi[1] - lo[1], hi[2] - lo[2]]
        } else {
            self.mean_score()
        };
        slopes[0] = math::log(self.mass) + math::log(self.whole.scale.xi);
        slopes
    }

    fn mean_score(&self) -> Score {
        let nodes = self.whole.nodes(self.lo, self.hi);
        let at =
            |lambda| Point { lambda, octaves: nodes.octaves }.extend_score(self.whole.shape.score(lambda));
        let scores = nodes.lambdas.map(at);
        let (mut total, mut weights) = ([0.0; 4], 0.0);
        for (score, weight) in scores.iter().zip(LEGENDRE_8_WEIGHTS) {
            let weight = weight * math::exp(score[0] - scores[0][0]);
            (total, weights) = (add(total, score.map(|y| weight * y)), weights + weight);
        }
        total.map(|y| y / weights)
    }

    /// The sum of the scores of one block, or `None` if a measurement is outside the range.
    fn block_score<T: Copy + Into<f64>>(&self, block: &[T]) -> Option<Score> {
        let (lo, hi) = (self.lo.max(f64::MIN), self.hi.min(f64::MAX));
        let (mut xs, mut lambdas, count) = ([0.0; BLOCK], [0.0; BLOCK], block.len().min(BLOCK));
        let (xs, lambdas, mut inside) = (&mut xs[..count], &mut lambdas[..count], true);
        for (x, &measurement) in xs.iter_mut().zip(block) {
            *x = measurement.into();
            inside &= (lo <= *x) & (*x <= hi);
        }
        inside.then(|| {
            if self.whole.scale.locate_all(xs, lambdas) {
                self.whole.shape.total_score(lambdas)
            } else {
                xs.iter().fold([0.0; 4], |total, &x| add(total, self.whole.score(x)))
            }
        })
    }

    fn likelihood<T: Copy + Into<f64>, const N: usize>(&self, measurements: &[T]) -> Option<Likelihood<N>> {
        // Each block takes off its own normalisation, so the running sum and its rounding stay small.
        let (normalisation, mut total) = (self.normalisation().map(|y| y.clamp(-LARGE, LARGE)), [0.0; 4]);
        for block in measurements.chunks(BLOCK) {
            let n = block.len() as f64;
            total = add(total, subtract(normalisation.map(|y| n * y), self.block_score(block)?));
        }
        let gradient = self.whole.scale.gradient(total);
        Some(Likelihood {
            nll: total[0],
            gradient: core::array::from_fn(|i| gradient[i].clamp(f64::MIN, f64::MAX)),
        })
    }
}

/// No term is larger, so that no sum of them can overflow.
pub const LARGE: f64 = 1e288;

impl<S: Differentiable> Restricted<S> {
    pub fn nll<T: Copy + Into<f64>, const N: usize>(
        &self,
        measurements: &[T],
    ) -> Result<Likelihood<N>, Error> {
        either!(self, |range| range.likelihood(measurements)).ok_or(Error::OutsideRange)
    }
}
