//! When to stop summing. It replaces the paper's rule, which is absolute and trusts one small term.

use super::{Bounded, SeriesFunction};

/// A sum aims this far below the tolerance, which costs about one term.
const MARGIN: f64 = 16.0;

#[derive(Clone, Copy)]
pub struct Goal {
    pub tolerance: f64,
    /// The least size that the tolerance is relative to.
    floor: f64,
}

impl Goal {
    pub fn new(function: SeriesFunction, tolerance: f64) -> Self {
        let floor = if function == SeriesFunction::Moment1 { 1e-3 } else { 0.0 };
        Self { tolerance: tolerance.min(1.0), floor }
    }

    fn within(self, sum: Bounded, tolerance: f64) -> bool {
        sum.error() <= tolerance * (sum.value.abs() - sum.error()).max(self.floor)
    }

    pub fn is_met(self, sum: Bounded) -> bool {
        self.within(sum, self.tolerance)
    }

    pub fn has_a_digit(self, sum: Bounded) -> bool {
        self.within(sum, 0.5)
    }

    /// Whether the sum is good enough, or as good as it can get.
    pub fn should_stop(self, sum: Bounded) -> bool {
        self.within(sum, self.tolerance / MARGIN) || sum.truncation <= sum.rounding / 64.0
    }
}
