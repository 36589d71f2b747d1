//! The Landau distribution with a location and a scale.

use super::array_methods;
use super::sampling::ScaledSampler;
use crate::error::{Error, require};
use crate::kernel::{Arrays, Function, evaluate, map};
use crate::math;
use crate::standard::*;
use crate::tables::constants::{FWHM, MEDIAN, MODE};
use core::f64::consts::{FRAC_2_PI, FRAC_PI_2};

/// The distribution of x = location + xi·λ, with every function in the units of x.
///
/// The constructors refuse a position that is not finite, and a width that is not positive and finite.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Distribution {
    location: f64,
    xi: f64,
}

/// How a function of λ changes with location and scale.
pub trait InUnits: Function {
    fn argument(d: &Distribution, x: f64) -> f64 {
        (x - d.location) / d.xi
    }

    /// The function of λ is `value` at `argument`.
    fn result(_: &Distribution, _argument: f64, value: f64) -> f64 {
        value
    }
}

impl InUnits for Cdf {}
impl InUnits for Sf {}
impl InUnits for LogCdf {}
impl InUnits for LogSf {}

impl InUnits for Density {
    fn result(d: &Distribution, _: f64, value: f64) -> f64 {
        value / d.xi
    }
}

impl InUnits for LogDensity {
    fn result(d: &Distribution, _: f64, value: f64) -> f64 {
        value - math::log(d.xi)
    }
}

impl InUnits for Derivative {
    fn result(d: &Distribution, _: f64, value: f64) -> f64 {
        value / d.xi / d.xi
    }
}

impl InUnits for Moment1 {
    fn result(d: &Distribution, _: f64, value: f64) -> f64 {
        d.at(value)
    }
}

impl InUnits for Moment2 {
    fn result(d: &Distribution, lambda: f64, value: f64) -> f64 {
        if value.is_infinite() {
            return value;
        }
        let mean = evaluate(Moment1, lambda);
        d.at(mean) * d.at(mean) + d.xi * (d.xi * (value - mean * mean).max(0.0))
    }
}

impl InUnits for Moment1Inverse {
    fn result(d: &Distribution, _: f64, value: f64) -> f64 {
        d.at(value)
    }
}

impl<const SURVIVAL: bool> InUnits for Inverse<SURVIVAL> {
    fn argument(_: &Distribution, p: f64) -> f64 {
        p
    }

    fn result(d: &Distribution, _: f64, value: f64) -> f64 {
        d.at(value)
    }
}

macro_rules! methods {
    ($($(#[$doc:meta])+ $name:ident($argument:ident), $array:ident = $function:expr;)+) => {$(
        $(#[$doc])+
        #[must_use]
        pub fn $name(&self, $argument: f64) -> f64 {
            self.value($function, $argument)
        }

        array_methods! { $array of $name = fill($function); }
    )+};
}

impl Distribution {
    /// The distribution of λ itself.
    pub const STANDARD: Self = Self { location: 0.0, xi: 1.0 };

    /// From ROOT's parameters. `location` is what ROOT calls `mpv` or `x0`, and is not the peak.
    #[inline]
    pub fn from_root(location: f64, xi: f64) -> Result<Self, Error> {
        require(location.is_finite() && xi.is_finite() && xi > 0.0)?;
        Ok(Self { location, xi })
    }

    /// From the true peak and xi.
    pub fn from_peak(peak: f64, xi: f64) -> Result<Self, Error> {
        Self::from_root(peak - MODE * xi, xi)
    }

    /// From the true peak and the full width at half maximum.
    pub fn from_peak_fwhm(peak: f64, fwhm: f64) -> Result<Self, Error> {
        Self::from_peak(peak, fwhm / FWHM)
    }

    /// From the parameters of `scipy.stats.landau`.
    pub fn from_scipy(loc: f64, scale: f64) -> Result<Self, Error> {
        let xi = FRAC_2_PI * scale;
        Self::from_root(loc - xi * math::log(FRAC_PI_2), xi)
    }

    /// From the parameters of `boost::math::landau_distribution`.
    pub fn from_boost(mu: f64, c: f64) -> Result<Self, Error> {
        require(c > 0.0)?;
        Self::from_scipy(mu + FRAC_2_PI * c * math::log(c), c)
    }

    /// Where λ = 0.
    pub fn location(&self) -> f64 {
        self.location
    }

    /// The scale.
    pub fn xi(&self) -> f64 {
        self.xi
    }

    /// Where the density peaks: the most probable value.
    pub fn mode(&self) -> f64 {
        self.at(MODE)
    }

    /// Where the distribution function is ½.
    pub fn median(&self) -> f64 {
        self.at(MEDIAN)
    }

    /// The density's full width at half maximum.
    pub fn fwhm(&self) -> f64 {
        self.xi * FWHM
    }

    methods! {
        /// The density, of unit area in x.
        density(x), density_array = Density;
        /// The distribution function.
        cdf(x), cdf_array = Cdf;
        /// The survival function.
        sf(x), sf_array = Sf;
        /// The derivative of the density.
        derivative(x), derivative_array = Derivative;
        /// The mean of the distribution cut off at `x`.
        moment1(x), moment1_array = Moment1;
        /// The mean square of the distribution cut off at `x`.
        moment2(x), moment2_array = Moment2;
        /// The inverse of [`cdf`](Self::cdf).
        quantile(p), quantile_array = QUANTILE;
        /// The inverse of [`sf`](Self::sf).
        isf(p), isf_array = ISF;
        /// The logarithm of the density.
        log_density(x), log_density_array = LogDensity;
        /// The logarithm of the distribution function.
        log_cdf(x), log_cdf_array = LogCdf;
        /// The logarithm of the survival function.
        log_sf(x), log_sf_array = LogSf;
        /// The cut-off at which [`moment1`](Self::moment1) equals `mean`.
        moment1_inverse(mean), moment1_inverse_array = Moment1Inverse;
    }

    /// A random value from one `uniform` number in [0, 1], by inversion. It is always finite.
    #[must_use]
    #[inline]
    pub fn draw(&self, uniform: f64) -> f64 {
        evaluate(ScaledSampler { location: self.location, xi: self.xi }, uniform)
    }

    array_methods! { draw_array of draw = fill_draws(); }

    pub(crate) fn fill_draws(&self, arrays: Arrays) {
        map(ScaledSampler { location: self.location, xi: self.xi }, arrays);
    }

    fn at(&self, lambda: f64) -> f64 {
        self.location + self.xi * lambda
    }

    pub(crate) fn value<F: InUnits>(&self, f: F, x: f64) -> f64 {
        let argument = F::argument(self, x);
        F::result(self, argument, evaluate(f, argument))
    }

    pub(crate) fn fill<F: InUnits>(&self, f: F, arrays: Arrays) {
        let d = *self;
        arrays.in_blocks(|arguments, values| {
            arguments.iter_mut().for_each(|x| *x = F::argument(&d, *x));
            map(f, Arrays::new(arguments, values));
            values.iter_mut().zip(arguments).for_each(|(y, x)| *y = F::result(&d, *x, *y));
        });
    }
}
