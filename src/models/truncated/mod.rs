//! The Landau distribution restricted to a range.
//!
//! A range that ends in the left tail may hold a probability that underflows. There every quantity is
//! taken relative to Φ at the upper end, through an [`Anchor`].

mod likelihood;
mod moments;

pub use likelihood::Likelihood;

use super::sampling::{RangeSampler, open};
use super::{Distribution, array_methods};
use crate::error::{Error, require};
use crate::kernel::{Arrays, evaluate, map};
use crate::math;
use crate::standard::left::Anchor;
use crate::standard::{Cdf, Density, LogDensity, Sf};
use crate::tables::constants::{MEDIAN, MODE};
use crate::tables::quadrature::{LEGENDRE_8_NODES, LEGENDRE_8_WEIGHTS};

/// The left tail ends at this λ.
const LEFT: f64 = -3.0;
/// Right of this λ, φ = 1/λ² and 1 − Φ = 1/λ to the last bit.
const FAR_RIGHT: f64 = 1e20;

/// The Landau distribution with peak `mpv` and scale `xi`, restricted to [`lo`, `hi`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Truncated {
    mpv: f64,
    xi: f64,
    lo: f64,
    hi: f64,
    anchor: Option<Anchor>,
    /// The probability of the range; over Φ(hi) if there is an anchor.
    mass: f64,
}

/// Φ(b) − Φ(a), where `width` is b − a without the rounding of either.
fn probability_between(a: f64, b: f64, width: f64) -> f64 {
    if b <= LEFT {
        return evaluate(Cdf, b) * share_of_cdf(b, width);
    }
    if a == f64::NEG_INFINITY {
        return evaluate(Cdf, b);
    }
    let (large, small) =
        if a > MEDIAN { (evaluate(Sf, a), evaluate(Sf, b)) } else { (evaluate(Cdf, b), evaluate(Cdf, a)) };
    if small <= 0.75 * large {
        large - small
    } else if a > FAR_RIGHT {
        width / a / b
    } else {
        let rule = LEGENDRE_8_NODES.iter().zip(LEGENDRE_8_WEIGHTS);
        width * rule.map(|(t, weight)| weight * evaluate(Density, a + t * width)).sum::<f64>()
    }
}

/// 1 − Φ(b − `width`)/Φ(b), in the left tail.
fn share_of_cdf(b: f64, width: f64) -> f64 {
    -math::expm1(Anchor::new(b).log_cdf_ratio(width))
}

impl Truncated {
    /// From the true peak and xi. Either end may be infinite.
    ///
    /// # Errors
    /// [`Error::EmptyRange`] unless `lo < hi`, by enough for a double to hold the range's probability.
    /// [`Error::InvalidArgument`] for a NaN, an infinite peak, or xi not positive and finite.
    #[inline]
    pub fn new(mpv: f64, xi: f64, lo: f64, hi: f64) -> Result<Self, Error> {
        require(mpv.is_finite() && xi.is_finite() && xi > 0.0 && !lo.is_nan() && !hi.is_nan())?;
        let mut range = Self { mpv, xi, lo, hi, anchor: None, mass: 0.0 };
        let top = range.lambda(hi);
        range.anchor = (top <= LEFT).then(|| Anchor::new(top));
        range.mass = range.mass_between(lo, hi);
        if range.mass >= f64::MIN_POSITIVE { Ok(range) } else { Err(Error::EmptyRange) }
    }

    /// `distribution` restricted to [`lo`, `hi`], with the errors of [`new`](Self::new).
    pub fn from_distribution(distribution: Distribution, lo: f64, hi: f64) -> Result<Self, Error> {
        Self::new(distribution.mode(), distribution.xi(), lo, hi)
    }

    /// `distribution` cut off on the right where its mean becomes `mean`.
    pub fn from_mean(distribution: Distribution, mean: f64) -> Result<Self, Error> {
        require(mean.is_finite())?;
        Self::from_distribution(distribution, f64::NEG_INFINITY, distribution.moment1_inverse(mean))
    }

    /// The peak of the Landau distribution, which may lie outside the range.
    pub fn mpv(&self) -> f64 {
        self.mpv
    }

    /// The scale.
    pub fn xi(&self) -> f64 {
        self.xi
    }

    /// The lower end of the range.
    pub fn lo(&self) -> f64 {
        self.lo
    }

    /// The upper end of the range.
    pub fn hi(&self) -> f64 {
        self.hi
    }

    /// The density, of unit area in the range and 0 outside it.
    #[must_use]
    pub fn density(&self, x: f64) -> f64 {
        if self.excludes(x) { 0.0 } else { self.density_in_lambda(x) / self.xi }
    }

    /// The logarithm of the density; −∞ outside the range.
    #[must_use]
    pub fn log_density(&self, x: f64) -> f64 {
        let unscaled = match self.anchor {
            _ if self.excludes(x) => return f64::NEG_INFINITY,
            Some(anchor) => math::log(anchor.hazard()) + anchor.log_density_ratio(self.span(x, self.hi)),
            None => evaluate(LogDensity, self.lambda(x)),
        };
        unscaled - math::log(self.mass) - math::log(self.xi)
    }

