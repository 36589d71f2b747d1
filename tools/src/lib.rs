//! High-precision values of the Landau functions, and the tables and test data made from them.

pub mod cases;
pub mod fit;
pub mod points;
pub mod reference;
pub mod source;
pub mod tables;

use rug::{Assign, Float, float::Constant};

/// Bits of every number whose precision is not chosen for speed or against cancellation.
pub const PRECISION: u32 = 192;

/// A number with [`PRECISION`] bits.
pub fn real<T>(value: T) -> Float
where
    Float: Assign<T>,
{
    Float::with_val(PRECISION, value)
}

pub fn pi() -> Float {
    real(Constant::Pi)
}

pub fn euler_gamma() -> Float {
    real(Constant::Euler)
}

pub fn factorial(n: usize) -> Float {
    real(Float::factorial(n as u32))
}

/// (−1)ⁿ.
pub fn alternate(n: usize) -> i32 {
    if n.is_multiple_of(2) { 1 } else { -1 }
}

/// The nearest double, and the double nearest to what it leaves.
pub fn split(value: &Float) -> (f64, f64) {
    let hi = value.to_f64();
    (hi, real(value - hi).to_f64())
}
