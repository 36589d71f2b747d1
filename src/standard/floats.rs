//! The four main functions in single precision.
//!
//! From −3 to 1020 each of the four is a piecewise cubic. Elsewhere it is the double, rounded.

use super::{Cdf, Density, Moment1, Moment2};
use crate::kernel::floats::{FloatFunction, FloatTable, Floats, evaluate_float, map_floats};
use crate::tables::floats::*;

impl FloatFunction for Density {
    const TABLE: FloatTable = DENSITY;
}

impl FloatFunction for Cdf {
    const TABLE: FloatTable = CDF;
    const RISES: bool = true;
}

impl FloatFunction for Moment1 {
    const TABLE: FloatTable = MOMENT1;

    /// The zero is factored out as in [`Zero`](crate::kernel::Zero).
    #[inline(always)]
    fn joined<V: Floats>(x: V, hi: V, lo: V) -> V {
        let [at, value, from, to] = ZERO;
        let factor = x.between(from, to) - V::splat(at);
        factor * hi + (factor * lo + V::splat(value))
    }
}

impl FloatFunction for Moment2 {
    const TABLE: FloatTable = MOMENT2;
}

macro_rules! functions {
    ($($(#[$doc:meta])+ $name:ident($argument:ident), $array:ident = $function:ident;)+) => {$(
        $(#[$doc])+
        #[must_use]
        #[inline]
        pub fn $name($argument: f32) -> f32 {
            evaluate_float::<$function>($argument)
        }

        #[doc = concat!("[`", stringify!($name), "`] of each element, with the same bits.")]
        ///
        /// # Panics
        /// If the lengths differ.
        #[track_caller]
        #[inline]
        pub fn $array(input: &[f32], output: &mut [f32]) {
            assert!(input.len() == output.len(), "input and output differ in length");
            // SAFETY: both slices have that length.
            unsafe { map_floats::<$function>(input.as_ptr(), output.as_mut_ptr(), input.len()) }
        }
    )+};
}

with_functions_of_floats!(functions);
