//! The curve: Landau ⊗ Gauss for one to four particles, on a background or beside a pedestal.

mod curve;
mod fitted;
mod start;

pub use {curve::*, fitted::FittedCurve, start::*};

#[cfg(test)]
mod tests;
