//! Which argument of a medium or a layer was refused, and why.

use crate::causes::causes;
use crate::error::Error::{self, InvalidArgument, LayerTooThick, LayerTooThin};

causes! {
    /// Why a medium or a layer was refused. It prints as a sentence that starts with the argument at fault.
    pub enum Fault: Error;

    Object: InvalidArgument, "the object must first be prepared";
    Medium: InvalidArgument, "medium must be one that was made without a refusal";
    Name: InvalidArgument, "name must be that of a built-in medium";
    Elements: InvalidArgument, "elements must be atomic numbers from 1 to 92";
    Amounts: InvalidArgument, "amounts must be from 0 to 1e100, and not all 0";
    Density: InvalidArgument, "density_g_cm3 must be from 1e-12 to 100";
    Excitation: InvalidArgument, "excitation_ev must be possible for these elements at this density";
    NoGas: InvalidArgument, "medium must be a gas, made with a density below 0.1 g/cm3";
    Pressure: InvalidArgument, "pressure_bar must be positive, and give a density from 1e-12 to 100 g/cm3";
    Temperature: InvalidArgument, "temperature_k must be from 1 to 1e4";
    Thickness: InvalidArgument, "thickness_cm must be from 1e-30 to 1e30";
    TooThin: LayerTooThin, "thickness_cm must be enough for 10 collisions";
    TooThick: LayerTooThick,
        "thickness_cm must take at most 55% of the kinetic energy, or 20% of an electron's or a positron's";
    SlowsDown: LayerTooThick, "thickness_cm must leave the particle fast enough for Bethe's theory";
    Mass: InvalidArgument,
        "mass_mev must be from 5.11 to 1e12, or the electron's with a charge of -1 or 1";
    Charge: InvalidArgument, "charge must be from 1e-6 to 200, with either sign";
    Momentum: InvalidArgument, "momentum_mev must be from 1e-6 to 1e12";
    TooSlow: InvalidArgument, "momentum_mev must be enough for Bethe's theory: beta >= 0.04 and t_max >= 4 I";
    NotBare: InvalidArgument,
        "momentum_mev must be enough to strip the ion bare: beta >= 0.03 z^(2/3) and beta >= z/137";
    TooFast: InvalidArgument, "momentum_mev must keep the hardest collision below 100 TeV";
    Cut: InvalidArgument, "cut_mev must be at least 1e-6";
    LowCut: InvalidArgument, "cut_mev must be high enough for Bethe's formula to leave a loss";
    Length: InvalidArgument, "length_cm must be from 0 to 1e30";
    Mean: InvalidArgument, "mean_mev must be from 0 to 1e30";
    Uniform: InvalidArgument, "uniform must give numbers from 0 to 1";
    Kappa: InvalidArgument, "kappa must be from 1e-10 to 1000";
    Beta2: InvalidArgument, "beta2 must be from 0 to 1";
}

impl Fault {
    /// `Err(self)` unless `condition` holds.
    #[inline(always)]
    pub(crate) fn unless(self, condition: bool) -> Result<(), Self> {
        if condition { Ok(()) } else { Err(self) }
    }

    /// The fault whose `as u64` is `code`. A refused C object keeps that.
    pub(crate) fn from_code(code: u64) -> Self {
        *usize::try_from(code).ok().and_then(|index| Self::ALL.get(index)).unwrap_or(&Self::Object)
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        fault.kind()
    }
}

impl core::error::Error for Fault {}
