//! The electrons of a medium as 64 oscillators, each with an energy W and a share f. The mean of ln W is ln I.

use super::shells::{Form, Shells};
use crate::kernel::Lanes;
use crate::math;

pub const COUNT: usize = 64;

/// Oscillator j gathers what the shells absorb in the j-th of 64 equal steps of ln W. So the energies rise.
#[derive(Clone)]
#[repr(C)]
pub struct Oscillators {
    pub energies: [f64; COUNT],
    pub shares: [f64; COUNT],
    /// The plasma energy Ω.
    plasma: f64,
    least_log: f64,
    steps_per_log: f64,
}

impl Oscillators {
    /// `None` if the shells cannot give that mean excitation energy.
    pub fn new(shells: &Shells, form: Form, plasma: f64, excitation: f64) -> Option<Self> {
        let (spread, mut least, mut most) =
            (shells.spread_for(form, plasma, excitation)?, f64::MAX, f64::MIN);
        shells.each(form, plasma, spread, &mut |log, _| (least, most) = (least.min(log), most.max(log)));
        let steps_per_log = COUNT as f64 / (most - least).max(1.0);
        let mut made = Self { energies: [0.0; _], shares: [0.0; _], plasma, least_log: least, steps_per_log };
        let mut logs: [f64; COUNT] = core::array::from_fn(|j| least + (j as f64 + 0.5) / steps_per_log);
        shells.each(form, plasma, spread, &mut |log, share| {
            let j = made.step_of(log);
            made.shares[j] += share;
            logs[j] += (log - logs[j]) * (share / made.shares[j]);
        });
        Some(Self { energies: logs.map(math::exp), ..made })
    }

    /// The oscillator that gathers the energy with this logarithm.
    fn step_of(&self, log_energy: f64) -> usize {
        (((log_energy - self.least_log) * self.steps_per_log).at_least(0.0) as u32 as usize).min(COUNT - 1)
    }

    /// Each W with its f.
    pub fn iter(&self) -> impl Iterator<Item = (f64, f64)> {
        self.energies.iter().copied().zip(self.shares.iter().copied()).filter(|&(_, share)| share > 0.0)
    }

    /// The mean of a function of W over all electrons.
    pub fn mean(&self, of: impl Fn(f64) -> f64) -> f64 {
        self.iter().map(|(energy, share)| share * of(energy)).sum()
    }

    /// The ln β²γ² above which the medium screens the particle's field.
    pub fn onset_of_screening(&self) -> f64 {
        -math::log(self.mean(|energy| self.plasma * self.plasma / (energy * energy)))
    }

    /// The density effect of an oscillator, as a function of its W: δ = ln(1 + L²/W²) − L²/(γΩ)². L² is the positive
    /// root of mean 1/(W² + L²) = 1/(βγΩ)², or 0. From Sternheimer, Phys. Rev. 88 (1952) 851.
    pub fn density_effect(&self, beta_gamma2: f64) -> impl Fn(f64) -> f64 + use<> {
        // The reciprocal of that mean is concave in L², so Newton's method on it climbs to the root from below.
        let (plasma2, mut square) = (self.plasma * self.plasma, 0.0);
        for _ in 0..50 {
            let first = self.mean(|energy| 1.0 / (energy * energy + square));
            let second = self.mean(|energy| 1.0 / ((energy * energy + square) * (energy * energy + square)));
            let step = (beta_gamma2 * plasma2 * first - 1.0) * first / second;
            square += step.max(0.0);
            if step <= 1e-7 * square {
                break;
            }
        }
        move |energy| math::log1p(square / (energy * energy)) - square / ((1.0 + beta_gamma2) * plasma2)
    }
}
