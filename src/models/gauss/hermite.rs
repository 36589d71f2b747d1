//! The convolution by Gauss–Hermite quadrature, where the Landau is smooth on the scale of s.

use super::Quantity;
use crate::kernel::{Function, Job, Lanes, WIDEST, in_each_lane, run};
use crate::standard::{Cdf, Density, Derivative, Sf};
use crate::tables::quadrature::{HERMITE_8_NODES, HERMITE_8_WEIGHTS, HERMITE_32_NODES, HERMITE_32_WEIGHTS};

/// The means of f(λ + s·t) and of t·f(λ + s·t), over standard normal t.
struct Means<F>(F);

impl<F: Function> Job<f64, f64> for Means<F> {
    type Output = [f64; 2];

    /// Eight nodes do once λ is 16 s to the right of the peak; the steep left tail takes 32.
    #[inline(always)]
    fn run<V: Lanes>(self, lambda: f64, s: f64) -> [f64; 2] {
        let (nodes, weights): (&[f64], &[f64]) = if lambda >= 3.0 {
            (&HERMITE_8_NODES, &HERMITE_8_WEIGHTS)
        } else {
            (&HERMITE_32_NODES, &HERMITE_32_WEIGHTS)
        };
        let mut sums = [[0.0; WIDEST]; 2];
        for (nodes, weights) in nodes.as_chunks::<WIDEST>().0.iter().zip(weights.as_chunks::<WIDEST>().0) {
            for part in 0..WIDEST / V::COUNT {
                let lane = part * V::COUNT;
                let t = V::load(&nodes[lane..]);
                let term =
                    in_each_lane(self.0, t.fma(V::splat(s), V::splat(lambda))) * V::load(&weights[lane..]);
                (V::load(&sums[0][lane..]) + term).store(&mut sums[0][lane..]);
                term.fma(t, V::load(&sums[1][lane..])).store(&mut sums[1][lane..]);
            }
        }
        [total(sums[0]), total(sums[1])]
    }
}

#[inline(always)]
fn total([a, b, c, d, e, f, g, h]: [f64; WIDEST]) -> f64 {
    ((a + e) + (c + g)) + ((b + f) + (d + h))
}

#[inline(always)]
fn means(f: impl Function, lambda: f64, s: f64) -> [f64; 2] {
    run(Means(f), lambda, s)
}

/// The convolution; for the log density, the density.
#[inline(never)]
pub fn value(quantity: Quantity, lambda: f64, s: f64) -> f64 {
    match quantity {
        Quantity::Density | Quantity::LogDensity => means(Density, lambda, s)[0],
        Quantity::Cdf => means(Cdf, lambda, s)[0],
        Quantity::Sf => means(Sf, lambda, s)[0],
    }
}

/// The density's derivatives in λ and in s.
pub fn derivatives(lambda: f64, s: f64) -> [f64; 2] {
    means(Derivative, lambda, s)
}
