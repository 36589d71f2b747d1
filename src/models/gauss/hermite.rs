//! The convolution by Gauss–Hermite quadrature, where the Landau is smooth on the scale of s.

use super::sums::{first, near_side};
use crate::kernel::{Function, Job, Lanes, WIDEST, in_each_lane, run};
use crate::models::common::shape::Side;
use crate::standard::{Cdf, Density, Derivative, Sf};
use crate::tables::quadrature::{HERMITE_8_NODES, HERMITE_8_WEIGHTS, HERMITE_32_NODES, HERMITE_32_WEIGHTS};

/// The means of f(λ + s·t) and of t·f(λ + s·t), over standard normal t.
struct Means<F>(F);

impl<F: Function> Job<f64, f64> for Means<F> {
    type Output = [f64; 2];

    /// Eight nodes do where the Landau changes on a scale of 16 s or more. Left of −2 it is steeper than
    /// that for s = 1/16, and takes 32.
    #[inline(always)]
    fn run<V: Lanes>(self, lambda: f64, s: f64) -> [f64; 2] {
        let (nodes, weights): (&[f64], &[f64]) = if lambda >= -2.0 {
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

/// What [`super::sums`] lists.
#[inline(never)]
pub fn sums<const TAIL: bool, const N: usize>(s: f64, lambda: f64) -> [f64; N] {
    if TAIL {
        let [tail, _] =
            if near_side(lambda) == Side::Upper { means(Sf, lambda, s) } else { means(Cdf, lambda, s) };
        return first(tail, || [means(Density, lambda, s)[0], means(Derivative, lambda, s)[0]]);
    }
    let [density, _] = means(Density, lambda, s);
    first(density, || means(Derivative, lambda, s).map(|slope| slope / density))
}
