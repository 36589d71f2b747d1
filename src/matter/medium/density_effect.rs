//! The density effect δ of a medium, as a table in ln β²γ².

use super::oscillators::Oscillators;
use crate::kernel::Lanes;
use crate::math;

const ROWS: usize = 64;
/// In ln β²γ². At the end of its table, δ has long been rising as ln β²γ².
const STEP: f64 = 0.35;

/// The rows start where δ sets in. A parabola through them is good to 0.002.
#[derive(Clone)]
#[repr(C)]
pub struct DensityEffect {
    first: f64,
    values: [f64; ROWS],
}

impl DensityEffect {
    pub fn new(oscillators: &Oscillators) -> Self {
        let first = oscillators.onset_of_screening();
        let value = |row| oscillators.mean(oscillators.density_effect(math::exp(first + STEP * row as f64)));
        Self { first, values: core::array::from_fn(value) }
    }

    #[inline(always)]
    pub fn at(&self, log_beta_gamma2: f64) -> f64 {
        let (place, last) =
            (((log_beta_gamma2 - self.first) * (1.0 / STEP)).at_least(0.0), (ROWS - 1) as f64);
        let (place, beyond) = (place.at_most(last), STEP * (place - last).at_least(0.0));
        let i = (place as u32 as usize).min(ROWS - 3);
        let ([a, b, c], t) = ([self.values[i], self.values[i + 1], self.values[i + 2]], place - i as f64);
        (a + beyond + t * (b - a)) + 0.5 * t * (t - 1.0) * ((c - b) - (b - a))
    }
}
