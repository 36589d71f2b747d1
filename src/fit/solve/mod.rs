//! The maximum of the likelihood, and the errors there.

pub mod errors;
pub mod leeway;
pub mod matrix;
pub mod minimise;

#[cfg(test)]
mod tests;
