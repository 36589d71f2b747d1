//! Sampling by inversion: one uniform number in, one finite value out.

use crate::kernel::{Function, Lanes, Row, evaluate};
use crate::standard::{Inverse, QUANTILE};
use crate::tables::constants::MODE;

/// The least step of a 53-bit uniform number.
const STEP: f64 = f64::EPSILON / 2.0;

/// `uniform` moved at least one step from 0 and from 1, or `None` outside [0, 1].
#[inline(always)]
pub fn open(uniform: f64) -> Option<f64> {
    (0.0..=1.0).contains(&uniform).then(|| uniform.clamp(STEP, 1.0 - STEP))
}

/// Draws λ.
#[derive(Clone, Copy)]
pub struct StandardSampler;

impl Function for StandardSampler {
    const ROWS: &'static [Row] = Inverse::<false>::ROWS;

    #[inline(always)]
    fn row<V: Lanes>(self, uniform: V) -> V {
        QUANTILE.row(uniform)
    }

    #[inline(always)]
    fn bulk<V: Lanes>(self, uniform: V, row: [V; 8]) -> V {
        QUANTILE.bulk(uniform, row)
    }

    #[inline(always)]
    fn rest(self, uniform: f64) -> f64 {
        open(uniform).map_or(f64::NAN, |p| evaluate(QUANTILE, p))
    }
}

/// Draws location + xi·λ.
#[derive(Clone, Copy)]
pub struct ScaledSampler {
    pub location: f64,
    pub xi: f64,
}

impl ScaledSampler {
    #[inline(always)]
    fn place<V: Lanes>(self, lambda: V) -> V {
        let x = lambda.fma(V::splat(self.xi), V::splat(self.location));
        V::splat(f64::MIN).at_least(V::splat(f64::MAX).at_most(x))
    }
}

impl Function for ScaledSampler {
    const ROWS: &'static [Row] = Inverse::<false>::ROWS;

    #[inline(always)]
    fn row<V: Lanes>(self, uniform: V) -> V {
        StandardSampler.row(uniform)
    }

    #[inline(always)]
    fn bulk<V: Lanes>(self, uniform: V, row: [V; 8]) -> V {
        self.place(StandardSampler.bulk(uniform, row))
    }

    #[inline(always)]
    fn rest(self, uniform: f64) -> f64 {
        self.place(StandardSampler.rest(uniform))
    }
}

/// Draws from [`lo`, `hi`] by inverting the probability `start` + `slope`·uniform.
#[derive(Clone, Copy)]
pub struct RangeSampler<const SURVIVAL: bool> {
    pub start: f64,
    pub slope: f64,
    pub mpv: f64,
    pub xi: f64,
    /// Finite.
    pub lo: f64,
    pub hi: f64,
}

impl<const SURVIVAL: bool> RangeSampler<SURVIVAL> {
    #[inline(always)]
    fn probability<V: Lanes>(self, uniform: V) -> V {
        uniform.fma(V::splat(self.slope), V::splat(self.start))
    }

    #[inline(always)]
    fn place<V: Lanes>(self, lambda: V) -> V {
        let x = (lambda - V::splat(MODE)).fma(V::splat(self.xi), V::splat(self.mpv));
        x.at_most(V::splat(self.hi)).at_least(V::splat(self.lo))
    }
}

impl<const SURVIVAL: bool> Function for RangeSampler<SURVIVAL> {
    const ROWS: &'static [Row] = Inverse::<false>::ROWS;

    #[inline(always)]
    fn row<V: Lanes>(self, uniform: V) -> V {
        let below_one = uniform.shr_bits(52).below_bits(1023);
        Inverse::<SURVIVAL>.row(V::select(below_one, self.probability(uniform), V::splat(0.0)))
    }

    /// A stand-in lane may lie outside the bulk here; it reads a valid row and is discarded.
    #[inline(always)]
    fn bulk<V: Lanes>(self, uniform: V, row: [V; 8]) -> V {
        self.place(Inverse::<SURVIVAL>.bulk(self.probability(uniform), row))
    }

    #[inline(always)]
    fn rest(self, uniform: f64) -> f64 {
        let Some(uniform) = open(uniform) else { return f64::NAN };
        let p = self.probability(uniform).clamp(f64::MIN_POSITIVE, 1.0 - STEP);
        self.place(evaluate(Inverse::<SURVIVAL>, p))
    }
}

#[cfg(feature = "rand")]
mod with_rand {
    use crate::{Distribution, Truncated};
    use rand::distr::{self, StandardUniform};

    macro_rules! implement {
        ($($model:ty),+) => {$(
            impl distr::Distribution<f64> for $model {
                fn sample<R: rand::Rng + ?Sized>(&self, rng: &mut R) -> f64 {
                    self.draw(StandardUniform.sample(rng))
                }
            }
        )+};
    }
    implement!(Distribution, Truncated);
}
