//! One random loss for any step of a simulation, from the collisions of a layer.
//!
//! [`regime`] decides how a step is drawn. Most are drawn from a [`ladder`], which ranks the step's collisions with the
//! [`tables`] of the medium. [`rough`] serves where the model does not, and [`random`] has the random numbers.

mod ladder;
mod random;
mod regime;
mod rough;
mod tables;

use super::medium::Medium;
use super::passage::{Extent, Particle, THICKNESSES, checked};
use crate::error::Error;
use crate::kernel::{quietly, run_narrow};
use core::fmt;
use tables::Tables;

const MOST_MEAN: f64 = 1e30;

/// How a loss was drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// From the collisions of [`Straggling::restricted`](crate::Straggling::restricted).
    Collisions,
    /// With Bohr's variance alone, since the particle is too slow for that model.
    TooSlow,
    /// Likewise, since the step takes more of the energy than a layer may.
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

/// The arguments of [`Sampler::draw`] that describe a step.
#[derive(Clone, Copy)]
struct Step {
    length: f64,
    particle: Particle,
    cut: f64,
    mean: Option<f64>,
}

impl Step {
    fn extent(&self) -> Extent {
        self.mean.map_or(Extent::Length(self.length), Extent::Mean)
    }
}

/// Draws the loss below a cut in steps of any length. It is prepared once for a medium, and takes about 12 KiB.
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
}

impl Sampler {
    /// It takes less than a millisecond.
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
        quietly(|| self.tables.fill(medium));
    }

    pub(crate) fn is_ready(&self) -> bool {
        self.medium.is_ready()
    }

    /// The energy that `particle` loses along `length_cm` of its path to collisions below `cut_mev`, which may be infinite.
    ///
    /// With `mean_mev`, the length is the one that gives that mean. The loss follows
    /// [`Straggling::restricted`](crate::Straggling::restricted). `uniform` is called once, for a random number from
    /// 0 to 1. The same number gives the same bits on every CPU.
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
        mut uniform: impl FnMut() -> f64,
    ) -> Result<Loss, Error> {
        self.loss(Step { length: length_cm, particle: *particle, cut: cut_mev, mean: mean_mev }, uniform())
    }

    /// It is not generic, so that its code is compiled once.
    fn loss(&self, step: Step, uniform: f64) -> Result<Loss, Error> {
        Error::Length.unless((0.0..=*THICKNESSES.end()).contains(&step.length))?;
        let length = step.length.max(*THICKNESSES.start());
        let particle = checked(length, &step.particle, step.cut)?;
        Error::Mean.unless(step.mean.is_none_or(|mean| (0.0..=MOST_MEAN).contains(&mean)))?;
        Error::Uniform.unless((0.0..=1.0).contains(&uniform))?;
        if step.length == 0.0 {
            return Ok(Loss { loss_mev: 0.0, method: Method::Collisions });
        }
        Ok(quietly(|| run_narrow(&Step { length, particle, ..step }, self, uniform)))
    }
}

impl fmt::Debug for Sampler {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sampler").field("medium", &self.medium).finish_non_exhaustive()
    }
}
