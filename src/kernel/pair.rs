//! Numbers held as the sum of two doubles.

use super::Lanes;

/// `hi` + `lo`. `lo` is small beside `hi`, but not always below its last bit.
#[derive(Clone, Copy)]
pub struct Pair<V = f64> {
    pub hi: V,
    pub lo: V,
}

impl<V: Lanes> Pair<V> {
    #[inline(always)]
    pub fn exact(hi: V) -> Self {
        Self { hi, lo: V::splat(0.0) }
    }

    /// `large` + `small` exactly, if `large` is 0 or its exponent is not the lesser.
    #[inline(always)]
    pub fn ordered_sum(large: V, small: V) -> Self {
        let hi = large + small;
        Self { hi, lo: small - (hi - large) }
    }

    /// 1/`x`.
    #[inline(always)]
    pub fn reciprocal(x: V) -> Self {
        let hi = V::splat(1.0) / x;
        Self { hi, lo: hi.negated().fma(x, V::splat(1.0)) * hi }
    }

    /// The nearest double.
    #[inline(always)]
    pub fn value(self) -> V {
        self.hi + self.lo
    }

    /// The same number with `lo` below the last bit of `hi`.
    #[inline(always)]
    pub fn normalised(self) -> Self {
        Self::ordered_sum(self.hi, self.lo)
    }

    /// 1 − `self`, for `self` below 2.
    #[inline(always)]
    pub fn complement(self) -> Self {
        let Self { hi, lo } = Self::ordered_sum(V::splat(1.0), self.hi.negated());
        Self { hi, lo: lo - self.lo }
    }

    #[inline(always)]
    pub fn times(self, other: Self) -> Self {
        let (hi, cross) = (self.hi * other.hi, self.value().fma(other.lo, self.lo * other.hi));
        Self { hi, lo: self.hi.fma(other.hi, hi.negated()) + cross }
    }
}
