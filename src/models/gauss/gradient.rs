//! Derivatives in mpv, xi and sigma.
//!
//! They follow from those in λ = (x − mpv)/xi + mode and s = sigma/xi by the chain rule. Any Gaussian
//! blur obeys the heat equation ∂/∂s = s·∂²/∂λ², so with F the distribution function and f the density
//!
//! ```text
//! xi·∂F/∂mpv = −f,    xi·∂F/∂sigma = s·f′,    xi·∂F/∂xi = −(λ − mode)·f − s²·f′.
//! ```
//!
//! The last two terms cancel where the Gaussian dominates, and xi hardly matters. The left tail and the
//! wide lattice have derivatives in xi of their own for that reason.

use super::Gauss;
use super::blurred::{Blurred, TINY};
use super::lattice::{WIDE_LIMIT, WIDE_RATIO, wide_stretch};
use super::sums;
use crate::kernel::{Arrays, BLOCK, Unbounded};
use crate::math;
use crate::models::common::left_tail::{self, DeepTail, Of, Saddle};
use crate::models::common::likelihood::LARGE;
use crate::models::common::shape::{Curve, Differentiable, Score, Side, add};
use crate::tables::constants::MODE;

impl Blurred {
    fn is_wide_at(&self, lambda: f64) -> bool {
        self.s >= WIDE_RATIO && lambda < WIDE_LIMIT * self.s
    }

    /// f, and the derivatives of ln f, given the sums of the density.
    #[inline(always)]
    fn density_score(&self, lambda: f64, [density, by_lambda, by_s]: [f64; 3]) -> Score {
        let by_xi = if !lambda.is_finite() {
            f64::NAN
        } else if left_tail::serves(lambda, self.s) {
            Saddle::new(lambda, self.s).score(Of::Density)[2]
        } else if self.is_wide_at(lambda) {
            wide_stretch(false, self.s, lambda, by_lambda * density) / density
        } else {
            -(1.0 + (lambda - MODE) * by_lambda + self.s * by_s)
        };
        let score = [density, -by_lambda, by_xi, by_s];
        if self.log_weight == 0.0 {
            return score;
        }
        let [by_mpv, by_xi, by_sigma] = self.faint_slopes(lambda, score);
        [self.finish(Curve::Density, lambda, density), by_mpv, by_xi, by_sigma]
    }

    /// The score of F, given the sums of a tail.
    #[inline(always)]
    fn tail_score(&self, lambda: f64, sums @ [near, own_density, own_slope]: [f64; 3]) -> Score {
        let [cdf, density, slope] = self.finish_tail(Side::Lower, lambda, sums);
        if own_density == 0.0 {
            return [cdf, 0.0, 0.0, 0.0];
        }
        let by_xi = if left_tail::serves(lambda, self.s) {
            near * Saddle::new(lambda, self.s).score(Of::Cdf)[2]
        } else if self.is_wide_at(lambda) {
            wide_stretch(true, self.s, lambda, own_density)
        } else {
            -((lambda - MODE) * own_density + self.s * self.s * own_slope)
        };
        let shift = if self.log_weight < 0.0 { self.faint_cdf_stretch(lambda) } else { 0.0 };
        [cdf, -density, by_xi + shift, self.s * slope]
    }

    /// The score for a likelihood, given ln f and what `density_score` gave.
    #[inline(always)]
    fn finite_score(&self, lambda: f64, log: f64, [density, by_mpv, by_xi, by_sigma]: Score) -> Score {
        if density > TINY {
            [log, by_mpv, by_xi, by_sigma]
        } else if log > -1e200 {
            [log, by_mpv, by_xi, by_sigma].map(|y| y.clamp(-LARGE, LARGE))
        } else {
            Saddle::new(lambda, self.s).finite_score()
        }
    }
}

impl Differentiable for Blurred {
    fn score(&self, lambda: f64) -> Score {
        let score = self.density_score(lambda, sums::one::<false, 3>(self.s, lambda));
        self.finite_score(lambda, self.log_of(lambda, score[0]), score)
    }

    fn total_score(&self, lambdas: &[f64]) -> Score {
        let (mut sums, mut scores, mut logs) = ([[0.0; 3]; BLOCK], [[0.0; 4]; BLOCK], [0.0; BLOCK]);
        sums::many::<false, 3>(self.s, lambdas, &mut sums);
        for (i, &lambda) in (0..BLOCK).zip(lambdas) {
            scores[i] = self.density_score(lambda, sums[i]);
            logs[i] = scores[i][0];
        }
        self.logs_of(lambdas, &mut logs[..lambdas.len().min(BLOCK)]);
        let terms = (0..BLOCK).zip(lambdas).map(|(i, &lambda)| self.finite_score(lambda, logs[i], scores[i]));
        terms.fold([0.0; 4], add)
    }

    fn cdf_score(&self, lambda: f64) -> Score {
        self.tail_score(lambda, sums::one::<true, 3>(self.s, lambda))
    }

    fn deep_tail(&self, lambda: f64) -> Option<DeepTail> {
        left_tail::serves(lambda, self.s).then(|| DeepTail::new(lambda, self.s))
    }
}

