//! Gaussian quadrature rules, from the recurrence of their orthonormal polynomials.

use crate::{PRECISION, real};
use rug::Float;

/// Ascending nodes, with weights that add up to 1.
pub type Rule = Vec<(Float, Float)>;

/// For the uniform distribution on [0, 1].
pub fn legendre(n: usize) -> Rule {
    let symmetric = rule(n, |k| real(k) / real(4 * k * k - 1).sqrt());
    symmetric.into_iter().map(|(x, w)| ((x + 1u8) / 2u8, w)).collect()
}

/// For the standard normal distribution.
pub fn hermite(n: usize) -> Rule {
    rule(n, |k| real(k).sqrt())
}

/// The rule for x·p_k = b(k + 1)·p_{k+1} + b(k)·p_{k−1}, by bisection on the Sturm sequence.
fn rule(n: usize, b: impl Fn(usize) -> Float) -> Rule {
    let b: Vec<Float> = (1..=n).map(b).collect();
    let polynomials = |x: &Float| {
        let mut p = vec![real(1), real(x / &b[0])];
        for k in 1..n {
            p.push((real(x * &p[k]) - &b[k - 1] * &p[k - 1]) / &b[k]);
        }
        p
    };
    let node = |i: usize| {
        let (mut x, mut step) = (real(0.1), real(n));
        for _ in 0..PRECISION {
            let p = polynomials(&x);
            let roots_below = p.windows(2).filter(|w| (w[0] < 0) == (w[1] < 0)).count();
            x += real(&step * if roots_below > i { -1 } else { 1 });
            step /= 2;
        }
        let norm = real(Float::dot(polynomials(&x)[..n].iter().map(|p| (p, p))));
        (x, norm.recip())
    };
    (0..n).map(node).collect()
}
