//! The Landau distribution convolved with a Gaussian. The methods work in λ and s = sigma/xi:
//!
//! | where | method |
//! |---|---|
//! | the far left, where the density is below e⁻⁶⁰ | [`saddle`] |
//! | s < 1/16, or λ many s to the right | [`hermite`] |
//! | elsewhere | [`lattice`] |

mod gradient;
mod hermite;
mod lattice;
mod saddle;
mod shape;
mod values;
mod window;

use super::array_methods;
use crate::error::{Error, require};
use crate::tables::constants::MODE;

/// Beyond this sigma/xi, a larger xi changes nothing above 10⁻³⁰ and keeps s² in range.
const LARGEST_RATIO: f64 = 1e30;

/// The Landau distribution with peak `mpv` and scale `xi`, convolved with a Gaussian of width `sigma`.
///
/// The relative error is at most 10⁻¹² wherever the value for xi = 1 is above 10⁻³⁰.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gauss {
    mpv: f64,
    xi: f64,
    sigma: f64,
    /// sigma/xi.
    s: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Quantity {
    Density,
    Cdf,
    Sf,
    LogDensity,
}

impl Gauss {
    /// `mpv` is the true peak of the Landau part. `sigma` = 0 gives the plain Landau distribution.
    ///
    /// # Errors
    /// If a parameter is not finite, `xi` ≤ 0 or `sigma` < 0.
    #[inline]
    pub fn new(mpv: f64, xi: f64, sigma: f64) -> Result<Self, Error> {
        require(mpv.is_finite() && xi.is_finite() && sigma.is_finite() && xi > 0.0 && sigma >= 0.0)?;
        let xi = xi.max(sigma * (1.0 / LARGEST_RATIO));
        Ok(Self { mpv, xi, sigma, s: sigma / xi })
    }

    /// The peak of the Landau part.
    pub fn mpv(&self) -> f64 {
        self.mpv
    }

    /// The scale of the Landau part, which counts as at least 10⁻³⁰ of sigma.
    pub fn xi(&self) -> f64 {
        self.xi
    }

    /// The width of the Gaussian.
    pub fn sigma(&self) -> f64 {
        self.sigma
    }

    /// The density, of unit area.
    #[must_use]
    pub fn density(&self, x: f64) -> f64 {
        self.value(Quantity::Density, x)
    }

    /// The distribution function.
    #[must_use]
    pub fn cdf(&self, x: f64) -> f64 {
        self.value(Quantity::Cdf, x)
    }

    /// The survival function.
    #[must_use]
    pub fn sf(&self, x: f64) -> f64 {
        self.value(Quantity::Sf, x)
    }

    /// The logarithm of the density, finite where the density underflows.
    #[must_use]
    pub fn log_density(&self, x: f64) -> f64 {
        self.value(Quantity::LogDensity, x)
    }

    array_methods! {
        density_array of density = fill(Quantity::Density);
        cdf_array of cdf = fill(Quantity::Cdf);
        sf_array of sf = fill(Quantity::Sf);
        log_density_array of log_density = fill(Quantity::LogDensity);
    }

    #[inline(always)]
    fn lambda(&self, x: f64) -> f64 {
        (x - self.mpv) / self.xi + MODE
    }

    /// Whether the Gaussian changes nothing: its relative effect on the right is 3s²/λ².
    #[inline(always)]
    fn is_plain_at(&self, lambda: f64) -> bool {
        self.s == 0.0 || lambda > 1e9 * (1.0 + self.s) || lambda.is_nan()
    }
}