macro_rules! gradients {
    ($($(#[$doc:meta])+ $name:ident, $array:ident = $curve:expr;)+) => {$(
        $(#[$doc])+
        #[must_use]
        pub fn $name(&self, x: f64) -> [f64; 3] {
            self.with_gradient($curve, x).1
        }

        #[doc = concat!("The value and [`", stringify!($name), "`](Self::", stringify!($name), ") at each element.")]
        ///
        /// # Panics
        /// If the lengths differ.
        #[track_caller]
        pub fn $array(&self, input: &[f64], values: &mut [f64], gradients: &mut [[f64; 3]]) {
            assert!(input.len() == gradients.len(), "input and gradients differ in length");
            self.fill_gradients($curve, Arrays::new(input, values), |i, gradient| gradients[i] = gradient);
        }
    )+};
}

impl Gauss {
    gradients! {
        /// The derivatives of the density in mpv, xi and sigma.
        density_gradient, density_gradient_array = Curve::Density;
        /// The derivatives of the log density in mpv, xi and sigma; NaN where it is −∞.
        log_density_gradient, log_density_gradient_array = Curve::LogDensity;
        /// The derivatives of the distribution function in mpv, xi and sigma.
        cdf_gradient, cdf_gradient_array = Curve::CDF;
    }

    /// The density, its logarithm or the distribution function, with its gradient.
    #[inline(always)]
    pub(crate) fn with_gradient(&self, curve: Curve, x: f64) -> (f64, [f64; 3]) {
        let (shape, scale) = (&self.placed.shape, self.placed.scale);
        let point = scale.locate(x);
        if point.octaves > 0 || !scale.is_ordinary() {
            return self.with_gradient_anywhere(curve, x);
        }
        let sums = match curve {
            Curve::Tail(_) => sums::one::<true, 3>(shape.s, point.lambda),
            _ => sums::one::<false, 3>(shape.s, point.lambda),
        };
        let log_xi = if curve == Curve::LogDensity { math::log(scale.xi) } else { 0.0 };
        self.in_ordinary_units(curve, point.lambda, sums, log_xi)
    }

    #[inline(always)]
    fn in_ordinary_units(&self, curve: Curve, lambda: f64, sums: [f64; 3], log_xi: f64) -> (f64, [f64; 3]) {
        let (shape, scale) = (&self.placed.shape, self.placed.scale);
        if let Curve::Tail(_) = curve {
            let score = shape.tail_score(lambda, sums);
            return (score[0], scale.gradient(score));
        }
        let score = shape.density_score(lambda, sums);
        if curve == Curve::LogDensity {
            return of_logarithm(shape.log_of(lambda, score[0]) - log_xi, scale.gradient(score));
        }
        let density = score[0] / scale.xi;
        (density, if density == 0.0 { [0.0; 3] } else { scale.gradient(score.map(|slope| slope * density)) })
    }

    #[cold]
    #[inline(never)]
    fn with_gradient_anywhere(&self, curve: Curve, x: f64) -> (f64, [f64; 3]) {
        let (shape, scale) = (&self.placed.shape, self.placed.scale);
        let (value, point) = (self.placed.curve(curve, x), scale.locate(x));
        if let Curve::Tail(_) = curve {
            return (value, self.placed.cdf_slopes(x, scale.xi));
        }
        let score = point
            .extend_score(shape.density_score(point.lambda, sums::one::<false, 3>(shape.s, point.lambda)));
        match curve {
            Curve::LogDensity => of_logarithm(value, scale.gradient(score)),
            _ if value == 0.0 => (value, [0.0; 3]),
            _ => {
                let times_value = |y: f64| Unbounded::new(y).times(if y == 0.0 { 0.0 } else { value });
                (value, [1, 2, 3].map(|i| times_value(score[i]).over(scale.xi).value()))
            }
        }
    }

    /// Fills `arrays` with the values, and hands `store` each index and gradient.
    pub(crate) fn fill_gradients(
        &self,
        curve: Curve,
        arrays: Arrays,
        mut store: impl FnMut(usize, [f64; 3]),
    ) {
        let (s, scale) = (self.placed.shape.s, self.placed.scale);
        let (mut index, log_xi) = (0, math::log(scale.xi));
        arrays.in_blocks(|xs, values| {
            let (mut lambdas, mut sums) = ([0.0; BLOCK], [[0.0; 3]; BLOCK]);
            let (ordinary, sums) = (scale.locate_all(xs, &mut lambdas), &mut sums[..xs.len().min(BLOCK)]);
            match curve {
                _ if !ordinary => {}
                Curve::Tail(_) => sums::many::<true, 3>(s, &lambdas[..sums.len()], sums),
                _ => sums::many::<false, 3>(s, &lambdas[..sums.len()], sums),
            }
            for (((value, &x), lambda), &sums) in values.iter_mut().zip(&*xs).zip(lambdas).zip(&*sums) {
                let gradient;
                (*value, gradient) = if ordinary {
                    self.in_ordinary_units(curve, lambda, sums, log_xi)
                } else {
                    self.with_gradient(curve, x)
                };
                store(index, gradient);
                index += 1;
            }
        });
    }
}

fn of_logarithm(log: f64, gradient: [f64; 3]) -> (f64, [f64; 3]) {
    (log, if log.is_finite() { gradient } else { [f64::NAN; 3] })
}
