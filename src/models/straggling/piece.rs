//! The density on one interval, as a polynomial of degree 15 in t = (x − centre)/(half the width).

use crate::kernel::waves::{combination, lanes_at, store_at, vectors};
use crate::kernel::{Lanes, polynomial};
use crate::tables::chebyshev::{NODES, TO_CHEBYSHEV, TO_POWERS};
use core::array::from_fn;

/// A function's values at the 16 Chebyshev nodes of an interval, from right to left.
pub type Samples = [f64; 16];

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Piece {
    /// Of t⁰ to t¹⁵.
    coefficients: [f64; 16],
    centre: f64,
    /// dt/dx.
    pub stretch: f64,
}

/// The x of the [`Samples`] from index `i` on.
#[inline(always)]
pub fn nodes<V: Lanes>(lo: f64, hi: f64, i: usize) -> V {
    V::splat(0.5 * (hi - lo)).fma(lanes_at(&NODES, i), V::splat(0.5 * (lo + hi)))
}

/// The coefficients of the Chebyshev polynomials. They fall quickly, and the last ones tell the error.
#[inline(always)]
pub fn chebyshev_series<V: Lanes>(samples: &Samples) -> [f64; 16] {
    combination::<V, _>(samples, &TO_CHEBYSHEV)
}

/// Σ cₖtᵏ by Estrin's scheme, whose products do not wait for each other.
#[inline(always)]
fn sum_of_powers(c: &[f64; 16], t: f64) -> f64 {
    let t2 = t * t;
    let t4 = t2 * t2;
    let eight: [f64; 8] = from_fn(|k| c[k] + c[k + 8] * (t4 * t4));
    let four: [f64; 4] = from_fn(|k| eight[k] + eight[k + 4] * t4);
    (four[0] + four[2] * t2) + (four[1] + four[3] * t2) * t
}

impl Piece {
    pub const ZERO: Self = Self { coefficients: [0.0; _], centre: 0.0, stretch: 0.0 };

    /// One matrix straight from samples to powers would lose four digits.
    #[inline(always)]
    pub fn through<V: Lanes>(lo: f64, hi: f64, samples: &Samples) -> Self {
        let coefficients = combination::<V, _>(&chebyshev_series::<V>(samples), &TO_POWERS);
        Self { coefficients, centre: 0.5 * (lo + hi), stretch: 2.0 / (hi - lo) }
    }

    #[inline(always)]
    pub fn t(&self, x: f64) -> f64 {
        (x - self.centre) * self.stretch
    }

    #[inline(always)]
    pub fn x(&self, t: f64) -> f64 {
        self.centre + t / self.stretch
    }

    #[inline(always)]
    pub fn density(&self, t: f64) -> f64 {
        sum_of_powers(&self.coefficients, t)
    }

    #[inline(always)]
    pub fn densities<V: Lanes>(&self, t: V) -> V {
        polynomial(t, &self.coefficients)
    }

    /// The density's derivative in t.
    #[inline(always)]
    pub fn slope(&self, t: f64) -> f64 {
        sum_of_powers(&from_fn(|k| self.coefficients.get(k + 1).map_or(0.0, |c| (k + 1) as f64 * c)), t)
    }

    /// The density's integral over t, from the centre.
    #[inline(always)]
    pub fn integral(&self, t: f64) -> f64 {
        t * sum_of_powers(&from_fn(|k| self.coefficients[k] * (1.0 / (k + 1) as f64)), t)
    }

    /// The integral and the density at once, by Horner's rule in t⁴ on four powers at a time.
    #[inline(always)]
    pub fn integral_and_density<V: Lanes>(&self, t: f64) -> [f64; 2] {
        const RECIPROCALS: [f64; 16] = {
            let (mut values, mut k) = ([0.0; 16], 0);
            while k < 16 {
                (values[k], k) = (1.0 / (k + 1) as f64, k + 1);
            }
            values
        };
        let (square, mut integrals, mut densities) = (t * t, [0.0; 4], [0.0; 4]);
        let fourth = V::splat(square * square);
        for i in vectors::<V>(4) {
            let (mut integral, mut density) = (V::splat(0.0), V::splat(0.0));
            for k in [12 + i, 8 + i, 4 + i, i] {
                let own = lanes_at::<V, _>(&self.coefficients, k);
                (integral, density) =
                    (integral.fma(fourth, own * lanes_at(&RECIPROCALS, k)), density.fma(fourth, own));
            }
            store_at(&mut integrals, i, integral);
            store_at(&mut densities, i, density);
        }
        let ([a, b, c, d], [e, f, g, h]) = (integrals, densities);
        [t * d.fma(square, b).fma(t, c.fma(square, a)), h.fma(square, f).fma(t, g.fma(square, e))]
    }

    /// The integrals of the density times 1, x and x², from its start up to `t`.
    pub fn moments(&self, t: f64) -> [f64; 3] {
        let in_t = |power: usize, t: f64| {
            sum_of_powers(&from_fn(|k| self.coefficients[k] * (1.0 / (k + power + 1) as f64)), t)
        };
        let (half, x) = (1.0 / self.stretch, self.centre);
        let mass = half * (t * in_t(0, t) + in_t(0, -1.0));
        let first = half * half * (t * t * in_t(1, t) - in_t(1, -1.0));
        let second = half * half * half * (t * t * t * in_t(2, t) + in_t(2, -1.0));
        [mass, x * mass + first, x * (x * mass + 2.0 * first) + second]
    }

    /// Its values for another interval.
    #[inline(always)]
    pub fn samples<V: Lanes>(&self, lo: f64, hi: f64) -> Samples {
        let mut samples = [0.0; 16];
        for i in vectors::<V>(16) {
            store_at(&mut samples, i, self.densities(nodes::<V>(self.t(lo), self.t(hi), i)));
        }
        samples
    }

    /// The integral over all of it, in x.
    #[inline(always)]
    pub fn mass(&self) -> f64 {
        (0..8).rev().map(|k| self.coefficients[2 * k] * (2.0 / (2 * k + 1) as f64)).sum::<f64>()
            / self.stretch
    }

    #[inline(always)]
    pub fn scale<V: Lanes>(&mut self, factor: f64) {
        for i in vectors::<V>(16) {
            let scaled = lanes_at::<V, _>(&self.coefficients, i) * V::splat(factor);
            store_at(&mut self.coefficients, i, scaled);
        }
    }
}
