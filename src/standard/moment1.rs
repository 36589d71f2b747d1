//! The mean of the distribution cut off at x, to 2 ULP. It is ±∞ at ±∞.
//!
//! The bulk has its zero factored out, which keeps the relative error small there.
//! Far to the left it is x − I₂/Φ, and on the right ln x + γ − 1 with a correction.

use super::{Beyond, beyond, left};
use crate::kernel::{Function, Lanes, polynomial};
use crate::tables::constants::GAMMA_LESS_ONE;
use crate::tables::moment1::{BULK, FAR_LEFT, LEFT, RIGHT, ZERO};

#[derive(Clone, Copy)]
pub struct Moment1;

impl Function for Moment1 {
    bulk_of!(BULK);
    tail_of!(LEFT);

    #[inline(always)]
    fn bulk<V: Lanes>(self, x: V, row: [V; 8]) -> V {
        ZERO.restore(x, BULK.in_row(x, row))
    }

    #[inline(always)]
    fn tail<V: Lanes>(self, x: V) -> V {
        LEFT.at(x).value()
    }

    #[inline(always)]
    fn rest(self, x: f64) -> f64 {
        match beyond(x) {
            Beyond::Left => {
                let v = left::inverse_u(x);
                x - v * polynomial(v, &FAR_LEFT)
            }
            Beyond::Right(tail) => tail.log.hi + (GAMMA_LESS_ONE + (tail.log.lo + tail.correction(RIGHT))),
            Beyond::Infinity => x,
            Beyond::Nan => f64::NAN,
        }
    }
}
