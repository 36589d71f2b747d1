//! Piecewise polynomials, two-double arithmetic and vector dispatch. It knows nothing of Landau.
//!
//! A formula is written once, over [`Lanes`], from operations that IEEE 754 defines exactly. So every
//! instruction set gives the same bits. Generic code is `#[inline(always)]` and avoids closures: it
//! must end up inside the one function that enables the instruction set.

mod arrays;
#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod dispatch;
mod elementary;
mod environment;
pub mod floats;
mod function;
mod lanes;
mod logarithm;
mod map;
#[cfg(target_arch = "aarch64")]
mod neon;
mod pair;
mod table;
mod unbounded;
pub mod waves;
mod zero;

pub use arrays::{Arrays, BLOCK};
pub use dispatch::{InstructionSet, Job, run, run_narrow};
pub use elementary::{LOG1P_SERIES, ROUNDER, exp, exp_of_sum, ln, normalise, prompt_exp, scale};
pub use environment::quietly;
pub use function::{Adapter, Function, evaluate, evaluate_here, in_one_step, rest};
pub use lanes::{Lanes, Places, WIDEST, polynomial};
pub use logarithm::{logarithm, logarithms, prompt_logarithm};
pub use map::{in_each_lane, map};
pub use pair::Pair;
pub use table::{Level, Row, Table};
pub use unbounded::{Unbounded, exponent_within, product, quotient, sum};
pub use zero::Zero;
