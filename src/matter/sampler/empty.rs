//! A shortcut for the steps that have no collision, as most short ones in a gas.
//!
//! The [`Ladder`] ends at the mean loss over a mean energy of its collisions, which depends little on the particle and
//! the cut. A bound on that energy shows that a rung lies beyond the end, before the ladder is made.

use super::ladder::Ladder;
use super::speeds::{FIRST_OCTAVE, OCTAVES, Speed};
use super::tables::Tables;
use crate::kernel::scale;
use crate::matter::ELECTRON_MEV;
use crate::matter::medium::Medium;
use crate::matter::passage::{Kinematics, Particle, Passage};

/// Most cuts are above this, in MeV, or at T_max.
const LEAST_CUT: f64 = 980e-6;
/// It covers the speeds, masses and cuts between those that are tried.
const MARGIN: f64 = 0.95;
/// An ion's ladder is longer by at most this share for each of its charges, since its spectrum's ceiling is higher.
const SURPLUS_OF_A_CHARGE: f64 = 0.02;

/// For each octave of β²γ², that bound for a heavy particle and for a light one. It may be 0.
#[derive(Clone)]
#[repr(C)]
pub struct Empty([[f32; 2]; OCTAVES]);

/// The least mean energy on the ladders of a particle, if the model holds for it. A higher cut adds harder collisions, but
/// near T_max it also raises an electron's ceiling.
fn least_energy(medium: &Medium, tables: &Tables, particle: &Particle) -> Option<f64> {
    let energy = |cut| {
        let passage = Passage::new(medium, 1.0, particle, cut).ok()?;
        Some(1.0 / Ladder::for_set_up(tables, &passage, 1.0).end)
    };
    let highest = energy(f64::MAX)?;
    Some(energy(LEAST_CUT).unwrap_or(0.0).min(highest))
}

impl Empty {
    pub fn fill(&mut self, medium: &Medium, tables: &Tables) {
        let kinds: [&[_]; 2] = [&[(100.0, 1.0)], &[(ELECTRON_MEV, -1.0), (ELECTRON_MEV, 1.0)]];
        for (octave, row) in (FIRST_OCTAVE..).zip(&mut self.0) {
            for (bound, kinds) in row.iter_mut().zip(kinds) {
                let mut least = None;
                for &(mass_mev, charge) in kinds {
                    for speed in [1.0, 1.5, 2.0] {
                        let momentum_mev = mass_mev * scale(speed, octave).sqrt();
                        let own = least_energy(medium, tables, &Particle { mass_mev, charge, momentum_mev });
                        least = own.map(|own| own.min(least.unwrap_or(own))).or(least);
                    }
                }
                *bound = (MARGIN * least.unwrap_or(0.0)) as f32;
            }
        }
    }

    /// Whether a step with that `mean` surely has no collision from `rung` on.
    #[inline(always)]
    pub fn is_beyond_all(&self, motion: &Kinematics, cut: f64, mean: f64, rung: f64) -> bool {
        let least = self.0[Speed::new(motion.beta_gamma2).place().0][usize::from(motion.kind.is_light())];
        mean * (1.0 + SURPLUS_OF_A_CHARGE * motion.charge.abs()) < rung * f64::from(least)
            && (cut >= LEAST_CUT || cut >= 0.999 * motion.t_max)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::matter::passage::is_fast_enough;
    use crate::{Amounts, Sampler};
    use rand::{RngExt, SeedableRng};

    #[test]
    fn no_rung_of_a_ladder_counts_as_beyond_it() {
        let (mut random, mut found) = (rand_pcg::Pcg64::seed_from_u64(1), 0);
        let ends = [(1, 1e-10), (1, 0.07), (3, 0.5), (55, 1e-3), (92, 19.0)];
        let elements =
            ends.map(|(z, density)| Medium::from_elements([(z, 1.0)], Amounts::Atoms, density, None));
        for medium in Medium::names().map(Medium::named).chain(elements) {
            let Sampler { medium, tables, empty, .. } = &Sampler::new(&medium.unwrap());
            for round in 0..7000 {
                let mut between = |lo: f64, hi: f64| lo * (hi / lo).powf(random.random());
                let (mass_mev, charge) = match round % 5 {
                    0 => (ELECTRON_MEV, -1.0),
                    1 => (ELECTRON_MEV, 1.0),
                    2 => (between(6.0, 1e6), -between(0.1, 3.0)),
                    _ => (between(3e3, 3e5), between(1.0, 120.0)),
                };
                let beta_gamma = between(0.04, if round % 2 == 0 { 1.0 } else { 1e6 });
                let (particle, cut) =
                    (Particle { mass_mev, charge, momentum_mev: mass_mev * beta_gamma }, between(3e-4, 0.1));
                let motion = Kinematics::new(&particle);
                if is_fast_enough(medium, &motion, 1.0).is_ok() {
                    let passage = Passage::new(medium, 1.0, &particle, cut);
                    let end = passage.map_or(1e30, |passage| Ladder::for_set_up(tables, &passage, 1e-4).end);
                    assert!(!empty.is_beyond_all(&motion, cut, 1e-4, end), "{medium:?} {particle:?} {cut}");
                    found += u32::from(empty.is_beyond_all(&motion, cut, 1e-4, 2.0 * end));
                }
            }
        }
        assert!(found > 100_000, "{found}");
    }
}
