//! The two terms of Bethe's formula that depend on a medium's oscillators, as tables in ln β²γ².

use super::oscillators::Oscillators;
use crate::kernel::Lanes;
use crate::math;
use crate::matter::ELECTRON_MEV;

const ROWS: usize = 64;
/// In ln β²γ². At the end of its table, δ has long been rising as ln β²γ².
const STEP: f64 = 0.35;

/// A function of ln β²γ². A parabola through its rows is good to 0.002.
#[derive(Clone)]
#[repr(C)]
pub struct Correction {
    first: f64,
    values: [f64; ROWS],
}

impl Correction {
    fn new(first: f64, of_beta_gamma2: &dyn Fn(f64) -> f64) -> Self {
        Self {
            first,
            values: core::array::from_fn(|row| of_beta_gamma2(math::exp(first + STEP * row as f64))),
        }
    }

    /// The density effect δ, from where it sets in.
    pub fn density_effect(oscillators: &Oscillators) -> Self {
        Self::new(oscillators.onset_of_screening(), &|speed| {
            oscillators.mean(oscillators.density_effect(speed))
        })
    }

    /// The shell correction 2C/Z of a heavy particle, from β = 0.03 on. Bethe's formula takes the electrons to be at
    /// rest, and gives each the logarithm ln x, with x = 2mₑβ²γ²/W. An oscillator has ln x − 3/x instead, and nothing
    /// where that is negative: the leading terms of Sigmund and Haagerup, Phys. Rev. A 34 (1986) 892.
    pub fn shells(oscillators: &Oscillators) -> Self {
        Self::new(-7.0, &|speed| {
            let reach = 2.0 * ELECTRON_MEV * speed;
            2.0 * oscillators.mean(|energy| math::log(reach / energy).at_most(3.0 * energy / reach))
        })
    }

    /// Beyond the table it goes on with the given `slope`.
    #[inline(always)]
    pub fn at(&self, log_beta_gamma2: f64, slope: f64) -> f64 {
        let (place, last) =
            (((log_beta_gamma2 - self.first) * (1.0 / STEP)).at_least(0.0), (ROWS - 1) as f64);
        let (place, beyond) = (place.at_most(last), STEP * (place - last).at_least(0.0));
        let i = (place as u32 as usize).min(ROWS - 3);
        let ([a, b, c], t) = ([self.values[i], self.values[i + 1], self.values[i + 2]], place - i as f64);
        (a + slope * beyond + t * (b - a)) + 0.5 * t * (t - 1.0) * ((c - b) - (b - a))
    }
}
