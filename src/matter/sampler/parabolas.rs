//! Two functions of one variable, each through three of its values.

/// The coefficients of 1, x and x².
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Parabolas([[f32; 2]; 3]);

impl Parabolas {
    /// From their values at `start`, halfway from there to 1, and at 1.
    pub fn through(start: f64, [first, middle, last]: [[f64; 2]; 3]) -> Self {
        let width = 1.0 - start;
        let curve = [0, 1].map(|i| (2.0 * (first[i] + last[i]) - 4.0 * middle[i]) / (width * width));
        let slope = [0, 1].map(|i| (last[i] - first[i]) / width - curve[i] * (1.0 + start));
        let constant = [0, 1].map(|i| last[i] - slope[i] - curve[i]);
        Self([constant, slope, curve].map(|pair| pair.map(|c| c as f32)))
    }

    #[inline(always)]
    pub fn at(&self, x: f64, which: usize) -> f64 {
        let [a, b, c] = &self.0;
        f64::from(a[which]) + x * (f64::from(b[which]) + x * f64::from(c[which]))
    }
}
