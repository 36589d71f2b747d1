//! Inverse functions and special points, by Newton's method on the quadrature.

use super::standard::{FAST, FINE, Values};
use crate::{euler_gamma, real};
use rug::Float;

/// Iterates x ← x − step. The last step, on the fine rule, doubles the digits.
fn solve(mut x: Float, step: impl Fn(&Float, Values) -> Float) -> Float {
    for _ in 0..100 {
        let change = step(&x, FAST.at(&x));
        x -= &change;
        if change.abs() < (real(x.abs_ref()) + 1u8) >> 36 {
            return real(&x - step(&x, FINE.at(&x)));
        }
    }
    panic!("Newton's method does not converge near {x}");
}

/// The x where Φ = p, for p up to a little over ½.
pub fn lower_quantile(p: &Float) -> Float {
    let log_p = p.clone().ln();
    solve(-real(-&log_p).ln() - 1u8, |_, v| (v.log_cdf - &log_p) * v.cdf / v.density)
}

/// The x where 1 − Φ = q, for q up to a little over ½.
pub fn upper_quantile(q: &Float) -> Float {
    solve(real(1 / q), |_, v| (1u8 - real(&v.sf / q)) * v.sf / v.density)
}

/// `quantile(p)` and `isf(p)`.
pub fn quantiles(p: f64) -> [Float; 2] {
    if p <= 0.5 {
        [lower_quantile(&real(p)), upper_quantile(&real(p))]
    } else {
        [upper_quantile(&(1u8 - real(p))), lower_quantile(&(1u8 - real(p)))]
    }
}

/// The asymptote of [`moment1_inverse`] for large means.
pub fn cutoff_asymptote(mean: &Float) -> Float {
    (real(mean + 1u8) - euler_gamma()).exp()
}

pub fn moment1_inverse(mean: &Float) -> Float {
    solve(cutoff_asymptote(mean) + mean, |x, v| {
        real(&v.moment1 - mean) / (x - v.moment1) * (v.log_cdf - v.log_density).exp()
    })
}

pub fn mode() -> Float {
    let (mut a, mut b) = (real(-0.22), real(-0.23));
    while real(&a - &b).abs() > 1e-30 {
        let (at_a, at_b) = (FINE.at(&a).derivative, FINE.at(&b).derivative);
        let next = real(&b) - real(&b - &a) * &at_b / (at_b - at_a);
        a = std::mem::replace(&mut b, next);
    }
    b
}

pub fn fwhm() -> Float {
    let half = FINE.at(&mode()).density / 2u8;
    let crossing = |start: f64| solve(real(start), |_, v| (v.density - &half) / v.derivative);
    crossing(2.4) - crossing(-1.6)
}
