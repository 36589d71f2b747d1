//! What a sampler keeps of a medium for each octave of β²γ². The exponent of that double is the octave's number.

use super::parabolas::Parabolas;
use super::tables::{COUNT, Column, column};
use crate::kernel::{Lanes, scale};
use crate::math;
use crate::matter::ELECTRON_MEV;
use crate::matter::medium::Medium;

/// The first octave starts at 2^this, below the least speed of the model. In the last, the density effect has long
/// made all speeds alike.
pub const FIRST_OCTAVE: i32 = -10;
pub const OCTAVES: usize = 48;

/// β²γ² = 2^(`FIRST_OCTAVE` + `octave`) · (1 + `share`).
#[derive(Clone, Copy)]
pub struct Speed {
    octave: usize,
    share: f64,
}

impl Speed {
    #[inline(always)]
    pub fn new(beta_gamma2: f64) -> Self {
        const FIRST: u64 = (1023 + FIRST_OCTAVE) as u64;
        let bits = beta_gamma2.to_bits().clamp(FIRST << 52, ((FIRST + OCTAVES as u64) << 52) - 1);
        let share = f64::from_bits(bits).and_bits(!(!0 << 52)).xor_bits(1f64.to_bits()) - 1.0;
        Self { octave: ((bits >> 52) - FIRST) as usize, share }
    }

    /// The octave, and how far ln β²γ² lies within it, from 0 to 1.
    #[inline(always)]
    pub fn place(self) -> (usize, f64) {
        // log₂(1 + share), to 0.01. It is exact at 0, ½ and 1, since 4 (log₂ 1.5 − ½) is 0.34.
        (self.octave, self.share * (1.34 - 0.34 * self.share))
    }
}

#[derive(Clone)]
#[repr(C)]
pub struct Speeds {
    /// The medium's [`speed_term`](Medium::speed_term), for a heavy and a light particle.
    terms: [Parabolas<2>; OCTAVES],
    /// ln(2mₑβ²γ²/W) − β² − δ(W) of each oscillator, where the octaves start.
    distant: [Column; OCTAVES + 1],
}

impl Speeds {
    /// `energies` are the oscillators' W.
    pub fn fill(&mut self, medium: &Medium, energies: &[f64; COUNT]) {
        for (octave, distant) in (FIRST_OCTAVE..).zip(&mut self.distant) {
            let speed = scale(1.0, octave);
            let (reach, beta2) = (2.0 * ELECTRON_MEV * speed, speed / (1.0 + speed));
            let delta = medium.oscillators.density_effect(speed);
            *distant = column(energies.map(|energy| math::log(reach / energy) - beta2 - delta(energy)));
        }
        for (octave, terms) in (FIRST_OCTAVE..).zip(&mut self.terms) {
            let speeds = [1.0, 1.5, 2.0].map(|speed| scale(speed, octave));
            *terms = Parabolas::through(
                0.0,
                speeds.map(|speed| [false, true].map(|is_light| medium.speed_term(speed, is_light))),
            );
        }
    }

    #[inline(always)]
    pub fn term(&self, speed: Speed, is_light: bool) -> f64 {
        self.terms[speed.octave].at(speed.share, is_light.into())
    }

    /// The columns on either side of the speed, and the weight of the faster one.
    #[inline(always)]
    pub fn distant(&self, speed: Speed) -> (&Column, &Column, f64) {
        let (octave, weight) = speed.place();
        (&self.distant[octave], &self.distant[octave + 1], weight)
    }
}
