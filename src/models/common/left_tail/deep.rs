//! The distribution below a point of the far left tail, its top. The symbols are those of
//! [`super::saddle`], with a prime for a point at the distance d below the top.
//!
//! As a shape, its variable is −d and its distribution function is F′/F, so nothing underflows. The two
//! saddles are related by z′ = z·e^δ, where δ + y(e^δ − 1) = d. Their depths differ by
//!
//! ```text
//! D′ − D = (z′ − z)(1 + (y + y′)/2),
//! ```
//!
//! which has the form of a depth again.

use super::depth::Depth;
use super::saddle::{Of, Saddle};
use crate::kernel::{product, quotient};
use crate::math;
use crate::models::common::inverse::{LogTail, solve};
use crate::models::common::likelihood::LARGE;
use crate::models::common::scale::LEFTMOST;
use crate::models::common::shape::{Curve, Differentiable, Score, Shape, Side, subtract};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DeepTail {
    top: f64,
    saddle: Saddle,
    /// The slow part of ln F at the top.
    base: Score,
}

impl DeepTail {
    #[cold]
    pub fn new(top: f64, s: f64) -> Self {
        let saddle = Saddle::new(top, s);
        Self { top, saddle, base: saddle.slow_score(Of::Cdf) }
    }

    /// About the distance in which the density falls by the factor e^`fall`, and never less.
    pub fn reach(&self, fall: f64) -> f64 {
        let Saddle { y, z, .. } = self.saddle;
        let growth = quotient(fall / (1.0 + y), z);
        math::log1p(growth) + y * growth
    }

    /// δ. Subtracting the two ln z serves unless it is small, when Newton's method does.
    fn delta(&self, distance: f64, further: &Saddle) -> f64 {
        let y = self.saddle.y;
        if y == 0.0 && further.y == 0.0 {
            return distance;
        }
        let linear = distance / (1.0 + y);
        if linear > 0.1 {
            return further.log_z - self.saddle.log_z;
        }
        (0..4).fold(linear, |delta, _| {
            let growth = math::expm1(delta);
            delta + (distance - delta - y * growth) / (1.0 + y + y * growth)
        })
    }

    /// D′ − D, and the slow part of the logarithm of F′/F or f′/F, at the point `t` = −d.
    fn parts(&self, of: Of, t: f64) -> (Depth, Score) {
        let (top, distance) = (&self.saddle, (-t).clamp(0.0, -LEFTMOST));
        let further = Saddle::new(self.top - distance, top.s);
        let slow = subtract(further.slow_score(of), self.base);
        let delta = self.delta(distance, &further);
        if delta == 0.0 {
            return (Depth { z: 0.0, log_z: LEFTMOST, y: 0.0, s: top.s, stretch: 0.0 }, slow);
        }
        // z′ − z = z′·share.
        let share = -math::expm1(-delta);
        let log_z = top.log_z + delta + math::log(share);
        let z = if top.z.is_finite() && delta < 700.0 {
            product(top.z, math::expm1(delta))
        } else {
            math::exp_or_infinity(log_z)
        };
        (Depth { z, log_z, y: top.y + further.y, s: top.s, stretch: top.stretch() + delta / share }, slow)
    }

    fn log(&self, of: Of, t: f64) -> f64 {
        let (depth, slow) = self.parts(of, t);
        slow[0] - depth.value()
    }

    fn finite_score(&self, of: Of, t: f64) -> Score {
        let (depth, slow) = self.parts(of, t);
        depth.soft_score(slow).map(|y| y.clamp(-LARGE, LARGE))
    }
}

impl Shape for DeepTail {
    const NARROW: f64 = 0.25;

    /// Only the lower tail has a small relative error.
    fn centre(&self) -> f64 {
        f64::INFINITY
    }

    #[inline(never)]
    fn value(&self, curve: Curve, t: f64) -> f64 {
        match curve {
            _ if t.is_nan() => f64::NAN,
            Curve::Density => math::exp_or_infinity(self.log(Of::Density, t)),
            Curve::LogDensity => self.log(Of::Density, t),
            Curve::Tail(Side::Lower) => math::exp(self.log(Of::Cdf, t).min(0.0)),
            Curve::Tail(Side::Upper) => -math::expm1(self.log(Of::Cdf, t).min(0.0)),
        }
    }

    fn inverse(&self, side: Side, p: f64) -> f64 {
        let target = if side == Side::Lower { math::log(p) } else { math::log1p(-p) };
        let guess = -self.reach(-target);
        // The guess leaves out terms of relative size 1/N.
        if self.saddle.log_z + math::log1p(self.saddle.y) > 46.0 {
            return guess;
        }
        solve(Side::Lower, target, [2.0 * guess, guess, 0.0], |t| {
            let log = self.log(Of::Cdf, t);
            let hazard = math::exp(self.log(Of::Density, t) - log);
            LogTail { log, hazard, slope: hazard }
        })
    }
}

impl Differentiable for DeepTail {
    fn score(&self, t: f64) -> Score {
        self.finite_score(Of::Density, t)
    }

    fn cdf_score(&self, t: f64) -> Score {
        let [log, by_mpv, by_xi, by_sigma] = self.finite_score(Of::Cdf, t);
        [1.0, by_mpv, by_xi, by_sigma].map(|y| y * math::exp(log.min(0.0)))
    }

    fn deep_tail(&self, _: f64) -> Option<Self> {
        None
    }
}
