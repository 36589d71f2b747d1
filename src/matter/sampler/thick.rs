//! A shortcut for the steps of slow protons and ions, around a given mean.
//!
//! Their cut is near T_max, and even the hardest collisions are many. The loss is then one shifted gamma variable. Its
//! deviation is s·√(mean·T_max), and a sixth of its skewness is k·√(T_max/mean). The numbers s and k depend only on the
//! speed, on cut/T_max and on the charge, so a table holds what the [`Ladder`] gives for them. It also says which
//! particles are too slow for that.

use super::call::{Call, MOST_MEAN, is_within};
use super::ladder::Ladder;
use super::parabolas::Parabolas;
use super::random::{Gamma, normal};
use super::sums::MOST_SINGLE;
use super::tables::Tables;
use super::{Loss, Method, rough};
use crate::kernel::Lanes;
use crate::matter::ELECTRON_MEV;
use crate::matter::medium::Medium;
use crate::matter::passage::{Kinematics, LEAST_ION_CHARGE, MOMENTA, Particle, Passage, is_fast_enough};

/// There are 2^this rows to an octave of βγ. They reach from 1/32 to 4, where T_max is 16 MeV.
const ROW_BITS: u32 = 5;
const ROWS: usize = 7 << ROW_BITS;
const FIRST: u64 = (1f64 / 32.0).to_bits() >> (52 - ROW_BITS);
/// The rows are made for this mass, in MeV, and serve any greater one.
const LEAST_MASS: f64 = 100.0;
/// A step with a smaller mean, in MeV, need not look here.
const LEAST_MEAN: f64 = 2e-4;
/// Up to this skewness the gamma variable is within 0.004 of the sum's cdf.
const MOST_SKEWNESS: f64 = 0.7;
/// A step with a smaller mean is that thick only for the slowest particles. There the inner shells shape its tail.
const LEAST_MEAN_OVER_CUT: f64 = 6.0;
/// The rows serve ions up to uranium.
const MOST_ION_CHARGE: f64 = 92.0;

#[derive(Clone, Copy)]
#[repr(C)]
struct Row {
    /// s and k of one charge. Their variable is the lack, 2 (1 − cut/T_max), from 0 to 1.
    shape: Parabolas<2>,
    /// For an ion, s and k get these factors. Their variable is its charge times `per_charge`.
    ion: Parabolas<2>,
    /// This times the lack is added to the factor of s.
    ion_slope: Parabolas<1>,
    per_charge: f32,
    /// A greater charge is too slow throughout the row.
    most_charge: f32,
    /// The least mean that the row serves, over the cut.
    least_mean: f32,
    /// T_max is 2mₑβ²γ² (1 − this/mass).
    recoil: f32,
    /// The kinetic energy is at least this times βγ times the momentum, and at most 3% more.
    kinetic: f32,
}

#[derive(Clone)]
#[repr(C)]
pub struct Thick([Row; ROWS]);

/// Two bounds on the charge from which a particle of that mass and momentum is too slow.
#[inline(never)]
fn charge_limit(medium: &Medium, particle: &Particle) -> [f64; 2] {
    let (mut motion, mut bounds) = (Kinematics::new(particle), [0.0, 256.0]);
    for _ in 0..14 {
        motion.charge = 0.5 * (bounds[0] + bounds[1]);
        bounds[usize::from(is_fast_enough(medium, &motion, 1.0).is_err())] = motion.charge;
    }
    bounds
}

impl Row {
    fn fill(&mut self, medium: &Medium, tables: &Tables, index: u64) {
        let [slowest, middle, fastest] =
            [(0, LEAST_MASS), (1, LEAST_MASS), (2, 1e12)].map(|(half, mass_mev)| {
                let beta_gamma = f64::from_bits((2 * (FIRST + index) + half) << (51 - ROW_BITS));
                Particle { mass_mev, charge: 1.0, momentum_mev: mass_mev * beta_gamma }
            });
        let Kinematics { t_max, beta_gamma2, .. } = Kinematics::new(&middle);
        self.recoil = (LEAST_MASS * (1.0 - t_max / (2.0 * ELECTRON_MEV * beta_gamma2))) as f32;
        self.kinetic = ((1.0 / (1.0 + Kinematics::new(&fastest).gamma)) as f32).next_down();
        self.most_charge = charge_limit(medium, &fastest)[1] as f32;
        self.least_mean =
            self.fill_shapes(medium, tables, &slowest, &middle, t_max).map_or(f32::MAX, |x| x as f32);
    }

