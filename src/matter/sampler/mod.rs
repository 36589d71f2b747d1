//! One random loss for any step of a simulation, from the collisions of a layer.
//!
//! Fewer than ten collisions are drawn one by one. Of more, only the hardest is. The sum of those below it has no long
//! tail, and is drawn at once, as a shifted gamma variable with its first three cumulants.
//!
//! | module | what it does |
//! |---|---|
//! | [`steps`] | picks one of the next four for a step |
//! | [`sums`] | draws from the [`ladder`], which ranks a step's collisions with the [`tables`] and [`speeds`] of the medium |
//! | [`soft`], [`thick`] | have its results ready for the thinnest steps and for the thickest |
//! | [`rough`] | serves where the model does not |

mod ladder;
mod parabolas;
mod random;
mod rough;
mod soft;
mod speeds;
mod steps;
mod sums;
mod tables;
mod thick;

pub(crate) use random::Uniforms;

use super::medium::Medium;
use super::passage::Particle;
use crate::fault::Fault;
use crate::kernel::quietly;
use core::fmt;
use soft::Soft;
use tables::Tables;
use thick::Thick;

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

/// Draws the loss below a cut in steps of any length. It is prepared once for a medium, and takes about 28 KiB.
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
    soft: Soft,
    thick: Thick,
    least_energy: f64,
}

impl Sampler {
    /// It takes about a millisecond.
    #[must_use]
    pub fn new(medium: &Medium) -> Self {
        // On the heap, since a second copy would double the stack.
        #[inline(never)]
        fn empty() -> Box<Sampler> {
            // SAFETY: it holds only numbers.
            Box::new(unsafe { core::mem::zeroed() })
        }
        let mut made = empty();
        made.set(medium);
        *made
    }

    pub(crate) fn set(&mut self, medium: &Medium) {
        self.medium.clone_from(medium);
        quietly(|| {
            self.tables.fill(medium);
            self.soft.fill(medium, &self.tables);
            self.thick.fill(medium, &self.tables);
            self.least_energy = self.find_least_energy();
        });
    }

    pub(crate) fn is_ready(&self) -> bool {
        self.medium.is_ready()
    }

    /// The energy that `particle` loses in `length_cm` to collisions below `cut_mev`, which may be infinite.
    ///
    /// With `mean_mev`, the numbers of all collisions are scaled to give that mean. Without, the loss follows
    /// [`Straggling::restricted`](crate::Straggling::restricted). `uniform` gives independent numbers from 0 to 1, and
    /// is called once or twice, and more often in the thinnest steps. The same numbers give the same bits on every CPU.
    /// A panic in `uniform` ends the program.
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
        Uniforms::with(uniform, |uniforms| self.draw_from(length_cm, particle, cut_mev, mean_mev, uniforms))
    }

    fn draw_from(
        &self,
        length: f64,
        particle: &Particle,
        cut: f64,
        mean: Option<f64>,
        uniforms: Uniforms,
    ) -> Result<Loss, Fault> {
        let slow = mean.and_then(|mean| self.slow_step(length, particle, cut, mean, uniforms));
        slow.unwrap_or_else(|| self.any_step(length, particle, cut, mean, uniforms))
    }
}

impl fmt::Debug for Sampler {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sampler").field("medium", &self.medium).finish_non_exhaustive()
    }
}
