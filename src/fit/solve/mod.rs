//! The maximum of the likelihood, and the errors there.

mod errors;
mod goodness;
mod leeway;
mod matrix;
mod minimise;

pub use {errors::*, goodness::*, leeway::Leeway, matrix::N, matrix::Vector, minimise::*};

#[cfg(test)]
mod tests;
