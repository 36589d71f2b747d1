//! From the caller's bins or events to a [`Spectrum`], and from that to the bins of a fit.

pub mod bins;
pub mod comb;
mod events;
mod faults;
mod grid;
mod histogram;
mod scatter;
pub mod sort;
mod spectrum;
pub mod weights;

use super::{FitOptions, Reason};
use crate::kernel::ROUNDER;
pub use grid::Binning;
pub use spectrum::Spectrum;

/// Contents and weights are below 2^this, and variances below its square, so that their products fit a double.
const LARGEST_EXPONENT: i32 = 200;

/// What [`fit`](fn@super::fit) is given.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum FitData<'a, T> {
    /// Single measurements, in any order.
    Events {
        /// They may be whole ADC counts, and have far outliers.
        values: &'a [T],
        /// One for each value, of either sign.
        weights: Option<&'a [T]>,
    },
    /// The contents of bins.
    Histogram {
        /// One more than there are counts, in increasing order.
        edges: &'a [T],
        /// Entries, or anything in proportion to them.
        counts: &'a [T],
        /// Each bin's sum of squared weights. With them, contents may be negative.
        variances: Option<&'a [T]>,
    },
}

impl<T: Copy + Into<f64>> FitData<'_, T> {
    pub(super) fn spectrum(self, options: &FitOptions) -> Result<Spectrum, Reason> {
        match self {
            Self::Events { values, weights } => events::events(values, weights, options),
            Self::Histogram { edges, counts, variances } => {
                histogram::histogram(edges, counts, variances, options.range)
            }
        }
    }
}

/// The nearest whole number, for |`x`| < 2⁵¹.
fn nearest(x: f64) -> f64 {
    (x + ROUNDER) - ROUNDER
}

fn is_whole(x: f64) -> bool {
    x.abs() > 1e15 || x == nearest(x)
}

#[cfg(test)]
mod tests;
