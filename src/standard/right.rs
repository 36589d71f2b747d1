//! The right tail, x ≥ 1020: each function is its leading term and a correction R(ln x)/x.

use crate::kernel::{LOG1P_SERIES, Pair, Table, ln, normalise, polynomial, scale};

/// Past 2⁶⁹, where the tables in ln x end, every correction is below 2⁻⁵⁷.
const LAST_EXPONENT: i32 = 68;

#[derive(Clone, Copy)]
pub struct Tail {
    pub x: f64,
    pub log: Pair,
    /// 1/x is this times 2^−`exponent`, so that no intermediate result underflows.
    inverse: Pair,
    exponent: i32,
}

impl Tail {
    #[inline(always)]
    pub fn new(x: f64) -> Self {
        let (mantissa, exponent) = normalise(x);
        let log = ln(Pair::exact(mantissa), exponent.into()).normalised();
        Self { x, log, inverse: Pair::reciprocal(mantissa), exponent }
    }

    /// R(ln x), or 0 where it no longer matters.
    #[inline(always)]
    pub fn remainder(self, table: Table) -> f64 {
        if self.exponent > LAST_EXPONENT { 0.0 } else { table.at_pair(self.log).value() }
    }

    /// R(ln x)/x.
    #[inline(always)]
    pub fn correction(self, table: Table) -> f64 {
        self.remainder(table) / self.x
    }

    /// 2^`doublings`·(1 + `correction`)/x^`power`.
    #[inline(always)]
    pub fn inverse_power(self, power: i32, correction: f64, doublings: i32) -> f64 {
        let mut product = Pair { hi: 1.0, lo: correction };
        for _ in 0..power {
            product = self.inverse.times(product);
        }
        scale(product.value(), doublings - power * self.exponent)
    }

    /// ln((1 + `correction`)/x^`power`), for a power of 1 or 2.
    #[inline(always)]
    pub fn log_inverse_power(self, power: f64, correction: f64) -> f64 {
        (correction + log1p_rest(correction) - power * self.log.lo) - power * self.log.hi
    }
}

/// ln(1 + c) − c for |c| < 0.013, to 2⁻⁵⁹, and to 2⁻⁵⁹ of c for |c| < 0.001.
#[inline(always)]
pub fn log1p_rest(c: f64) -> f64 {
    c * c * polynomial(c, &LOG1P_SERIES)
}
