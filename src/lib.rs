//! The Landau distribution: the energy that a charged particle loses in a thin layer.
//!
//! The free functions take Landau's λ, the variable of CERNLIB and ROOT. They give the same bits on
//! every CPU, the mathematical limits at ±∞, and NaN for NaN or a probability outside [0, 1].
//!
//! ```
//! assert!((landau::cdf(landau::quantile(0.9)) - 0.9).abs() < 1e-15);
//!
//! let signal = landau::Distribution::from_peak_fwhm(0.53, 0.12)?;
//! assert!(signal.density(0.53) > signal.density(0.54));
//! # Ok::<(), landau::Error>(())
//! ```
//!
//! | for | use |
//! |---|---|
//! | a location and a scale | [`Distribution`] |
//! | a fit or a simulation within a range | [`Truncated`] |
//! | a detector's resolution | [`Gauss`] |
//! | a particle in a material | [`EnergyLoss`] |
//! | a value with its own error estimate | [`series`] |

// Dependencies point one way: ffi → models → standard → kernel and tables. `series` stands alone.
mod error;
mod ffi;
mod kernel;
mod math;
mod models;
mod series;
mod standard;
mod tables;

pub use error::Error;
pub use kernel::InstructionSet;
pub use models::{Distribution, EnergyLoss, Gauss, Likelihood, Material, Particle, Truncated, Validity};
pub use series::{Regime, SeriesFunction, SeriesResult, series};

use kernel::{Arrays, evaluate, map};

macro_rules! functions {
    ($($(#[$doc:meta])+ $name:ident($argument:ident), $array:ident = $function:expr;)+) => {$(
        $(#[$doc])+
        #[must_use]
        pub fn $name($argument: f64) -> f64 {
            evaluate($function, $argument)
        }

        #[doc = concat!("[`", stringify!($name), "`] of each element, with the same bits.")]
        ///
        /// # Panics
        /// If the lengths differ.
        #[track_caller]
        #[inline]
        pub fn $array(input: &[f64], output: &mut [f64]) {
            map($function, Arrays::new(input, output));
        }
    )+};
}

functions! {
    /// The density φ(x), to 1 ULP.
    density(x), density_array = standard::Density;
    /// The distribution function Φ(x), to 1 ULP.
    cdf(x), cdf_array = standard::Cdf;
    /// The survival function 1 − Φ(x), to 1 ULP.
    sf(x), sf_array = standard::Sf;
    /// The derivative φ′(x) of the density, to 2 ULP.
    derivative(x), derivative_array = standard::Derivative;
    /// The mean of the distribution cut off at `x`, to 2 ULP.
    moment1(x), moment1_array = standard::Moment1;
    /// The mean square of the distribution cut off at `x`, to 1 ULP.
    moment2(x), moment2_array = standard::Moment2;
    /// The x where Φ(x) = `p`, to 2 ULP.
    quantile(p), quantile_array = standard::QUANTILE;
    /// The x where 1 − Φ(x) = `p`, to 2 ULP.
    isf(p), isf_array = standard::ISF;
    /// ln φ(x), to 2 ULP.
    log_density(x), log_density_array = standard::LogDensity;
    /// ln Φ(x), to 2 ULP.
    log_cdf(x), log_cdf_array = standard::LogCdf;
    /// ln(1 − Φ(x)), to 2 ULP.
    log_sf(x), log_sf_array = standard::LogSf;
    /// The cut-off at which [`moment1`] equals `mean`; +∞ past the largest double.
    moment1_inverse(mean), moment1_inverse_array = standard::Moment1Inverse;
    /// A Landau random number from one `uniform` number in [0, 1], by inversion. It is always finite.
    draw(uniform), draw_array = models::StandardSampler;
}
