//! Why an argument was refused.

use core::fmt;

/// Why an argument was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A parameter is NaN, infinite, out of its domain or unphysical.
    InvalidArgument,
    /// A range does not have `lo < hi`.
    EmptyRange,
    /// A measurement is not a finite number within the range.
    OutsideRange,
    /// The particle makes too few collisions for a smooth distribution.
    LayerTooThin,
    /// The particle loses too much of its energy for the theory.
    LayerTooThick,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::InvalidArgument => "a parameter is out of its domain",
            Self::EmptyRange => "the range is empty",
            Self::OutsideRange => "a measurement lies outside the range",
            Self::LayerTooThin => "the layer is too thin",
            Self::LayerTooThick => "the layer is too thick",
        })
    }
}

impl core::error::Error for Error {}

/// `Err(Error::InvalidArgument)` unless `condition` holds.
#[inline]
pub(crate) fn require(condition: bool) -> Result<(), Error> {
    if condition { Ok(()) } else { Err(Error::InvalidArgument) }
}
