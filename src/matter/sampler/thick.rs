//! A shortcut for the steps of slow protons and their like, around a given mean.
//!
//! Their cut is near T_max, and even the hardest collisions are many. The loss is then one shifted gamma variable. Its
//! deviation is s·√(mean·T_max), and a sixth of its skewness is k·√(T_max/mean). The numbers s and k depend only on the
//! speed and on cut/T_max, so a table holds what the [`Ladder`] gives for them.

use super::ladder::Ladder;
use super::parabolas::Parabolas;
use super::random::Gamma;
use super::tables::Tables;
use crate::kernel::Lanes;
use crate::matter::ELECTRON_MEV;
use crate::matter::layer::LEAST_COLLISIONS;
use crate::matter::medium::Medium;
use crate::matter::passage::{Kinematics, Particle, Passage};

/// There are 2^this rows to an octave of βγ. They reach from 1/32 to 4, where T_max is 16 MeV.
const ROW_BITS: u32 = 5;
const ROWS: usize = 7 << ROW_BITS;
const FIRST: u64 = (1f64 / 32.0).to_bits() >> (52 - ROW_BITS);
/// The rows are made for this mass, in MeV, and serve any greater one.
pub const LEAST_MASS: f64 = 100.0;
/// Up to this skewness the gamma variable is within 0.004 of the sum's cdf.
const MOST_SKEWNESS: f64 = 0.7;

#[derive(Clone, Copy)]
#[repr(C)]
struct Row {
    /// s and k, for cut/T_max from ½ to 1.
    shape: Parabolas,
    /// The least mean that the row serves, over the cut.
    least_mean: f32,
    /// T_max is β²γ² (2mₑ − this/mass).
    recoil: f32,
    /// The kinetic energy is at least this times βγ times the momentum, and at most 3% more.
    kinetic: f32,
}

#[derive(Clone)]
#[repr(C)]
pub struct Thick([Row; ROWS]);

impl Row {
    fn new(medium: &Medium, tables: &Tables, index: u64) -> Option<Self> {
        let [slowest, middle, fastest] = [0, 1, 2].map(|half| {
            let beta_gamma = f64::from_bits((2 * (FIRST + index) + half) << (51 - ROW_BITS));
            Particle { mass_mev: LEAST_MASS, charge: 1.0, momentum_mev: LEAST_MASS * beta_gamma }
        });
        Passage::new(medium, 1.0, &slowest, 0.5 * Kinematics::new(&slowest).t_max).ok()?;
        let Kinematics { t_max, beta_gamma2, .. } = Kinematics::new(&middle);
        let (mut shapes, mut least_mean) = ([[0.0; 2]; 3], 0f64);
        for (shape, share) in shapes.iter_mut().zip([0.5, 0.75, 1.0]) {
            let passage = Passage::new(medium, 1.0, &middle, share * t_max).ok()?;
            let ladder = Ladder::for_set_up(tables, &passage, t_max);
            let Gamma { deviation, lean, .. } = ladder.whole_sum();
            *shape = [deviation / t_max, lean];
            let skewness = 6.0 * lean / MOST_SKEWNESS;
            least_mean =
                least_mean.max((LEAST_COLLISIONS / ladder.collisions).max(skewness * skewness) / share);
        }
        Some(Self {
            shape: Parabolas::through(0.5, shapes),
            least_mean: least_mean as f32,
            recoil: (LEAST_MASS * (2.0 * ELECTRON_MEV - t_max / beta_gamma2)) as f32,
            kinetic: ((1.0 / (1.0 + Kinematics::new(&fastest).gamma)) as f32).next_down(),
        })
    }
}

impl Thick {
    pub fn fill(&mut self, medium: &Medium, tables: &Tables) {
        for (index, row) in (0..).zip(&mut self.0) {
            *row = Row::new(medium, tables, index).unwrap_or(Row { least_mean: f32::MAX, ..*row });
        }
    }

    /// The loss and a limit to it, if the step is of this kind. The particle has one charge.
    #[inline(always)]
    pub fn gamma(&self, particle: &Particle, cut: f64, mean: f64) -> Option<(Gamma, f64)> {
        let &Particle { mass_mev: mass, momentum_mev: momentum, .. } = particle;
        let per_mass = 1.0 / mass;
        let beta_gamma = momentum * per_mass;
        let row = self.0.get((beta_gamma.to_bits() >> (52 - ROW_BITS)).wrapping_sub(FIRST) as usize)?;
        let t_max = beta_gamma * beta_gamma * (2.0 * ELECTRON_MEV - f64::from(row.recoil) * per_mass);
        // A NaN stays.
        let cut = t_max.at_most(cut);
        let is_thick = cut + cut >= t_max && mean > f64::from(row.least_mean) * cut;
        if !is_thick {
            return None;
        }
        let (share, root) = (cut / t_max, (t_max / mean).sqrt());
        let (deviation, lean) = (row.shape.at(share, 0) * root, row.shape.at(share, 1) * root);
        Some((
            Gamma { mean, deviation: deviation * mean, lean },
            f64::from(row.kinetic) * beta_gamma * momentum,
        ))
    }
}
