//! Quantiles by Halley's method on ln P, where P is the probability on one side of λ.
//!
//! ln P is nearly a parabola in a Gaussian tail and nearly straight on the scale of λ in a power law, so
//! two or three steps do. Each step also narrows a bracket, which is halved if a step would leave it.

use super::shape::Side;

/// With f the density at one λ.
pub struct LogTail {
    /// ln P.
    pub log: f64,
    /// f/P, or 0 where that is unknown because f has underflowed.
    pub hazard: f64,
    /// f′/f.
    pub slope: f64,
}

/// Halley's method cubes the error. After a step from this far in ln P, only rounding is left.
const NEAR: f64 = 4e-6;
/// Halving alone would reach the last bit in fewer.
const MOST_STEPS: u32 = 100;

/// The λ between `lo` and `hi` where ln P = `target`, starting from `lambda`.
pub fn solve(
    side: Side,
    target: f64,
    [mut lo, mut lambda, mut hi]: [f64; 3],
    at: impl Fn(f64) -> LogTail,
) -> f64 {
    for _ in 0..MOST_STEPS {
        let LogTail { log, hazard, slope } = at(lambda);
        let excess = log - target;
        *(if excess * side.sign() > 0.0 { &mut hi } else { &mut lo }) = lambda;
        // With g = d ln P/dλ, the second derivative is g·(f′/f − g).
        let g = side.sign() * hazard.max(1e-150);
        let newton = -excess / g;
        let next = lambda + newton / (1.0 + 0.5 * newton * (slope - g)).clamp(0.5, 2.0);
        if excess.abs() < NEAR && hazard > 0.0 {
            return next;
        }
        lambda = if lo < next && next < hi { next } else { 0.5 * (lo + hi) };
    }
    lambda
}