    /// Gives the least mean over the cut, if the model holds in the whole row.
    fn fill_shapes(
        &mut self,
        medium: &Medium,
        tables: &Tables,
        slowest: &Particle,
        middle: &Particle,
        t_max: f64,
    ) -> Option<f64> {
        Passage::new(medium, 1.0, slowest, 0.5 * Kinematics::new(slowest).t_max).ok()?;
        let mut least_mean = LEAST_MEAN_OVER_CUT;
        let mut shape = |charge: f64, share: f64| {
            let passage = Passage::new(medium, 1.0, &Particle { charge, ..*middle }, share * t_max).ok()?;
            let ladder = Ladder::for_set_up(tables, &passage, t_max);
            let Gamma { deviation, lean, .. } = ladder.whole_sum();
            let skewness = 6.0 * lean / MOST_SKEWNESS;
            least_mean = least_mean.max((MOST_SINGLE / ladder.collisions).max(skewness * skewness) / share);
            Some([deviation / t_max, lean])
        };
        let shapes = [shape(1.0, 1.0)?, shape(1.0, 0.75)?, shape(1.0, 0.5)?];
        self.shape = Parabolas::through(0.0, shapes);

        let most = charge_limit(medium, slowest)[0].min(MOST_ION_CHARGE);
        self.per_charge = 1.0;
        if most >= 2.0 {
            let (mut factors, mut slopes) = ([[0.0; 2]; 3], [[0.0]; 3]);
            let charges = [LEAST_ION_CHARGE, 0.5 * (LEAST_ION_CHARGE + most), most];
            for ((factor, slope), charge) in factors.iter_mut().zip(&mut slopes).zip(charges) {
                let [low, high] = [shape(charge, 0.5)?, shape(charge, 1.0)?];
                let (half, whole) = (low[0] / shapes[2][0], high[0] / shapes[0][0]);
                *factor = [whole, (low[1] + high[1]) / (shapes[0][1] + shapes[2][1])];
                *slope = [half - whole];
            }
            self.ion = Parabolas::through(LEAST_ION_CHARGE / most, factors);
            self.ion_slope = Parabolas::through(LEAST_ION_CHARGE / most, slopes);
            self.per_charge = (1.0 / most) as f32;
        }
        Some(least_mean)
    }

    /// s and k, if the row serves that charge. A `lack` of 0 may be left out.
    #[inline(always)]
    fn shape(&self, charge: f64, lack: Option<f32>) -> Option<[f32; 2]> {
        let [s, k] = lack.map_or(self.shape.at_zero(), |lack| self.shape.all(lack));
        if charge.abs() == 1.0 {
            return Some([s, k]);
        }
        let place = charge as f32 * self.per_charge;
        let [a, b] = self.ion.all(place);
        let a = lack.map_or(a, |lack| a + lack * self.ion_slope.all(place)[0]);
        (charge >= LEAST_ION_CHARGE && place <= 1.0).then_some([s * a, k * b])
    }
}

impl Thick {
    pub fn fill(&mut self, medium: &Medium, tables: &Tables) {
        for (index, row) in (0..).zip(&mut self.0) {
            row.fill(medium, tables, index);
        }
    }