    /// The probability of a value below `x`.
    #[must_use]
    pub fn cdf(&self, x: f64) -> f64 {
        self.probability(f64::NEG_INFINITY, x)
    }

    /// The probability of a value above `x`.
    #[must_use]
    pub fn sf(&self, x: f64) -> f64 {
        self.probability(x, f64::INFINITY)
    }

    /// The probability of a value from `a` to `b`, with a small relative error however narrow or far
    /// out the bin is. It is NaN if `a > b`.
    #[must_use]
    pub fn probability(&self, a: f64, b: f64) -> f64 {
        if a <= b {
            (self.mass_between(a.max(self.lo), b.min(self.hi)) / self.mass).min(1.0)
        } else {
            f64::NAN
        }
    }

    /// A random value from one `uniform` number in [0, 1], by inversion. It is finite and in the range.
    #[must_use]
    pub fn draw(&self, uniform: f64) -> f64 {
        match self.anchor {
            Some(anchor) => self.draw_from_left_tail(anchor, uniform),
            None if self.lambda(self.lo) > MEDIAN => evaluate(self.sampler::<true>(), uniform),
            None => evaluate(self.sampler::<false>(), uniform),
        }
    }

    array_methods! {
        density_array of density = fill_densities();
        draw_array of draw = fill_draws();
    }

    pub(crate) fn fill_densities(&self, arrays: Arrays) {
        if self.anchor.is_some() {
            return arrays.each(|x| self.density(x));
        }
        let range = *self;
        arrays.in_blocks(|xs, values| {
            values.iter_mut().zip(&*xs).for_each(|(y, &x)| *y = range.lambda(x));
            let far = values.iter().fold(false, |far, &lambda| far | (lambda > FAR_RIGHT));
            map(Density, Arrays::in_place(values));
            for (y, &x) in values.iter_mut().zip(&*xs) {
                *y = if range.excludes(x) { 0.0 } else { *y } / range.mass / range.xi;
            }
            if far {
                values.iter_mut().zip(&*xs).for_each(|(y, &x)| *y = range.density(x));
            }
        });
    }

    pub(crate) fn fill_draws(&self, arrays: Arrays) {
        match self.anchor {
            Some(_) => arrays.each(|uniform| self.draw(uniform)),
            None if self.lambda(self.lo) > MEDIAN => map(self.sampler::<true>(), arrays),
            None => map(self.sampler::<false>(), arrays),
        }
    }

    fn excludes(&self, x: f64) -> bool {
        (x < self.lo) | (x > self.hi)
    }

    fn lambda(&self, x: f64) -> f64 {
        self.span(self.mpv, x) + MODE
    }

    fn span(&self, a: f64, b: f64) -> f64 {
        (b - a) / self.xi
    }

    /// xi × the density, within the range.
    fn density_in_lambda(&self, x: f64) -> f64 {
        let lambda = self.lambda(x);
        match self.anchor {
            Some(anchor) => {
                anchor.hazard() * math::exp(anchor.log_density_ratio(self.span(x, self.hi))) / self.mass
            }
            None if lambda > FAR_RIGHT => 1.0 / (lambda * self.mass) / lambda,
            None => evaluate(Density, lambda) / self.mass,
        }
    }

    /// On the scale of `mass`, for a bin within the range.
    fn mass_between(&self, a: f64, b: f64) -> f64 {
        if a >= b {
            return 0.0;
        }
        let (top, width) = (self.lambda(b), self.span(a, b));
        match self.anchor {
            Some(anchor) => math::exp(anchor.log_cdf_ratio(self.span(b, self.hi))) * share_of_cdf(top, width),
            None => probability_between(self.lambda(a), top, width),
        }
    }

    fn sampler<const SURVIVAL: bool>(&self) -> RangeSampler<SURVIVAL> {
        let bottom = self.lambda(self.lo);
        let (start, slope) = match bottom {
            _ if SURVIVAL => (evaluate(Sf, bottom), -self.mass),
            f64::NEG_INFINITY => (0.0, self.mass),
            _ => (evaluate(Cdf, bottom), self.mass),
        };
        let (lo, hi) = (self.lo.max(f64::MIN), self.hi.min(f64::MAX));
        RangeSampler { start, slope, mpv: self.mpv, xi: self.xi, lo, hi }
    }

    /// Newton's method for the distance below `hi`. ln Φ is concave, and nearly −u.
    fn draw_from_left_tail(&self, anchor: Anchor, uniform: f64) -> f64 {
        let Some(uniform) = open(uniform) else { return f64::NAN };
        let above = (1.0 - uniform) * self.mass;
        let below_range = math::exp(anchor.log_cdf_ratio(self.span(self.lo, self.hi)));
        let target =
            if above < 0.5 { math::log1p(-above) } else { math::log(below_range + uniform * self.mass) };
        let mut distance = math::log1p(-target / anchor.u);
        for _ in 0..4 {
            let hazard = Anchor { u: anchor.u * math::exp(distance) }.hazard();
            distance += (anchor.log_cdf_ratio(distance) - target) / hazard;
        }
        (self.hi - self.xi * distance).max(self.lo.max(f64::MIN)).min(self.hi)
    }
}
