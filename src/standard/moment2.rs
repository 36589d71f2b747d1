//! The mean square of the distribution cut off at x, to 1 ULP. It is +∞ at ±∞.
//!
//! Far to the left it is x² − 2(x I₂ − I₃)/Φ, and on the right x with a correction.

use super::{Beyond, beyond, left};
use crate::kernel::{Function, Lanes, polynomial};
use crate::tables::moment1;
use crate::tables::moment2::{BULK, FAR_LEFT, LEFT, RIGHT};

#[derive(Clone, Copy)]
pub struct Moment2;

impl Function for Moment2 {
    bulk_of!(BULK);
    tail_of!(LEFT);

    #[inline(always)]
    fn bulk<V: Lanes>(self, x: V, row: [V; 8]) -> V {
        BULK.in_row(x, row).value()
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
                let rest = (-x).fma(polynomial(v, &moment1::FAR_LEFT), v * polynomial(v, &FAR_LEFT));
                x.fma(x, 2.0 * v * rest)
            }
            Beyond::Right(tail) => x + tail.remainder(RIGHT),
            Beyond::Infinity => x,
            Beyond::Nan => f64::NAN,
        }
    }
}
