//! Polynomials through Chebyshev nodes, and the rows of the library's piecewise tables.

use crate::{pi, real, split};
use rayon::prelude::*;
use rug::Float;

/// The `terms` coefficients, in powers of x − `origin`, of the polynomial that equals `f` at the
/// Chebyshev nodes of [`from`, `to`].
pub fn interpolate(from: f64, to: f64, origin: f64, terms: usize, f: impl Fn(&Float) -> Float) -> Vec<Float> {
    let node = |j: usize| {
        let cosine = (pi() * (2 * j + 1) as u32 / (2 * terms) as u32).cos();
        (cosine * (to - from) + from + to) / 2u8 - origin
    };
    let t: Vec<Float> = (0..terms).map(node).collect();
    let mut c: Vec<Float> = t.iter().map(|t| f(&real(t + origin))).collect();
    for order in 1..terms {
        for j in (order..terms).rev() {
            c[j] = real(&c[j] - &c[j - 1]) / real(&t[j] - &t[j - order]);
        }
    }
    // From Newton's form to powers.
    for k in (0..terms - 1).rev() {
        for j in k..terms - 1 {
            let shift = real(&t[k] * &c[j + 1]);
            c[j] -= shift;
        }
    }
    c
}

/// Rows in x + `shift`, 2^`bits` an octave, that cover [`from`, `to`).
#[derive(Clone, Copy)]
pub struct Grid {
    pub from: f64,
    pub to: f64,
    pub shift: f64,
    pub bits: u32,
}

/// The leading halves of two doubles in one.
fn pack(upper: f64, lower: f64) -> f64 {
    let half = |x: f64| (x.to_bits() + (1 << 31)) >> 32;
    f64::from_bits(half(upper) << 32 | half(lower))
}

impl Grid {
    /// The ends of the rows, `from` and `to` included.
    pub fn edges(&self) -> Vec<f64> {
        let bits = |x: f64| (x + self.shift).to_bits();
        let steps = (bits(self.from)..=bits(self.to)).step_by(1 << (52 - self.bits));
        steps.map(|y| f64::from_bits(y) - self.shift).collect()
    }

    /// The least argument of the row that starts at `edge`: x + `shift` rounds up to it.
    pub fn least_in_row(&self, edge: f64) -> f64 {
        let y = edge + self.shift;
        if self.shift == 0.0 { edge } else { edge - (y - y.next_down()) / 2.0 }
    }

    fn fit(&self, terms: usize, f: impl Fn(&Float) -> Float + Sync) -> Vec<Vec<Float>> {
        let row = |edge: &[f64]| interpolate(edge[0], edge[1], (edge[0] + edge[1]) / 2.0, terms, &f);
        self.edges().par_windows(2).map(row).collect()
    }

    /// Degree 7: c₀ to c₆, then c₇ packed with the rest of c₀.
    pub fn rows(&self, f: impl Fn(&Float) -> Float + Sync) -> Vec<[f64; 8]> {
        self.fit(8, f).iter().map(|c| row(c, pack(c[7].to_f64(), split(&c[0]).1))).collect()
    }

    /// Degree 6: c₀ to c₆, then the rest of c₁ packed with the rest of c₀.
    pub fn steep_rows(&self, f: impl Fn(&Float) -> Float + Sync) -> Vec<[f64; 8]> {
        self.fit(7, f).iter().map(|c| row(c, pack(split(&c[1]).1, split(&c[0]).1))).collect()
    }
}

fn row(c: &[Float], last: f64) -> [f64; 8] {
    std::array::from_fn(|k| if k < 7 { c[k].to_f64() } else { last })
}
