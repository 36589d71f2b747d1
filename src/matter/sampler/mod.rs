//! One random loss for any step of a simulation, from the collisions of a layer.
//!
//! Where a step has few collisions, each is drawn. Of more, only the hardest is. The sum of those below it has no long
//! tail, and is drawn at once, as a shifted gamma variable with its first three cumulants.
//!
//! | module | what it does |
//! |---|---|
//! | [`steps`] | picks one of the next four for a [`call`] |
//! | [`sums`] | draws from the [`ladder`], which ranks a step's collisions with the [`tables`] and [`speeds`] of the medium |
//! | [`empty`], [`thick`] | have its results ready for the thinnest steps and for the thickest |
//! | [`rough`] | serves where the model does not |

mod call;
mod empty;
mod ladder;
mod parabolas;
mod random;
mod rough;
mod speeds;
mod steps;
mod sums;
mod tables;
mod thick;

pub(crate) use call::Call;

use super::medium::Medium;
use super::passage::Particle;
use crate::error::Error;
use crate::kernel::quietly;
use core::fmt;
use empty::Empty;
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

impl Loss {
    #[inline(always)]
    fn of_collisions(loss_mev: f64) -> Self {
        Self { loss_mev, method: Method::Collisions }
    }
}

/// Draws the loss below a cut in steps of any length. It is prepared once for a medium, and takes about 31 KiB.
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
    empty: Empty,
    thick: Thick,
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
            self.empty.fill(medium, &self.tables);
            self.thick.fill(medium, &self.tables);
        });
    }

    pub(crate) fn is_ready(&self) -> bool {
        self.medium.is_ready()
    }

    /// The energy that `particle` loses in `length_cm` to collisions below `cut_mev`, which may be infinite.
    ///
    /// With `mean_mev`, the numbers of all collisions are scaled to give that mean. Without, the loss follows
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
        self.loss(Call {
            length: length_cm,
            particle: *particle,
            cut: cut_mev,
            mean: mean_mev,
            uniform: uniform(),
        })
    }

    /// It is not generic, so that its code is compiled once.
    pub(crate) fn loss(&self, call: Call) -> Result<Loss, Error> {
        self.ready_loss(call).map_or_else(|| self.any_loss(call), Ok)
    }
}

impl fmt::Debug for Sampler {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sampler").field("medium", &self.medium).finish_non_exhaustive()
    }
}
