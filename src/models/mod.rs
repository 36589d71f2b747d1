//! What physicists fit and simulate, in their own units. Each folder is one distribution, but for [`common`].
//!
//! A distribution that is too costly for single calls is prepared as a [`straggling`], as [`vavilov`]'s is.

#[macro_use]
mod common;

mod gauss;
mod landau;
pub mod straggling;
mod truncated;
pub mod vavilov;
#[cfg(feature = "rand")]
mod with_rand;

pub use common::likelihood::Likelihood;
pub use common::model::{Core, Model, Quantity};
pub use common::shape::Curve;
pub use gauss::{Gauss, near_tails, peak_and_width};
pub use landau::Distribution;
pub use landau::in_units::Placement;
pub use straggling::Straggling;
pub use truncated::Truncated;
