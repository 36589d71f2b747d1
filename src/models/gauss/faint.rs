//! A Landau part that is narrower than 10⁻³⁰ of the Gaussian.
//!
//! It then only adds the tail xi/x² to the Gaussian, in proportion to xi. So such a distribution is a
//! mixture: the one for xi = 10⁻³⁰·sigma with a weight r, the true xi over that, and the plain Gaussian
//! with the weight 1 − r. λ and s are those of the first part, and stay within the range of a double.

use super::blurred::Blurred;
use crate::math;
use crate::models::common::shape::Score;
use core::f64::consts::{FRAC_1_SQRT_2, TAU};

/// The largest s. Terms of second order in xi are 10⁻³⁰ of the first there.
pub const LARGEST_RATIO: f64 = 1e30;

impl Blurred {
    /// Whether the weight matters. Left of 5 s the tail is under 10⁻²⁴ of the Gaussian.
    #[inline(always)]
    pub fn is_faint_at(&self, lambda: f64) -> bool {
        self.log_weight < 0.0 && lambda > 5.0 * self.s && lambda < f64::INFINITY
    }

    fn mix(&self, own: f64, normal: f64) -> f64 {
        math::exp(self.log_weight) * own - math::expm1(self.log_weight) * normal
    }

    fn log_normal(&self, lambda: f64) -> f64 {
        -0.5 * (lambda / self.s) * (lambda / self.s) - math::log(self.s * TAU.sqrt())
    }

    /// The mixture's density, given the first part's. The methods below are alike.
    #[cold]
    pub fn faint_density(&self, lambda: f64, density: f64) -> f64 {
        self.mix(density, math::exp(self.log_normal(lambda)))
    }

    #[cold]
    pub fn faint_sf(&self, lambda: f64, sf: f64) -> f64 {
        self.mix(sf, 0.5 * math::erfc(FRAC_1_SQRT_2 * lambda / self.s))
    }

    #[cold]
    pub fn faint_slope(&self, lambda: f64, slope: f64) -> f64 {
        self.mix(slope, -lambda / (self.s * self.s) * math::exp(self.log_normal(lambda)))
    }

    #[cold]
    pub fn faint_log_density(&self, lambda: f64, density: f64) -> f64 {
        let own = self.log_weight + math::log(density);
        let normal = math::log(-math::expm1(self.log_weight)) + self.log_normal(lambda);
        own.max(normal) + math::log1p(math::exp(-(own - normal).abs()))
    }

    /// The slopes of ln f, given the first part's density and slopes.
    ///
    /// The Landau part also shifts the Gaussian by xi·ln(1/xi). That is far too little to change a value,
    /// but its derivative in xi adds ln r times the Gaussian's slope.
    #[cold]
    pub fn faint_slopes(&self, lambda: f64, [density, by_mpv, by_xi, by_sigma]: Score) -> [f64; 3] {
        if !self.is_faint_at(lambda) {
            return [by_mpv, by_xi - self.log_weight * by_mpv, by_sigma];
        }
        let (u, total) = (lambda / self.s, self.faint_log_density(lambda, density));
        let (log_own, normal) = (math::log(density) - total, math::exp(self.log_normal(lambda) - total));
        let (own_share, normal_share) = (math::exp(self.log_weight + log_own), self.mix(0.0, normal));
        [
            own_share * by_mpv + normal_share * u / self.s,
            math::exp(log_own.min(700.0)) * by_xi - self.log_weight * normal * u / self.s,
            own_share * by_sigma + normal_share * (u * u - 1.0) / self.s,
        ]
    }

    /// What that shift adds to xi·∂F/∂xi.
    #[cold]
    pub fn faint_cdf_stretch(&self, lambda: f64) -> f64 {
        self.log_weight * math::exp(self.log_normal(lambda))
    }
}
