//! The public form of each function of λ.

use crate::kernel::{Arrays, evaluate, map};

macro_rules! functions {
    ($($(#[$doc:meta])+ $name:ident($argument:ident), $array:ident = $function:ident $(, $ulp:literal)?;)+) => {$(
        $(#[$doc])+
        $(#[doc = concat!("\nThe error is within ", $ulp, " ULP.")])?
        #[must_use]
        pub fn $name($argument: f64) -> f64 {
            evaluate(super::$function::default(), $argument)
        }

        #[doc = concat!("[`", stringify!($name), "`] of each element, with the same bits.")]
        ///
        /// # Panics
        /// If the lengths differ.
        #[track_caller]
        #[inline]
        pub fn $array(input: &[f64], output: &mut [f64]) {
            map(super::$function::default(), Arrays::new(input, output));
        }
    )+};
}

with_functions_of_lambda!(functions);
