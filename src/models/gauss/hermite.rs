//! The convolution by Gauss–Hermite quadrature, where the Landau is smooth on the scale of s.

use super::Quantity;
use crate::kernel::{Arrays, Function, map};
use crate::standard::{Cdf, Density, Derivative, Sf};
use crate::tables::quadrature::{HERMITE_8_NODES, HERMITE_8_WEIGHTS, HERMITE_32_NODES, HERMITE_32_WEIGHTS};

/// The means of f(λ + s·t) and of t·f(λ + s·t), over standard normal t.
#[inline(always)]
fn by_rule<const N: usize>(
    f: impl Function,
    lambda: f64,
    s: f64,
    nodes: &[f64; N],
    weights: &[f64; N],
) -> [f64; 2] {
    let mut values = nodes.map(|t| lambda + s * t);
    map(f, Arrays::in_place(&mut values));
    let (mut even, mut odd) = (0.0, 0.0);
    for i in 0..N / 2 {
        even += weights[i] * (values[i] + values[N - 1 - i]);
        odd += weights[i] * nodes[i] * (values[i] - values[N - 1 - i]);
    }
    [even, odd]
}

/// Eight nodes do once λ is 16 s to the right of the peak; the steep left tail takes 32.
#[inline(always)]
fn means(f: impl Function, lambda: f64, s: f64) -> [f64; 2] {
    if lambda >= 3.0 {
        by_rule(f, lambda, s, &HERMITE_8_NODES, &HERMITE_8_WEIGHTS)
    } else {
        by_rule(f, lambda, s, &HERMITE_32_NODES, &HERMITE_32_WEIGHTS)
    }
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
