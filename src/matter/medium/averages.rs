//! What a medium takes from its elements as a mean over all electrons, which is Bragg's rule.

use crate::kernel::Lanes;
use crate::tables::shell_corrections::{COLUMNS, FIRST, LAST, SHELL_CORRECTIONS, STEP};

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Averages {
    electrons: f64,
    /// The Z of an electron's atom.
    pub atomic_number: f64,
    shell_corrections: [f64; COLUMNS],
}

impl Averages {
    pub const NONE: Self = Self { electrons: 0.0, atomic_number: 0.0, shell_corrections: [0.0; _] };

    /// For an atomic number from 1 to 92.
    pub fn of_element(z: u32) -> Self {
        let row = SHELL_CORRECTIONS[(z as usize).wrapping_sub(1).min(SHELL_CORRECTIONS.len() - 1)];
        Self { electrons: 0.0, atomic_number: z.into(), shell_corrections: row.map(f64::from) }
    }

    /// Adds so many `electrons` of another medium.
    pub fn add(&mut self, other: &Self, electrons: f64) {
        self.electrons += electrons;
        let weight = electrons / self.electrons;
        self.atomic_number += weight * (other.atomic_number - self.atomic_number);
        for (own, other) in self.shell_corrections.iter_mut().zip(other.shell_corrections) {
            *own += weight * (other - *own);
        }
    }

    /// C/Z, which allows for the motion of the electrons in their shells. Beyond the table it falls as 1/β²γ².
    #[inline(always)]
    pub fn shell_correction(&self, beta_gamma2: f64, log_beta_gamma2: f64) -> f64 {
        if beta_gamma2 >= LAST {
            return self.shell_corrections[COLUMNS - 1] * LAST / beta_gamma2;
        }
        let place = ((log_beta_gamma2 - FIRST) * (1.0 / STEP)).at_least(0.0);
        let i = (place as u32 as usize).min(COLUMNS - 2);
        let [a, b] = [self.shell_corrections[i], self.shell_corrections[i + 1]];
        a + (place - i as f64) * (b - a)
    }
}
