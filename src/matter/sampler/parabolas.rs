//! `N` functions of one variable, each through three of its values.

use core::array::from_fn;

/// The coefficients of 1, x and x².
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Parabolas<const N: usize>([[f32; N]; 3]);

impl<const N: usize> Parabolas<N> {
    /// From their values at `start`, halfway from there to 1, and at 1.
    pub fn through(start: f64, [first, middle, last]: [[f64; N]; 3]) -> Self {
        let width = 1.0 - start;
        let curve = from_fn(|i| (2.0 * (first[i] + last[i]) - 4.0 * middle[i]) / (width * width));
        let slope = from_fn(|i| (last[i] - first[i]) / width - curve[i] * (1.0 + start));
        let constant = from_fn(|i| last[i] - slope[i] - curve[i]);
        Self([constant, slope, curve].map(|term: [f64; N]| term.map(|c| c as f32)))
    }

    #[inline(always)]
    pub fn at(&self, x: f64, which: usize) -> f64 {
        let [a, b, c] = &self.0;
        f64::from(a[which]) + x * (f64::from(b[which]) + x * f64::from(c[which]))
    }

    #[inline(always)]
    pub fn at_zero(&self) -> [f32; N] {
        self.0[0]
    }

    #[inline(always)]
    pub fn all(&self, x: f32) -> [f32; N] {
        let [mut values, b, c] = self.0;
        for i in 0..N {
            values[i] += x * (b[i] + x * c[i]);
        }
        values
    }
}
