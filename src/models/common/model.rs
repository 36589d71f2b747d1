//! The methods that every model has.

use super::shape::{Curve, Side};
use crate::kernel::Arrays;

/// One of the functions that have a scalar and an array form.
#[derive(Clone, Copy, PartialEq)]
pub enum Quantity {
    /// A function of x.
    Curve(Curve),
    /// The x with a given probability on that side.
    Inverse(Side),
    Draw,
}

impl Quantity {
    pub const DENSITY: Self = Self::Curve(Curve::Density);
    pub const LOG_DENSITY: Self = Self::Curve(Curve::LogDensity);
    pub const CDF: Self = Self::Curve(Curve::Tail(Side::Lower));
    pub const SF: Self = Self::Curve(Curve::Tail(Side::Upper));
    pub const QUANTILE: Self = Self::Inverse(Side::Lower);
    pub const ISF: Self = Self::Inverse(Side::Upper);
    pub const DRAW: Self = Self::Draw;
}

/// What stands behind [`Model`]. Other crates cannot name it, so it is free to change.
#[doc(hidden)]
pub trait Core {
    fn value_of(&self, quantity: Quantity, input: f64) -> f64;

    /// It gives the bits of `value_of`.
    fn fill_with(&self, quantity: Quantity, arrays: Arrays) {
        arrays.each(|input| self.value_of(quantity, input));
    }

    /// The probability from `a` to `b`, where `a < b`.
    fn mass_between(&self, a: f64, b: f64) -> f64;
}

impl<M: Core> Core for &M {
    #[inline(always)]
    fn value_of(&self, quantity: Quantity, input: f64) -> f64 {
        M::value_of(self, quantity, input)
    }

    #[inline(always)]
    fn fill_with(&self, quantity: Quantity, arrays: Arrays) {
        M::fill_with(self, quantity, arrays);
    }

    fn mass_between(&self, a: f64, b: f64) -> f64 {
        M::mass_between(self, a, b)
    }
}

macro_rules! trait_methods {
    ($($(#[$doc:meta])+ $name:ident($argument:ident), $array:ident = $quantity:ident;)+) => {$(
        $(#[$doc])+
        #[must_use]
        #[inline]
        fn $name(&self, $argument: f64) -> f64 {
            self.value_of(Quantity::$quantity, $argument)
        }

        #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), ") of each element.")]
        ///
        /// # Panics
        /// If the lengths differ.
        #[track_caller]
        #[inline]
        fn $array(&self, input: &[f64], output: &mut [f64]) {
            self.fill_with(Quantity::$quantity, Arrays::new(input, output));
        }
    )+};
}

/// What all distributions of this crate share, for code that works with any of them. Each also has these
/// methods as its own, so other code need not import the trait.
///
/// ```
/// use landau::{Gauss, Model, Truncated};
///
/// fn interquartile_range(model: &impl Model) -> f64 {
///     model.isf(0.25) - model.quantile(0.25)
/// }
/// let (blurred, cut) = (Gauss::new(20.0, 2.0, 3.0)?, Truncated::new(20.0, 2.0, 0.0, 30.0)?);
/// assert!(interquartile_range(&blurred) > interquartile_range(&cut));
/// # Ok::<(), landau::Error>(())
/// ```
pub trait Model: Core {
    with_functions_of_models!(trait_methods);

    /// The probability of a value from `a` to `b`, with a small relative error however narrow or far
    /// out the bin is. It is never negative, and NaN unless `a <= b`.
    #[must_use]
    fn probability(&self, a: f64, b: f64) -> f64 {
        if a < b {
            self.mass_between(a, b)
        } else if a == b {
            0.0
        } else {
            f64::NAN
        }
    }

    /// The [`probability`](Self::probability) of each bin of a histogram.
    ///
    /// # Panics
    /// Unless there is one edge more than there are bins.
    #[track_caller]
    fn bin_probabilities(&self, edges: &[f64], bins: &mut [f64]) {
        assert!(edges.len() == bins.len() + 1, "there must be one edge more than there are bins");
        for (bin, ends) in bins.iter_mut().zip(edges.windows(2)) {
            *bin = self.probability(ends[0], ends[1]);
        }
    }
}

impl<M: Core> Model for M {}

/// Gives a model the functions of [`Model`] as methods of its own.
macro_rules! own_methods {
    ($($(#[$doc:meta])+ $name:ident($argument:ident), $array:ident = $quantity:ident;)+) => {$(
        $(#[$doc])+
        #[must_use]
        #[inline]
        pub fn $name(&self, $argument: f64) -> f64 {
            crate::models::Model::$name(self, $argument)
        }

        #[doc = concat!("[`", stringify!($name), "`](Self::", stringify!($name), ") of each element.")]
        ///
        /// # Panics
        /// If the lengths differ.
        #[track_caller]
        #[inline]
        pub fn $array(&self, input: &[f64], output: &mut [f64]) {
            crate::models::Model::$array(self, input, output);
        }
    )+};
}

/// The same for the probabilities of bins.
macro_rules! own_bin_methods {
    () => {
        /// The probability of a value from `a` to `b`: see [`Model`](crate::Model::probability).
        #[must_use]
        pub fn probability(&self, a: f64, b: f64) -> f64 {
            crate::models::Model::probability(self, a, b)
        }

        /// The probability of each bin of a histogram.
        ///
        /// # Panics
        /// Unless there is one edge more than there are bins.
        #[track_caller]
        pub fn bin_probabilities(&self, edges: &[f64], bins: &mut [f64]) {
            crate::models::Model::bin_probabilities(self, edges, bins);
        }
    };
}
