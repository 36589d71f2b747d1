//! The shape of Landau ⊗ Gauss: its curves and its quantiles in λ.

use super::sums::{self, near_side};
use crate::kernel::{BLOCK, logarithm, logarithms};
use crate::math;
use crate::models::common::inverse::{LogTail, solve};
use crate::models::common::left_tail::{self, Of, Saddle};
use crate::models::common::shape::{Curve, Shape, Side};
use crate::models::landau::shape::Landau;
use crate::tables::constants::MEDIAN;

/// A smaller density may have lost digits to underflow, so its logarithm is worked out apart.
pub const TINY: f64 = 1e-280;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blurred {
    /// sigma/xi.
    pub s: f64,
    /// ln r, as in [`super::faint`]. It is 0 unless sigma/xi is above 10³⁰.
    pub log_weight: f64,
}

impl Blurred {
    /// `curve`, given the sum that it rests on. For the log density it is still the density.
    #[inline(always)]
    pub fn finish(&self, curve: Curve, lambda: f64, sum: f64) -> f64 {
        let faint = self.is_faint_at(lambda);
        match curve {
            Curve::Tail(side) => {
                let near = if faint { self.faint_sf(lambda, sum) } else { sum };
                if side == near_side(lambda) { near } else { 1.0 - near }
            }
            _ if faint => self.faint_density(lambda, sum),
            _ => sum,
        }
    }

    /// ln f, given f.
    #[inline(always)]
    pub fn log_of(&self, lambda: f64, density: f64) -> f64 {
        if density > TINY { logarithm(density) } else { self.log_of_tiny(lambda) }
    }

    /// The same for one block, in place.
    pub fn logs_of(&self, lambdas: &[f64], values: &mut [f64]) {
        if values.iter().fold(true, |all, &density| all & (density > TINY)) {
            return logarithms(values);
        }
        values.iter_mut().zip(lambdas).for_each(|(value, &lambda)| *value = self.log_of(lambda, *value));
    }

    #[cold]
    fn log_of_tiny(&self, lambda: f64) -> f64 {
        if self.is_faint_at(lambda) {
            self.faint_log_density(lambda, sums::one::<false, 1>(self.s, lambda)[0])
        } else if self.s > 0.0 && lambda < 0.0 {
            Saddle::new(lambda, self.s).score(Of::Density)[0]
        } else {
            Landau.value(Curve::LogDensity, lambda)
        }
    }

    /// The probability on `side`, f and f′, given the sums of a tail.
    #[inline(always)]
    pub fn finish_tail(&self, side: Side, lambda: f64, [near, density, slope]: [f64; 3]) -> [f64; 3] {
        let slope = if self.is_faint_at(lambda) { self.faint_slope(lambda, slope) } else { slope };
        [self.finish(Curve::Tail(side), lambda, near), self.finish(Curve::Density, lambda, density), slope]
    }

    fn log_tail(&self, side: Side, lambda: f64) -> LogTail {
        if side == Side::Lower && left_tail::serves(lambda, self.s) {
            let [log, by_mpv, ..] = Saddle::new(lambda, self.s).score(Of::Cdf);
            return LogTail { log, hazard: -by_mpv, slope: -by_mpv };
        }
        let [tail, density, slope] = self.finish_tail(side, lambda, sums::one::<true, 3>(self.s, lambda));
        let tail = tail.max(f64::from_bits(1));
        LogTail {
            log: math::log(tail),
            hazard: density / tail,
            slope: slope / density.max(f64::MIN_POSITIVE),
        }
    }
}

impl Shape for Blurred {
    /// Tails are good to some 10⁻¹⁴, so a bin keeps 10 digits, and most bins take two sums instead of ten.
    const NARROW: f64 = 1.0 / 256.0;

    fn centre(&self) -> f64 {
        MEDIAN
    }

    #[inline(always)]
    fn value(&self, curve: Curve, lambda: f64) -> f64 {
        let [sum] = match curve {
            Curve::Tail(_) => sums::one::<true, 1>(self.s, lambda),
            _ => sums::one::<false, 1>(self.s, lambda),
        };
        let value = self.finish(curve, lambda, sum);
        if curve == Curve::LogDensity { self.log_of(lambda, value) } else { value }
    }

    fn fill(&self, curve: Curve, lambdas: &[f64], values: &mut [f64]) {
        debug_assert!(lambdas.len() <= BLOCK);
        match curve {
            Curve::Tail(_) => sums::many::<true, 1>(self.s, lambdas, values.as_chunks_mut().0),
            _ => sums::many::<false, 1>(self.s, lambdas, values.as_chunks_mut().0),
        }
        values
            .iter_mut()
            .zip(lambdas)
            .for_each(|(value, &lambda)| *value = self.finish(curve, lambda, *value));
        if curve == Curve::LogDensity {
            self.logs_of(lambdas, values);
        }
    }

    /// The first guess adds in quadrature how far the Landau's and the Gaussian's own quantiles lie from
    /// their medians. Its constants only have to be near: π/2 is from Pólya's approximation to the normal.
    fn inverse(&self, side: Side, p: f64) -> f64 {
        let s = self.s;
        if s == 0.0 {
            return Landau.inverse(side, p);
        }
        let (log_p, weighted) = (math::log(p), side == Side::Upper && self.log_weight < 0.0);
        let own = if weighted { math::exp((log_p - self.log_weight).min(-0.7)) } else { p };
        let landau = Landau.inverse(side, own) - MEDIAN;
        let normal_square = -core::f64::consts::FRAC_PI_2 * math::log(4.0 * p * (1.0 - p)).min(0.0);
        let distance = (landau * landau + s * s * normal_square).sqrt();
        let guess = MEDIAN + 0.5 * math::log1p(0.4 * s * s) - side.sign() * distance;
        // Both tails have underflowed by 40 s, and the median lies between 0 and 2 + s.
        let (lo, hi) =
            if side == Side::Lower { (-8.0 - 40.0 * s, 2.0 + s) } else { (0.0, 4.0 * guess + 40.0 * s) };
        solve(side, log_p, [lo, guess.max(lo), hi], |lambda| self.log_tail(side, lambda))
    }
}