    /// The loss, if the step is of this kind. Such steps are so short that they would feel the general checks, so each
    /// branch makes only those that it needs.
    #[inline(always)]
    pub fn loss(&self, medium: &Medium, call: Call) -> Option<Loss> {
        let Call { length, particle, cut, mean, uniform } = call;
        let Particle { mass_mev: mass, charge, momentum_mev: momentum } = particle;
        let mean = mean.filter(|&mean| is_within(mean, LEAST_MEAN..=MOST_MEAN))?;
        if !is_within(mass, LEAST_MASS..=0.25 * MOMENTA.end()) {
            return None;
        }
        let per_mass = 1.0 / mass;
        let beta_gamma = momentum * per_mass;
        // In the first row all particles are too slow, so it also serves those below it. A negative momentum has no row.
        let row = self.0.get((beta_gamma.to_bits() >> (52 - ROW_BITS)).saturating_sub(FIRST) as usize)?;
        let (beta_gamma2, recoil) = (beta_gamma * beta_gamma, f64::from(row.recoil) * per_mass);
        let (reach, kinetic) =
            (2.0 * ELECTRON_MEV * (1.0 - recoil), f64::from(row.kinetic) * beta_gamma * momentum);
        let t_max = reach * beta_gamma2;
        // Most cuts are at T_max, which spares a division and the parabolas.
        let is_whole = cut >= 0.999 * t_max;
        if charge.abs() > f64::from(row.most_charge) {
            if !call.is_plain() {
                return None;
            }
            let variance = |share| rough::variance(medium, length, charge, beta_gamma2, reach, share);
            let variance = if is_whole { variance(1.0) } else { variance(cut.at_most(t_max) / t_max) };
            let loss_mev = rough::around(mean, variance.sqrt() * normal(uniform), kinetic);
            return Some(Loss { loss_mev, method: Method::TooSlow });
        }
        let is_thick = |cut| mean > f64::from(row.least_mean) * cut && call.has_plain_length_and_uniform();
        let [s, k] = if is_whole && is_thick(t_max) {
            row.shape(charge, None)?
        } else if !is_whole && cut >= 0.5 * t_max && is_thick(cut) {
            // To first order in the recoil, so that the division need not wait for the row.
            row.shape(charge, Some((2.0 - cut / (ELECTRON_MEV * beta_gamma2) * (1.0 + recoil)) as f32))?
        } else {
            return None;
        };
        // √(T_max/mean), likewise.
        let root = (2.0 * ELECTRON_MEV / mean).sqrt() * beta_gamma * (1.0 - 0.5 * recoil);
        let gamma = Gamma { mean, deviation: f64::from(s) * (mean * root), lean: f64::from(k) * root };
        Some(Loss::of_collisions(gamma.at(normal(uniform)).at_most(kinetic)))
    }
}

#[test]
fn the_rows_give_what_the_ladder_does() {
    use rand::{RngExt, SeedableRng};
    let mut random = rand_pcg::Pcg64::seed_from_u64(1);
    for name in ["helium", "water", "lead"] {
        let sampler = crate::Sampler::new(&Medium::named(name).unwrap());
        for round in 0..3000 {
            // A faster muon would lose all its energy.
            let (mass_mev, charge, fastest) =
                [(105.7, -1.0, 1.8), (938.3, 1.0, 3.9), (3727.4, 2.0, 3.9), (52090.0, 26.0, 3.9)][round % 4];
            let particle =
                Particle { mass_mev, charge, momentum_mev: mass_mev * random.random_range(0.5..fastest) };
            let (t_max, share) = (Kinematics::new(&particle).t_max, random.random_range(0.51..1.3f64));
            let mean = 30.0 * share.min(1.0) * t_max;
            let call = Call { length: 1.0, particle, cut: share * t_max, mean: Some(mean), uniform: 0.1 };
            let passage = Passage::new(&sampler.medium, 1.0, &particle, call.cut).unwrap();
            let own =
                Ladder::for_set_up(&sampler.tables, &passage, mean).whole_sum().at(normal(call.uniform));
            let ratio = (sampler.ready_loss(call).unwrap().loss_mev - mean) / (own - mean);
            assert!((ratio - 1.0).abs() < 0.01, "{ratio} {name} {particle:?} {share}");
        }
    }
}
