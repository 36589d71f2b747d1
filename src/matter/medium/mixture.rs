//! Mixtures of media, and gases at any pressure and temperature.

use super::averages::Averages;
use super::shells::Shells;
use super::{Medium, is_amount};
use crate::error::Error;
use crate::kernel::quietly;
use crate::math;

/// A gas is taken to be made at 1 atm and 20 °C, as in NIST's tables.
const STANDARD_BAR: f64 = 1.01325;
const STANDARD_KELVIN: f64 = 293.15;

/// What the amount of each part of a mixture measures. Only the ratios matter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shares {
    /// Its volume, at its own density. This is how gases are mixed.
    Volumes,
    /// Its mass.
    Masses,
}

impl Medium {
    /// A mixture of media. Their volumes add up, and ln I is the mean over all electrons, which is Bragg's rule.
    ///
    /// ```
    /// use landau::{Medium, Shares};
    ///
    /// let gas = Medium::mixed([(&Medium::named("argon")?, 70.0), (&Medium::named("CO2")?, 30.0)], Shares::Volumes)?;
    /// assert!((gas.excitation_ev() - 143.0).abs() < 0.5);
    /// # Ok::<(), landau::Error>(())
    /// ```
    ///
    /// # Errors
    /// For an amount that is negative or above 10¹⁰⁰, or no amount at all.
    pub fn mixed<'a>(
        parts: impl IntoIterator<Item = (&'a Self, f64)>,
        shares: Shares,
    ) -> Result<Self, Error> {
        quietly(|| {
            let (mut shells, mut averages) = (Shells::NONE, Averages::NONE);
            let [mut mass, mut volume, mut standard_volume, mut electrons, mut logs] = [0.0; 5];
            for (part, amount) in parts {
                Error::Medium.unless(part.is_ready())?;
                if !is_amount(amount)? {
                    continue;
                }
                let grams = if shares == Shares::Volumes { amount * part.density } else { amount };
                (mass, volume) = (mass + grams, volume + grams / part.density);
                // One part that is no gas makes this infinite.
                standard_volume += grams / part.gas_density;
                electrons += grams * part.z_over_a;
                logs += grams * part.z_over_a * math::log(part.excitation_ev);
                shells.add_all(&part.shells, grams * part.z_over_a);
                averages.add(&part.averages, grams * part.z_over_a);
            }
            Error::Amounts.unless(mass > 0.0)?;
            shells.normalise();
            let made = Self::of_shells(
                &shells,
                &averages,
                electrons / mass,
                mass / volume,
                math::exp(logs / electrons),
            )?;
            Ok(Self { gas_density: mass / standard_volume, ..made })
        })
    }

    /// The same gas at another pressure and temperature, as an ideal gas. The density with which it was first made
    /// counts as that at 1.01325 bar and 293.15 K.
    ///
    /// # Errors
    /// For a medium that was made with 0.1 g/cm³ or more, a temperature outside 1 to 10⁴ K, or a pressure that gives
    /// a density outside 10⁻¹² to 100 g/cm³.
    pub fn with_conditions(&self, pressure_bar: f64, temperature_k: f64) -> Result<Self, Error> {
        quietly(|| {
            Error::NoGas.unless(self.gas_density > 0.0)?;
            Error::Temperature.unless((1.0..=1e4).contains(&temperature_k))?;
            let density =
                self.gas_density * (pressure_bar / STANDARD_BAR) * (STANDARD_KELVIN / temperature_k);
            self.with_density(density).or(Err(Error::Pressure))
        })
    }
}
