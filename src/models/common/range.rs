//! A distribution restricted to [lo, hi]: its density over the probability of that range, its mass.

use super::left_tail::DeepTail;
use super::model::{Core, Quantity};
use super::placed::Placed;
use super::scale::Scale;
use super::shape::{Curve, Differentiable, Shape, Side};
use crate::error::{Error, require};
use crate::kernel::Arrays;
use crate::math;
use crate::standard::open;

/// A range is a sliver if it holds less than this share of the tail beyond it. Its quantiles then cannot
/// come from those of the whole distribution, whose λ has too few bits left for it.
pub const SLIVER: f64 = 1.0 / 1024.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range<S> {
    pub whole: Placed<S>,
    pub lo: f64,
    pub hi: f64,
    pub mass: f64,
}

/// A range of the distribution itself or, where its mass could underflow, of the tail below `hi`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Restricted<S> {
    Usual(Range<S>),
    Deep(Range<DeepTail>),
}

/// Evaluates one expression for either kind of [`Restricted`].
macro_rules! either {
    ($restricted:expr, |$range:ident| $body:expr) => {
        match $restricted {
            $crate::models::common::range::Restricted::Usual($range) => $body,
            $crate::models::common::range::Restricted::Deep($range) => $body,
        }
    };
}
pub(in crate::models) use either;

impl<S: Differentiable> Restricted<S> {
    #[inline(always)]
    pub fn new(whole: Placed<S>, lo: f64, hi: f64) -> Result<Self, Error> {
        require(!lo.is_nan() && !hi.is_nan())?;
        if lo >= hi {
            return Err(Error::EmptyRange);
        }
        match whole.shape.deep_tail(whole.scale.locate(hi).lambda) {
            None => Range::new(whole, lo, hi).map(Self::Usual),
            Some(tail) => Self::deep(tail, whole.scale.xi, lo, hi),
        }
    }

    #[cold]
    #[inline(never)]
    fn deep(shape: DeepTail, xi: f64, lo: f64, hi: f64) -> Result<Self, Error> {
        Range::new(Placed { shape, scale: Scale { origin: hi, xi, shift: 0.0 } }, lo, hi).map(Self::Deep)
    }
}

impl<S: Shape> Range<S> {
    #[inline(always)]
    fn new(whole: Placed<S>, lo: f64, hi: f64) -> Result<Self, Error> {
        let mass = whole.mass_between(lo, hi);
        if mass >= f64::MIN_POSITIVE { Ok(Self { whole, lo, hi, mass }) } else { Err(Error::EmptyRange) }
    }

    fn excludes(&self, x: f64) -> bool {
        (x < self.lo) | (x > self.hi)
    }

    pub fn density(&self, x: f64) -> f64 {
        if self.excludes(x) {
            return 0.0;
        }
        self.whole.curve_anywhere(Curve::Density, self.whole.scale.locate(x)).over(self.mass).value()
    }

    /// The probability of the part of [`a`, `b`] that lies in the range.
    fn share(&self, a: f64, b: f64) -> f64 {
        let (a, b) = (a.max(self.lo), b.min(self.hi));
        if a < b { (self.whole.mass_between(a, b) / self.mass).min(1.0) } else { 0.0 }
    }

    fn inverse(&self, side: Side, p: f64) -> f64 {
        if !(0.0..=1.0).contains(&p) {
            return f64::NAN;
        }
        let (below, above) = if side == Side::Lower { (p, 1.0 - p) } else { (1.0 - p, p) };
        if below == 0.0 || above == 0.0 {
            return if below == 0.0 { self.lo } else { self.hi };
        }
        let before = self.whole.curve(Curve::Tail(Side::Lower), self.lo);
        let after = self.whole.curve(Curve::Tail(Side::Upper), self.hi);
        let (lower, upper) = (before + below * self.mass, after + above * self.mass);
        let x = if self.mass < SLIVER * before.min(after) {
            self.inverse_in_sliver(below, above)
        } else {
            let side = if lower <= upper { Side::Lower } else { Side::Upper };
            self.whole.inverse(side, lower.min(upper).max(f64::from_bits(1)))
        };
        x.max(self.lo).min(self.hi)
    }

    /// The density is flat to 2·[`SLIVER`] here, so each correction by its mean gains nine bits.
    fn inverse_in_sliver(&self, below: f64, above: f64) -> f64 {
        let half_width = 0.5 * self.hi - 0.5 * self.lo;
        let (mut x, mut missing) = if below < above { (self.lo, below) } else { (self.hi, -above) };
        for _ in 0..6 {
            x = (x + 2.0 * missing * half_width).max(self.lo).min(self.hi);
            missing =
                if below < above { below - self.share(self.lo, x) } else { self.share(x, self.hi) - above };
        }
        x
    }
}

impl<S: Shape> Core for Range<S> {
    fn value_of(&self, quantity: Quantity, input: f64) -> f64 {
        match quantity {
            _ if input.is_nan() => f64::NAN,
            Quantity::DENSITY => self.density(input),
            Quantity::LOG_DENSITY if self.excludes(input) => f64::NEG_INFINITY,
            Quantity::LOG_DENSITY => self.whole.curve(Curve::LogDensity, input) - math::log(self.mass),
            Quantity::CDF => self.share(self.lo, input),
            Quantity::SF => self.share(input, self.hi),
            Quantity::Inverse(side) => self.inverse(side, input),
            Quantity::Draw => self.inverse(Side::Lower, open(input)).clamp(f64::MIN, f64::MAX),
        }
    }

    fn fill_with(&self, quantity: Quantity, arrays: Arrays) {
        if quantity != Quantity::LOG_DENSITY {
            return arrays.each(|input| self.value_of(quantity, input));
        }
        let log_mass = math::log(self.mass);
        arrays.in_blocks(|xs, values| {
            self.whole.fill_block(Curve::LogDensity, xs, values);
            for (value, &x) in values.iter_mut().zip(&*xs) {
                *value = if self.excludes(x) { f64::NEG_INFINITY } else { *value - log_mass };
            }
        });
    }

    fn mass_between(&self, a: f64, b: f64) -> f64 {
        self.share(a, b)
    }
}
