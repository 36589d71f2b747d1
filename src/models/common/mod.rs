//! What all distributions share.
//!
//! A distribution supplies its core functions of λ as a [`shape::Shape`]. The rest is written once, and is generic, so
//! nothing is chosen at run time.
//!
//! | module | what it adds |
//! |---|---|
//! | [`scale`], [`placed`] | a location and a scale, arrays, bin probabilities and draws |
//! | [`inverse`] | quantiles, for a shape that has no tables of them |
//! | [`range`] | the restriction to a range, with [`left_tail`] for one whose probability underflows |
//! | [`likelihood`] | the likelihood over a range, and its gradient |
//! | [`model`] | the public methods |

#[macro_use]
pub mod model;

pub mod inverse;
pub mod left_tail;
pub mod likelihood;
pub mod placed;
pub mod range;
pub mod scale;
pub mod shape;
