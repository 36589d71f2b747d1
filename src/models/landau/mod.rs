//! The Landau distribution with a location and a scale.

pub mod in_units;
pub mod shape;

use crate::error::{Error, require};
use crate::kernel::Arrays;
use crate::math;
use crate::models::common::model::{Core, Quantity};
use crate::models::common::placed::Placed;
use crate::standard::*;
use crate::tables::constants::{FWHM, MEDIAN, MODE};
use core::f64::consts::{FRAC_2_PI, FRAC_PI_2};
use in_units::Placement;
use shape::Landau;

/// The distribution of x = location + xi·λ, with every function in the units of x.
///
/// The constructors refuse a position that is not finite, and a width that is not positive and finite.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Distribution(pub(crate) Placement);

macro_rules! methods {
    ($($(#[$doc:meta])+ $name:ident($argument:ident), $array:ident = $function:ident $(, $ulp:literal)?;)+) => {$(
        $(#[$doc])+
        #[must_use]
        pub fn $name(&self, $argument: f64) -> f64 {
            self.0.value::<$function>($argument)
        }

        #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), ") of each element.")]
        ///
        /// # Panics
        /// If the lengths differ.
        #[track_caller]
        #[inline]
        pub fn $array(&self, input: &[f64], output: &mut [f64]) {
            self.0.fill::<$function>(Arrays::new(input, output));
        }
    )+};
}

impl Distribution {
    /// The distribution of λ itself.
    pub const STANDARD: Self = Self(Placement { location: 0.0, xi: 1.0 });

    /// From ROOT's parameters. `location` is what ROOT calls `mpv` or `x0`, and is not the peak.
    #[inline]
    pub fn from_root(location: f64, xi: f64) -> Result<Self, Error> {
        let placement = Placement { location, xi };
        require(placement.is_valid()).map(|()| Self(placement))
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
        self.0.location
    }

    /// The scale.
    pub fn xi(&self) -> f64 {
        self.0.xi
    }

    /// Where the density peaks: the most probable value.
    pub fn mode(&self) -> f64 {
        self.0.scale().position(MODE)
    }

    /// The same, by the name that every distribution has for it.
    pub fn peak(&self) -> f64 {
        self.mode()
    }

    /// Where the distribution function is ½.
    pub fn median(&self) -> f64 {
        self.0.scale().position(MEDIAN)
    }

    /// The density's full width at half maximum.
    pub fn fwhm(&self) -> f64 {
        self.0.xi * FWHM
    }

    with_functions_of_lambda!(methods);
    own_bin_methods!();
}

/// Calls a method of `Placement` for the function of λ behind a quantity.
macro_rules! by_quantity {
    ($quantity:expr, $call:ident of $placement:expr, $argument:expr) => {
        match $quantity {
            Quantity::DENSITY => $placement.$call::<Density>($argument),
            Quantity::LOG_DENSITY => $placement.$call::<LogDensity>($argument),
            Quantity::CDF => $placement.$call::<Cdf>($argument),
            Quantity::SF => $placement.$call::<Sf>($argument),
            Quantity::QUANTILE => $placement.$call::<Quantile>($argument),
            Quantity::ISF => $placement.$call::<Isf>($argument),
            Quantity::DRAW => $placement.$call::<Draw>($argument),
        }
    };
}

impl Core for Distribution {
    #[inline]
    fn value_of(&self, quantity: Quantity, input: f64) -> f64 {
        by_quantity!(quantity, value of self.0, input)
    }

    #[inline]
    fn fill_with(&self, quantity: Quantity, arrays: Arrays) {
        by_quantity!(quantity, fill of self.0, arrays);
    }

    fn mass_between(&self, a: f64, b: f64) -> f64 {
        Placed { shape: Landau, scale: self.0.scale() }.mass_between(a, b)
    }
}
