//! Quantiles: find the piece from the sums, then solve in it by Halley's method.

use super::knots::Quickly;
use super::{ROOM, Straggling, search};
use crate::kernel::run_narrow;
use crate::models::common::shape::Side;

/// Halley's method cubes the error. After a step this small in t, only rounding is left.
const NEAR: f64 = 1e-5;
/// Halving alone would reach the last bit in fewer.
const MOST_STEPS: u32 = 60;

impl Straggling {
    /// The x with the probability `p` on `side`.
    #[inline(never)]
    pub(super) fn inverse(&self, side: Side, p: f64) -> f64 {
        if !(p > 0.0 && p < 1.0) {
            let end = self.ends()[usize::from((p == 1.0) == (side == Side::Lower))];
            return if p == 0.0 || p == 1.0 { end } else { f64::NAN };
        }
        let has_knots = side == Side::Lower && self.knots.are_set != 0;
        let quick = if has_knots { run_narrow(Quickly, self, p) } else { None };
        quick.unwrap_or_else(|| self.solved(side, p))
    }

    #[inline(never)]
    fn solved(&self, side: Side, p: f64) -> f64 {
        // Both forms increase with x, and the one for the smaller tail keeps its digits.
        let (small, is_lower) = (p.min(1.0 - p), (p < 0.5) == (side == Side::Lower));
        let (sums, sum) = [(&self.less_above, -small), (&self.below, small)][usize::from(is_lower)];
        let i = self.valid(search(sums, ROOM, sum));
        let piece = &self.pieces[i];
        let target = piece.integral(-1.0) + (sum - sums[i]) * piece.stretch;

        // The first guess takes the density as a straight line with the right integral and end points.
        let share = (sum - sums[i]) / (sums[i + 1] - sums[i]).max(1e-300);
        let [left, right] = [piece.density(-1.0).max(1e-100), piece.density(1.0).max(1e-100)];
        let there = (left * left + share * (right * right - left * left)).abs().sqrt();
        let mut t = 2.0 * share * (left + right) / (left + there) - 1.0;

        let (mut lo, mut hi) = (-1.0, 1.0);
        for _ in 0..MOST_STEPS {
            let (excess, density) = (piece.integral(t) - target, piece.density(t).max(1e-100));
            let square = density * density;
            let step = excess * density / (square - 0.5 * excess * piece.slope(t)).max(0.25 * square);
            if step.abs() < NEAR && excess.abs() < 2.0 * NEAR * density {
                t -= step;
                break;
            }
            (lo, hi) = if excess > 0.0 { (lo, t) } else { (t, hi) };
            t = if lo < t - step && t - step < hi { t - step } else { 0.5 * (lo + hi) };
        }
        piece.x(t).max(self.edges[i]).min(self.edges[i + 1])
    }
}
