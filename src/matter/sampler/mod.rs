//! One random loss for any step of a simulation, from the collisions of a layer.
//!
//! Fewer than ten collisions are drawn one by one. Of more, only the hardest is. The sum of those below it has no long
//! tail, and is drawn at once, as a shifted gamma variable with its first three cumulants.
//! [`ladder`] ranks the collisions, from the [`tables`] of the medium. [`rough`] serves where the model does not.

mod ladder;
mod random;
mod rough;
mod tables;

pub(crate) use random::Uniforms;

use super::layer::LEAST_COLLISIONS;
use super::medium::Medium;
use super::passage::{Particle, Passage, checked};
use crate::fault::Fault;
use crate::kernel::{Job, Lanes, Singles, prompt_exp, quietly, run_narrow, scale};
use core::fmt;
use core::hint::select_unpredictable;
use ladder::Ladder;
use random::{exponential, normal, stirred};
use tables::Tables;

/// The most collisions that a step draws. Their mean number never passes 20, so more have a chance below 10⁻¹⁴.
const MOST_SINGLE: u32 = 64;
/// Most steps of a simulation have at least this speed and this cut.
const USUAL_BETA_GAMMA: f64 = 0.3;
const USUAL_CUT: f64 = 900e-6;

/// How a loss was drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// From the collisions of [`Straggling::restricted`](crate::Straggling::restricted).
    Collisions,
    /// From a Gaussian with Bohr's variance, since the particle is too slow for that model.
    TooSlow,
    /// Likewise, since no mean was given and the step is too thick for a layer.
    TooThick,
}

/// A random loss.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Loss {
    /// From 0 to the particle's kinetic energy.
    pub loss_mev: f64,
    /// With any but [`Method::Collisions`] and without a given mean, the loss is only an estimate of its size.
    pub method: Method,
}

/// Draws the loss below a cut in steps of any length. It is prepared once for a medium, and takes about 14 KiB.
///
/// ```
/// use landau::{Medium, Particle, Sampler};
/// use rand::{RngExt, SeedableRng};
///
/// let sampler = Sampler::new(&Medium::named("argon")?);
/// let pion = Particle { mass_mev: 139.57, charge: 1.0, momentum_mev: 500.0 };
/// let mut random = rand_pcg::Pcg64::seed_from_u64(1);
/// let loss = sampler.draw(0.1, &pion, 0.001, None, || random.random())?;
/// assert!(loss.loss_mev < 0.01);
/// # Ok::<(), landau::Error>(())
/// ```
#[derive(Clone)]
#[repr(C)]
pub struct Sampler {
    medium: Medium,
    tables: Tables,
    /// A bound below the mean energy of a collision, for a [usual](Request::is_usual) step. It may be 0.
    least_energy: f64,
}

impl Sampler {
    /// It takes about a millisecond.
    #[must_use]
    pub fn new(medium: &Medium) -> Self {
        let mut made = Self { medium: medium.clone(), tables: Tables::EMPTY, least_energy: 0.0 };
        made.set(medium);
        made
    }

    pub(crate) fn set(&mut self, medium: &Medium) {
        self.medium.clone_from(medium);
        quietly(|| {
            self.tables.fill(medium);
            // A higher cut only adds harder collisions. The factor covers other speeds and particles.
            let energies = (0..12).map(|i| {
                let muon = Particle {
                    mass_mev: 100.0,
                    charge: 1.0,
                    momentum_mev: scale(100.0 * USUAL_BETA_GAMMA, i),
                };
                Passage::new(medium, 1.0, &muon, USUAL_CUT)
                    .map_or(0.0, |passage| run_narrow(MeanEnergy, &*self, &passage))
            });
            self.least_energy = 0.9 * energies.fold(f64::MAX, f64::min);
        });
    }

    pub(crate) fn is_ready(&self) -> bool {
        self.medium.is_ready()
    }

    /// The energy that `particle` loses in `length_cm` to collisions below `cut_mev`, which may be infinite.
    ///
    /// With `mean_mev`, the numbers of all collisions are scaled to give that mean. Without, the loss follows
    /// [`Straggling::restricted`](crate::Straggling::restricted). `uniform` gives independent numbers from 0 to 1, and
    /// is called about three times, or once for each collision in the thinnest steps. The same numbers give the same bits on
    /// every CPU. A panic in `uniform` ends the program.
    ///
    /// # Errors
    /// Only for unphysical input. A length of 0 gives no loss.
    #[inline]
    pub fn draw(
        &self,
        length_cm: f64,
        particle: &Particle,
        cut_mev: f64,
        mean_mev: Option<f64>,
        uniform: impl FnMut() -> f64,
    ) -> Result<Loss, Fault> {
        Uniforms::with(uniform, |uniforms| self.draw_with(length_cm, particle, cut_mev, mean_mev, uniforms))
    }

    #[inline(always)]
    pub(crate) fn draw_with(
        &self,
        length_cm: f64,
        particle: &Particle,
        cut_mev: f64,
        mean_mev: Option<f64>,
        mut uniforms: Uniforms,
    ) -> Result<Loss, Fault> {
        Fault::Length.unless((0.0..=1e30).contains(&length_cm))?;
        let length = length_cm.at_least(1e-30);
        let particle = checked(length, particle, cut_mev)?;
        Fault::Mean.unless(mean_mev.is_none_or(|mean| (0.0..=1e30).contains(&mean)))?;
        let request = Request { length, particle, cut: cut_mev, mean: mean_mev, first: uniforms.next() };
        // The chance of any collision is below their mean number. So most short steps in a gas end here.
        let is_empty = |mean| mean < (1.0 - request.first) * self.least_energy && request.is_usual();
        let loss = if length_cm == 0.0 || mean_mev.is_some_and(is_empty) {
            Loss { loss_mev: 0.0, method: Method::Collisions }
        } else {
            run_narrow(&request, self, &mut uniforms)
        };
        Fault::Uniform.unless(uniforms.are_valid).map(|()| loss)
    }
}

