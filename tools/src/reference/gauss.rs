//! Landau ⊗ Gauss for xi = 1, from its transform z^z exp(σ²z²/2).
//!
//! The contour leaves the real axis at the saddle point, along a ray at 5π/8: midway between the
//! directions in which z^z and the Gaussian factor stop decaying.

use crate::{PRECISION, pi, real};
use rug::{Complex, Float};

const NODES_PER_UNIT: i32 = 40;

/// 1/(2πi) ∫ exp(xz + a·z ln z + σ²z²/2) g(z, z ln z) dz for each factor g; `a` is 0 or 1.
pub fn contour_integrals(
    x: &Float,
    a: u8,
    sigma: &Float,
    factors: impl Fn(&Complex, &Complex) -> Vec<Complex>,
) -> Vec<Float> {
    let variance = real(sigma * sigma);
    let slope = |z: &Float| (z.clone().ln() + 1u8) * a + x + &variance * z;
    // The saddle by bisection in ln z, kept clear of the branch point at 0.
    let mut start = (real(x.abs_ref()) + sigma + 1u8).recip();
    for halving in 0..110u32 {
        let next = (real(512) >> halving).exp() * &start;
        if slope(&next) < 0 {
            start = next;
        }
    }
    let scale = ((real(a) / &start + &variance).sqrt() + slope(&start).abs()).recip();
    let direction = Complex::with_val(PRECISION, (0, pi() * 5u8 / 8u8)).exp();

    let mut sums: Vec<Float> = Vec::new();
    let mut peak = None;
    for j in -9 * NODES_PER_UNIT / 2.. {
        let t = real(j) / NODES_PER_UNIT;
        let squeeze = real(-&t).exp();
        let ray = direction.clone() * (real(&t - &squeeze).exp() * &scale);
        let z = ray.clone() + &start;
        let z_log_z = z.clone().ln() * &z;
        let exponent = z.clone() * x + z_log_z.clone() * a + z.clone().square() * &variance / 2u8;
        if real(&*peak.get_or_insert_with(|| exponent.real().clone()) - exponent.real()) > 130 {
            break;
        }
        let weight = exponent.exp() * ray * ((squeeze + 1u8) / NODES_PER_UNIT / pi());
        let terms = factors(&z, &z_log_z);
        sums.resize(terms.len(), real(0));
        for (sum, term) in sums.iter_mut().zip(terms) {
            *sum += (term * &weight).imag();
        }
    }
    sums
}

/// The density and the distribution function at λ.
pub fn density_and_cdf(lambda: &Float, sigma: &Float) -> [Float; 2] {
    let factors = |z: &Complex, _: &Complex| vec![Complex::with_val(PRECISION, 1), z.clone().recip()];
    contour_integrals(lambda, 1, sigma, factors).try_into().unwrap()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reference::standard::FINE;

    #[test]
    fn no_smearing_is_the_landau() {
        for x in [-7.0, -3.0, 0.0, 4.0, 1e4] {
            let [density, cdf] = density_and_cdf(&real(x), &real(0));
            let plain = FINE.at(&real(x));
            assert!((density / plain.density - 1u8).abs() < 1e-25, "{x}");
            assert!((cdf / plain.cdf - 1u8).abs() < 1e-25, "{x}");
        }
    }
}
