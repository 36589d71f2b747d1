//! Piecewise polynomials whose row comes straight from the bits of the argument.

use super::{Lanes, Pair};

/// One cache line: c₀ to c₆, then a double made of the leading halves of two.
///
/// The lower half is the part of c₀ that one double cannot hold. The upper half is c₇, or in a steep
/// table the like part of c₁. Those need few bits, so the slot serves as it stands for the upper one.
#[repr(C, align(64))]
pub struct Row(pub [f64; 8]);

/// Rows in y = x + `shift`, with 2^`bits` to an octave of y.
#[derive(Clone, Copy)]
pub struct Table {
    shift: f64,
    /// The mantissa bits of y that lie within a row.
    inner_bits: u32,
    /// The leading bits of y in the first row.
    first: u64,
    rows: &'static [Row],
}

impl Table {
    pub const fn new(from: f64, shift: f64, bits: u32, rows: &'static [Row]) -> Self {
        Self { shift, inner_bits: 52 - bits, first: (from + shift).to_bits() >> (52 - bits), rows }
    }

    #[inline(always)]
    fn shifted<V: Lanes>(self, x: V) -> V {
        if self.shift == 0.0 { x } else { x + V::splat(self.shift) }
    }

    /// Negative, infinite and NaN values of y all land past the last row.
    #[inline(always)]
    fn index<V: Lanes>(self, x: V) -> V {
        self.shifted(x).shr_bits(self.inner_bits).sub_bits(V::splat_bits(self.first))
    }

    /// x less the centre of its row. The rounding of y only picks the row.
    #[inline(always)]
    fn offset<V: Lanes>(self, x: V) -> V {
        let centre = self.shifted(x).and_bits(!0 << self.inner_bits).xor_bits(1 << (self.inner_bits - 1));
        x - (centre - V::splat(self.shift))
    }

    #[inline(always)]
    pub fn covers<V: Lanes>(self, x: V) -> V::Mask {
        self.index(x).below_bits(self.rows.len() as u32)
    }

    #[cfg(test)]
    pub fn bytes_between(self, from: f64, to: f64) -> usize {
        size_of_val(&self.rows[self.index(from).to_bits() as usize..=self.index(to).to_bits() as usize])
    }

    /// The polynomial of degree 7. `lo` is at most a sixteenth of `hi` unless the row holds a zero.
    #[inline(always)]
    pub fn at<V: Lanes>(self, x: V) -> Pair<V> {
        horner(self.index(x).rows(self.rows), self.offset(x))
    }

    /// The same at an argument of two doubles, normalised.
    #[inline(always)]
    pub fn at_pair(self, x: Pair) -> Pair {
        horner(self.index(x.hi).rows(self.rows), self.offset(x.hi) + x.lo)
    }

    /// The value, and the slope to about 13 digits.
    #[inline(always)]
    pub fn with_slope<V: Lanes>(self, x: V) -> (Pair<V>, V) {
        let (c, t) = (self.index(x).rows(self.rows), self.offset(x));
        let (mut value, mut slope) = (c[7].fma(t, c[6]), c[7]);
        for k in (1..6).rev() {
            slope = slope.fma(t, value);
            value = value.fma(t, c[k]);
        }
        (Pair { hi: c[0], lo: value.fma(t, c[7].shl_bits(32)) }, slope.fma(t, value))
    }

    /// [`covers`](Self::covers) for a table of two functions in alternate rows.
    #[inline(always)]
    pub fn covers_both<V: Lanes>(self, x: V) -> V::Mask {
        self.index(x).below_bits(self.rows.len() as u32 / 2)
    }

    /// The first of two functions in alternate rows, or the second where `side` is negative.
    #[inline(always)]
    pub fn at_either<V: Lanes>(self, x: V, side: V) -> Pair<V> {
        let index = self.index(x).shl_bits(1).add_bits(side.shr_bits(63));
        horner(index.rows(self.rows), self.offset(x))
    }

    /// The polynomial of a steep table, as `[a, b, t, rest]` with the value a + b·t + rest.
    #[inline(always)]
    pub fn steep_terms<V: Lanes>(self, x: V) -> [V; 4] {
        let (c, t) = (self.index(x).rows(self.rows), self.offset(x));
        let curve = c[6].fma(t, c[5]).fma(t, c[4]).fma(t, c[3]).fma(t, c[2]);
        [c[0], c[1], t, curve.fma(t, c[7]).fma(t, c[7].shl_bits(32))]
    }

    /// The value of a steep table, to a relative error of 2⁻⁵⁸.
    #[inline(always)]
    pub fn steep_at<V: Lanes>(self, x: V) -> Pair<V> {
        let [a, b, t, rest] = self.steep_terms(x);
        Pair { hi: a, lo: b.fma(t, rest) }
    }
}

#[inline(always)]
fn horner<V: Lanes>(c: [V; 8], t: V) -> Pair<V> {
    let slope = c[7].fma(t, c[6]).fma(t, c[5]).fma(t, c[4]).fma(t, c[3]).fma(t, c[2]).fma(t, c[1]);
    Pair { hi: c[0], lo: slope.fma(t, c[7].shl_bits(32)) }
}

/// Functions sampled at evenly spaced points, for one octave of a smoothing width.
pub struct Level {
    /// The width of the Gaussian that has been applied to them.
    pub smear: f64,
    pub start: f64,
    pub step: f64,
    /// The largest argument that they serve.
    pub limit: f64,
    pub values: [&'static [f64]; 3],
}