struct Request {
    length: f64,
    particle: Particle,
    cut: f64,
    mean: Option<f64>,
    /// The first uniform number. A small one gives no collision, where there may be none.
    first: f64,
}

impl Request {
    #[inline(always)]
    fn is_usual(&self) -> bool {
        let Particle { mass_mev, charge, momentum_mev } = self.particle;
        charge.abs() == 1.0 && momentum_mev >= USUAL_BETA_GAMMA * mass_mev && self.cut >= USUAL_CUT
    }
}

/// That of one collision.
struct MeanEnergy;

impl Job<&Sampler, &Passage> for MeanEnergy {
    type Output = f64;

    #[inline(always)]
    fn run<V: Lanes>(self, sampler: &Sampler, passage: &Passage) -> f64 {
        1.0 / Ladder::<V::Singles>::new(&sampler.medium, &sampler.tables, passage, 1.0).collisions(1.0)
    }
}

impl Job<&Sampler, &mut Uniforms> for &Request {
    type Output = Loss;

    #[inline(always)]
    fn run<V: Lanes>(self, Sampler { medium, tables, .. }: &Sampler, uniforms: &mut Uniforms) -> Loss {
        // A given mean already holds the slowing down.
        let passage = match self.mean {
            Some(_) => Passage::within_limits(medium, self.length, &self.particle, self.cut, 1.0),
            None => Passage::slowing(medium, self.length, &self.particle, self.cut),
        };
        let passage = match &passage {
            Ok(passage) => passage,
            Err(fault) => {
                return rough::loss(medium, self, *fault, normal(self.first, uniforms.next()));
            }
        };
        let ladder = Ladder::<V::Singles>::new(medium, tables, passage, self.mean.unwrap_or(passage.mean()));
        let sum = if ladder.collisions(1.0) < LEAST_COLLISIONS {
            one_by_one(&ladder, self.first, uniforms)
        } else if ladder.is_thick() {
            shifted_gamma(ladder.cumulants_below(None), normal(self.first, uniforms.next()))
        } else {
            hardest_and_rest(&ladder, self.first, uniforms)
        };
        Loss { loss_mev: (passage.gain * sum).at_most(passage.kinetic), method: Method::Collisions }
    }
}

/// A Poisson number of collisions, on uniform rungs. `first` gives that number, by inversion.
#[inline(always)]
fn one_by_one<S: Singles>(ladder: &Ladder<S>, first: f64, uniforms: &mut Uniforms) -> f64 {
    let mean = ladder.collisions(ladder.ceiling);
    let mut term = prompt_exp(-mean.at_most(100.0));
    let (mut rest, mut sum) = (first * (1.0 - 1e-13) - term, 0.0);
    // Where there is a collision, this is uniform again.
    let mut previous = rest.at_least(0.0) / (1.0 - term).at_least(1e-20);
    for count in 1..=MOST_SINGLE {
        if rest <= 0.0 {
            break;
        }
        term *= mean / f64::from(count);
        rest -= term;
        let chance = stirred(previous);
        previous = uniforms.next();
        let collision = ladder.at(previous * (mean * ladder.per_xi));
        sum += select_unpredictable(ladder.keeps(&collision, chance), collision.energy, 0.0);
    }
    sum
}

/// The hardest collision, and the sum of those below it. The rungs are a Poisson process, so their gaps are exponential.
#[inline(always)]
fn hardest_and_rest<S: Singles>(ladder: &Ladder<S>, first: f64, uniforms: &mut Uniforms) -> f64 {
    let (mut rung, end) = (exponential(first), ladder.collisions(ladder.ceiling));
    for _ in 0..MOST_SINGLE {
        if rung >= end {
            break;
        }
        let (radius, angle) = (uniforms.next(), uniforms.next());
        let (normal, hardest) = (normal(radius, angle), ladder.at(rung * ladder.per_xi));
        if ladder.keeps(&hardest, stirred(angle)) {
            return hardest.energy + shifted_gamma(ladder.cumulants_below(Some(&hardest)), normal);
        }
        rung += exponential(radius);
    }
    0.0
}

/// The cube root of a gamma variable is nearly normal: Wilson and Hilferty, Proc. Natl. Acad. Sci. 17 (1931) 684. With g
/// a sixth of the skewness and y = normal − g, the variable lies y (1 + gy + g²y²/3) deviations above its mean.
#[inline(always)]
fn shifted_gamma([mean, variance, third]: [f64; 3], normal: f64) -> f64 {
    let (deviation, per_variance) = (variance.abs().sqrt(), 1.0 / variance.at_least(1e-100));
    let shift = third * (1.0 / 6.0) * per_variance;
    let offset = deviation * normal - shift;
    let gy = offset * (shift * per_variance);
    (mean + offset * (1.0 + gy) + offset * (1.0 / 3.0) * (gy * gy)).at_least(0.0)
}

impl fmt::Debug for Sampler {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sampler").field("medium", &self.medium).finish_non_exhaustive()
    }
}
