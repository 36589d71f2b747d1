//! The far left tail of Landau ⊗ Gauss, and with s = sigma/xi = 0 that of the Landau distribution.
//!
//! The density is e^−D times a factor that changes slowly. The depth D is at least 60 here, and grows
//! without bound: like e^−λ for the Landau distribution. So the two are always kept apart, and the
//! difference between the depths of two points is worked out by hand rather than by subtraction.
//!
//! | module | what it gives |
//! |---|---|
//! | [`saddle`] | the depth and the slow factor at one point |
//! | [`depth`] | a depth and its derivatives, softened for a likelihood that must stay finite |
//! | [`deep`] | the distribution below a point, as a shape of its own |

mod deep;
mod depth;
mod saddle;

pub use deep::DeepTail;
pub use saddle::{Of, Saddle, serves};
