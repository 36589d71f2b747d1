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

use super::array_methods;
use crate::error::{Error, require};
use crate::kernel::{Arrays, Job, Lanes, Pair, evaluate, ln, run};
use crate::math;
use crate::standard::{Cdf, Density, LogDensity, Sf};
use crate::tables::constants::MODE;
use lattice::{Lattice, Window};
use saddle::Saddle;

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

    /// The scale of the Landau part.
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

    #[inline]
    fn value(&self, quantity: Quantity, x: f64) -> f64 {
        let mut value = [x];
        self.fill(quantity, Arrays::in_place(&mut value));
        value[0]
    }

    #[inline]
    pub(crate) fn fill(&self, quantity: Quantity, arrays: Arrays) {
        lattice::with(quantity, self.s, |lattice| run(Fill(self, quantity), lattice, arrays));
    }

    #[inline(always)]
    fn lambda(&self, x: f64) -> f64 {
        (x - self.mpv) / self.xi + MODE.hi
    }

    /// Whether the Gaussian changes nothing: its relative effect on the right is 3s²/λ².
    #[inline(always)]
    fn is_plain_at(&self, lambda: f64) -> bool {
        self.s == 0.0 || lambda > 1e9 * (1.0 + self.s) || lambda.is_nan()
    }
}

struct Fill<'a>(&'a Gauss, Quantity);

impl Job<&Lattice<'_>, Arrays<'_>> for Fill<'_> {
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes>(self, lattice: &Lattice, mut arrays: Arrays) {
        let Self(model, quantity) = self;
        let window = Window::new(lattice, model.s);
        let log_xi = if quantity == Quantity::LogDensity { math::log(model.xi) } else { 0.0 };
        while let Some(x) = arrays.peek() {
            let lambda = model.lambda(x);
            let value = if model.is_plain_at(lambda) {
                plain(quantity, lambda)
            } else if saddle::serves(lambda, model.s) {
                far_left(quantity, lambda, model.s)
            } else {
                let sum = if !window.serves(lambda) {
                    hermite::value(quantity, lambda, model.s)
                } else if quantity == Quantity::Sf {
                    window.sum::<V, false>(lambda)[0] + window.weight_before_start::<V>(lambda)
                } else {
                    window.sum::<V, false>(lambda)[0]
                };
                if quantity == Quantity::LogDensity {
                    ln(Pair::exact(sum), 0.0).value()
                } else {
                    sum.min(1.0)
                }
            };
            arrays.put(if quantity == Quantity::Density { value / model.xi } else { value - log_xi });
        }
    }
}

fn plain(quantity: Quantity, lambda: f64) -> f64 {
    match quantity {
        Quantity::Density => evaluate(Density, lambda),
        Quantity::Cdf => evaluate(Cdf, lambda),
        Quantity::Sf => evaluate(Sf, lambda),
        Quantity::LogDensity => evaluate(LogDensity, lambda),
    }
}

fn far_left(quantity: Quantity, lambda: f64, s: f64) -> f64 {
    let underflows = lambda < -8.0 - 40.0 * s;
    match quantity {
        Quantity::Sf => 1.0,
        Quantity::LogDensity => {
            Saddle::new(lambda, s).map_or(f64::NEG_INFINITY, |saddle| saddle.log_density())
        }
        _ if underflows => 0.0,
        Quantity::Density => Saddle::new(lambda, s).map_or(0.0, |saddle| saddle.density()),
        Quantity::Cdf => Saddle::new(lambda, s).map_or(0.0, |saddle| saddle.cdf()),
    }
}
