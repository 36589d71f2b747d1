//! Small relative errors right up to a function's zero.

use super::{Lanes, Pair};

/// The function is `value` + (x − `at`)·Q(x), where a table holds the smooth quotient Q.
///
/// Outside [`from`, `to`] the factor stays at its value there, so the subtraction is always exact.
#[derive(Clone, Copy)]
pub struct Zero {
    /// The double nearest to the zero, and the function's value there.
    pub at: f64,
    pub value: f64,
    /// The least arguments of two rows, within a factor of 2 of `at`.
    pub from: f64,
    pub to: f64,
}

impl Zero {
    #[inline(always)]
    pub fn restore<V: Lanes>(self, x: V, quotient: Pair<V>) -> V {
        let factor = x.at_least(V::splat(self.from)).at_most(V::splat(self.to)) - V::splat(self.at);
        factor.fma(quotient.hi, factor.fma(quotient.lo, V::splat(self.value)))
    }
}
