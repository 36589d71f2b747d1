//! What physicists fit and simulate, in their own units.

mod distribution;
mod energy_loss;
mod gauss;
mod sampling;
mod truncated;

pub use distribution::{Distribution, InUnits};
pub use energy_loss::{EnergyLoss, Material, Particle, Validity};
pub use gauss::{Gauss, Quantity};
pub use sampling::StandardSampler;
pub use truncated::{Likelihood, Truncated};

/// Defines the public array form of methods, given how each fills a `kernel::Arrays`.
macro_rules! array_methods {
    ($($array:ident of $scalar:ident = $fill:ident($($argument:expr)?);)+) => {$(
        #[doc = concat!("[`", stringify!($scalar), "`](Self::", stringify!($scalar), ") of each element.")]
        ///
        /// # Panics
        /// If the lengths differ.
        #[track_caller]
        #[inline]
        pub fn $array(&self, input: &[f64], output: &mut [f64]) {
            self.$fill($($argument,)? crate::kernel::Arrays::new(input, output));
        }
    )+};
}
use array_methods;
