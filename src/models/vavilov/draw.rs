//! A draw without set-up: the quantile to 10⁻⁵ in probability, from a table or, for a tiny κ, from Landau's.

use super::Vavilov;
use crate::kernel::waves::{lanes_at, store_at, vectors};
use crate::kernel::{Job, Lanes, exp, logarithm, run_narrow};
use crate::math;
use crate::standard::open;
use crate::tables::constants::GAMMA_LESS_ONE;
use crate::tables::vavilov_draw::*;

/// A random λ of Vavilov's distribution from one `uniform` number from 0 to 1, for κ that changes at every
/// call. The true probability below it is within 10⁻⁵ of `uniform`, and it is always finite.
///
/// NaN unless 10⁻¹⁰ ≤ κ ≤ 1000, 0 ≤ β² ≤ 1 and 0 ≤ `uniform` ≤ 1.
#[must_use]
pub fn vavilov_draw(kappa: f64, beta2: f64, uniform: f64) -> f64 {
    let uniform = open(uniform);
    if Vavilov::new(kappa, beta2).is_err() || uniform.is_nan() {
        return f64::NAN;
    }
    let log_kappa = logarithm(kappa);
    above_the_mean(kappa, log_kappa, beta2, uniform) + (GAMMA_LESS_ONE - log_kappa - beta2)
}

/// The draw less the mean, for any κ above 10⁻¹⁰⁰ and a `uniform` number strictly between 0 and 1.
pub fn above_the_mean(kappa: f64, log_kappa: f64, beta2: f64, uniform: f64) -> f64 {
    let mean = GAMMA_LESS_ONE - log_kappa - beta2;
    if kappa < LEAST_TABULATED {
        return nearly_landau(kappa, beta2, uniform) - mean;
    }
    // Beyond the table the shape is that of its end, which is nearly Gaussian.
    let place = (log_kappa - LEAST_LOG_KAPPA) * (1.0 / LOG_KAPPA_STEP);
    let logit = logarithm(uniform / (1.0 - uniform)) * (1.0 / LOGIT_STEP) + 32.0;
    let value = run_narrow(Tabulated((9.0 - 8.0 * beta2).sqrt() - 2.0), place, logit);
    if place < UNIT_KAPPA_STEP {
        value - 6.0 - mean
    } else {
        (value - 7.0) * Vavilov { kappa, beta2 }.variance().sqrt()
    }
}

/// To first order in κ, the probability above x is κ (y − 1 − β² ln y), where y is Landau's divided by κ.
/// The y here solves that to a few percent where it is near 1, and far better where it is large.
fn nearly_landau(kappa: f64, beta2: f64, uniform: f64) -> f64 {
    let ratio = (1.0 - uniform) / kappa;
    let logarithm = math::log1p(ratio + beta2 * (2.0 * ratio).sqrt());
    let shift = kappa * (1.0 + beta2 * logarithm);
    // The factor keeps the left tail, where the shift is no longer small beside the probability.
    crate::standard::public::isf(((1.0 - uniform) + shift * uniform).min(1f64.next_down()))
}

/// T₀ to T₇, from products that do not wait for each other.
#[inline(always)]
fn chebyshev(t: f64) -> [f64; 8] {
    let sum = |a: f64, b: f64, difference: f64| (a + a).fma(b, -difference);
    let t2 = sum(t, t, 1.0);
    let (t3, t4) = (sum(t2, t, t), sum(t2, t2, 1.0));
    [1.0, t, t2, t3, t4, sum(t3, t2, t), sum(t3, t3, 1.0), sum(t4, t3, t)]
}

/// The exponential of the table's polynomial. It holds the speed, from −1 to 1.
struct Tabulated(f64);

impl Job<f64, f64> for Tabulated {
    type Output = f64;

    /// The arguments are places in the grid of 64 by 64 steps.
    #[inline(always)]
    fn run<V: Lanes>(self, kappa: f64, logit: f64) -> f64 {
        let (kappa, logit) = (kappa.within(0.0, 64f64.next_down()), logit.within(0.0, 64f64.next_down()));
        let index = usize::from(GRID[kappa as usize % 64][logit as usize % 64]).min(CELLS.len() - 1);
        let ([kappa_from, kappa_to, logit_from, logit_to], coefficients) = &CELLS[index];
        let t = |place: f64, from: u8, to: u8| {
            (2.0 * place - f64::from(from) - f64::from(to)) / f64::from(to.wrapping_sub(from))
        };
        let in_kappa = chebyshev(t(kappa, *kappa_from, *kappa_to));
        let (in_speed, in_logit) = (chebyshev(self.0), chebyshev(t(logit, *logit_from, *logit_to)));

        let mut series = [0.0; 8];
        for i in vectors::<V>(8) {
            let mut sum = V::splat(0.0);
            for (outer, rows) in coefficients.as_chunks::<64>().0.iter().enumerate() {
                let mut inner = V::splat(0.0);
                for (row, &factor) in rows.as_chunks::<8>().0.iter().zip(&in_speed) {
                    inner = V::widen(&row[i..]).fma(V::splat(factor), inner);
                }
                sum = inner.fma(V::splat(in_kappa[outer]), sum);
            }
            store_at(&mut series, i, sum * lanes_at(&in_logit, i));
        }
        let [a, b, c, d, e, f, g, h] = series;
        exp(UNIT * (((a + e) + (b + f)) + ((c + g) + (d + h))))
    }
}
