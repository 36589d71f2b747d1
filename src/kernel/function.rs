//! A function that is made of regions, and its value at one argument.

use super::dispatch::{Job, run_narrow};
use super::{Lanes, Row};

/// A function with a vector form for its bulk, perhaps one for a tail, and a scalar form for the rest.
///
/// A region's formula only ever sees arguments of that region, so no lane raises a stray flag.
pub trait Function: Copy {
    /// The table of the bulk.
    const ROWS: &'static [Row];
    /// An argument in the bulk, which stands in for lanes outside it.
    const IN_BULK: f64 = 0.5;
    /// The same for the tail, if there is one.
    const IN_TAIL: Option<f64> = None;

    /// An index into `ROWS`, or past their end for an argument outside the bulk.
    fn row<V: Lanes>(self, x: V) -> V;
    /// The value in the bulk, given the columns of that row.
    fn bulk<V: Lanes>(self, x: V, row: [V; 8]) -> V;

    #[inline(always)]
    fn in_bulk<V: Lanes>(self, x: V) -> V::Mask {
        self.row(x).below_bits(Self::ROWS.len() as u32)
    }

    /// The bulk has the arguments that both regions claim.
    #[inline(always)]
    fn in_tail<V: Lanes>(self, x: V) -> V::Mask {
        self.in_bulk(x)
    }

    #[inline(always)]
    fn tail<V: Lanes>(self, x: V) -> V {
        in_one_step(self, x)
    }

    fn rest(self, x: f64) -> f64;
}

/// `f` in its bulk.
#[inline(always)]
pub fn in_one_step<F: Function, V: Lanes>(f: F, x: V) -> V {
    f.bulk(x, f.row(x).rows(F::ROWS))
}

/// `f` at one argument.
#[inline(always)]
pub fn evaluate<F: Function>(f: F, x: f64) -> f64 {
    run_narrow(Scalar, f, x)
}

struct Scalar;

impl<F: Function> Job<F, f64> for Scalar {
    type Output = f64;

    #[inline(always)]
    fn run<V: Lanes>(self, f: F, x: f64) -> f64 {
        if f.in_bulk(x) {
            in_one_step(f, x)
        } else if F::IN_TAIL.is_some() && f.in_tail(x) {
            f.tail(x)
        } else {
            rest(f, x)
        }
    }
}

struct Rest;

impl<F: Function> Job<F, f64> for Rest {
    type Output = f64;

    #[inline(always)]
    fn run<V: Lanes>(self, f: F, x: f64) -> f64 {
        f.rest(x)
    }
}

#[cold]
#[inline(never)]
pub fn rest<F: Function>(f: F, x: f64) -> f64 {
    run_narrow(Rest, f, x)
}
