//! Between the user's x and λ = (x − origin)/xi + shift, for any doubles and without a stray flag.

use crate::kernel::{Job, Lanes, Unbounded, exponent_within, product, quotient, run, sum};
use crate::standard::Growth;
use core::f64::consts::LN_2;

/// Positions below 2^this, and scales within that factor of 1, are ordinary: plain arithmetic serves them.
const ORDINARY: i32 = 99;
/// Their λ stays below 2^this. That far out every shape is a power law, even with a Gaussian 10³⁰ xi wide.
pub const FAR: i32 = 2 * ORDINARY + 2;
/// A finite x is never taken further left than this λ, so that a few such terms can still be added.
pub const LEFTMOST: f64 = f64::MIN / 8.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub origin: f64,
    pub xi: f64,
    /// λ at the origin.
    pub shift: f64,
}

/// The point `lambda`·2^`octaves`. `octaves` is 0 unless that is beyond 2^[`FAR`].
#[derive(Clone, Copy)]
pub struct Point {
    pub lambda: f64,
    pub octaves: i32,
}

impl Point {
    /// A function at this point, given its `value` at `lambda`.
    pub fn extend(self, value: f64, growth: Growth) -> Unbounded {
        match growth {
            Growth::Power(n) => Unbounded::new(value).doubled(n * self.octaves),
            Growth::Logarithm(n) => Unbounded::new(value + f64::from(n * self.octaves) * LN_2),
        }
    }
}

#[inline(always)]
pub fn is_ordinary(x: f64) -> bool {
    exponent_within(x, -1023, ORDINARY)
}

impl Scale {
    /// It also rules out NaN, and an xi that is not positive.
    #[inline(always)]
    pub fn is_ordinary(self) -> bool {
        let exponent_of_xi = (self.xi.to_bits() >> 52).wrapping_sub((1023 - ORDINARY) as u64);
        exponent_of_xi < 2 * ORDINARY as u64 && is_ordinary(self.origin)
    }

    /// λ, for an ordinary scale and |`x`| ≤ 2^[`FAR`].
    #[inline(always)]
    fn lambda<V: Lanes>(self, x: V) -> V {
        (x - V::splat(self.origin)) / V::splat(self.xi) + V::splat(self.shift)
    }

    /// λ for an ordinary scale. For a huge `x` it is only some λ that no table covers.
    #[inline(always)]
    pub fn lambda_in_tables<V: Lanes>(self, x: V) -> V {
        const HUGE: f64 = f64::from_bits(((1023 + FAR) as u64) << 52);
        self.lambda(x.within(-HUGE, HUGE))
    }

    #[inline(always)]
    pub fn locate(self, x: f64) -> Point {
        if self.is_ordinary() && is_ordinary(x) {
            Point { lambda: self.lambda_in_tables(x), octaves: 0 }
        } else if !x.is_finite() {
            Point { lambda: x, octaves: 0 }
        } else {
            self.locate_anywhere(x)
        }
    }

    #[cold]
    #[inline(never)]
    fn locate_anywhere(self, x: f64) -> Point {
        let y = Unbounded::difference(self.origin, x).over(self.xi);
        let octaves = if x > self.origin { (y.exponent - FAR).max(0) } else { 0 };
        Point { lambda: y.doubled(-octaves).value().max(LEFTMOST) + self.shift, octaves }
    }

    /// Stores the λ of each x. Returns false, with nonsense stored, unless all are ordinary.
    pub fn locate_all(self, xs: &[f64], lambdas: &mut [f64]) -> bool {
        self.is_ordinary() && run(self, xs, lambdas)
    }

    /// (`b` − `a`)/xi, without the rounding of either λ, and halved `octaves` times.
    pub fn width(self, a: f64, b: f64, octaves: i32) -> f64 {
        Unbounded::difference(a, b).over(self.xi).doubled(-octaves).value()
    }

    /// The x at `lambda`.
    pub fn position(self, lambda: f64) -> f64 {
        sum(self.origin, product(self.xi, lambda - self.shift))
    }

    /// The derivatives that a [`Score`](crate::models::common::shape::Score) holds, in the units of x.
    #[inline(always)]
    pub fn gradient(self, [_, slopes @ ..]: [f64; 4]) -> [f64; 3] {
        let moderate = slopes.iter().fold(self.is_ordinary(), |all, &y| all & exponent_within(y, -1023, 500));
        if moderate {
            slopes.map(|slope| slope / self.xi)
        } else {
            slopes.map(|slope| quotient(slope, self.xi))
        }
    }
}

impl Job<&[f64], &mut [f64]> for Scale {
    type Output = bool;

    /// The compiler turns this loop into vector code.
    #[inline(always)]
    fn run<V: Lanes>(self, xs: &[f64], lambdas: &mut [f64]) -> bool {
        let mut all = true;
        for (lambda, &x) in lambdas.iter_mut().zip(xs) {
            all &= is_ordinary(x);
            *lambda = self.lambda_in_tables(x);
        }
        all
    }
}
