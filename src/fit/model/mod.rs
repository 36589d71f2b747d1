//! The curve: Landau ⊗ Gauss for one to four particles, on a background or beside a pedestal.

pub mod curve;
pub mod fitted;
pub mod start;

#[cfg(test)]
mod tests;
