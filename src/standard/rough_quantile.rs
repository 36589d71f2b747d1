//! The quantile to a float's precision, for RANLAN.
//!
//! It has the rows and the zero of [`quantile`](super::quantile), with cubics in q = min(p, 1 − p) itself. A double has the
//! digits for that, and no step waits for the centre of the row.

use crate::kernel::Lanes;
use crate::tables::quantile::ZERO;
use crate::tables::rough_quantile::{FIRST, INNER_BITS, ROWS};

/// `None` for a q below 2⁻¹², or NaN.
#[inline(always)]
pub fn rough_quantile(p: f32) -> Option<f32> {
    let q = if p < 1.0 - p { p } else { 1.0 - p };
    let [c0, c1, c2, c3] =
        ROWS.get((q.to_bits() >> INNER_BITS).wrapping_sub(FIRST) as usize)?[usize::from(p > 0.5)];
    let (q, factor) = (f64::from(q), f64::from(p).at_least(ZERO.from).at_most(ZERO.to) - ZERO.at);
    Some((factor * (c0 + q * (c1 + q * (c2 + q * c3)))) as f32)
}
