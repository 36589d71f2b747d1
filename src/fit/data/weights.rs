//! Turns weighted or subtracted contents into numbers that vary as counts do.
//!
//! A bin of width w with the content n is taken to have the variance α·(n + b·w). α is the typical weight,
//! and b is 0 unless a background was subtracted, whose variance stays behind. Then (n + b·w)/α has its
//! mean as its variance, and is not negative but by chance.
//!
//! The minimum of the Poisson likelihood is unbiased whatever α and b are. They only decide how much each
//! bin counts, and the errors come from the true variances.

use super::bins::{Edge, bins, total};

#[derive(Clone, Copy)]
pub struct Weights {
    /// α.
    pub typical: f64,
    /// b/α.
    pub floor: f64,
}

impl Weights {
    pub const NONE: Self = Self { typical: 1.0, floor: 0.0 };

    /// From the bins of the `peak`, by a straight line through variance against content, both for each unit
    /// of width. `None` if they hold nothing.
    pub fn estimate(peak: &[Edge], has_negative_contents: bool) -> Option<Self> {
        let all = total(peak);
        let (count, variance) = (all.count, all.variance);
        if variance <= 1e-250 || count <= 1e-20 * variance.sqrt() || variance < 1e-30 * count * count {
            return None;
        }
        let (mut square, mut cross) = (0.0, 0.0);
        for bin in bins(peak) {
            // Shares of the whole, so that any size of weights will do.
            let width = (bin.width / all.width).max(1e-30);
            let (count, variance) =
                ((bin.count / all.count).clamp(-1e30, 1e30) - width, bin.variance / all.variance - width);
            (square, cross) = (square + count * count / width, cross + count * variance / width);
        }
        // The share of the variance that goes with the contents.
        let share = (cross / square.max(1e-30)).clamp(0.01, 1.0);
        let share = if share < 0.6 || has_negative_contents { share.min(0.95) } else { 1.0 };
        let typical = share * all.variance / all.count;
        Some(Self { typical, floor: (1.0 / share - 1.0) * all.count / all.width / typical })
    }

    /// `origin` is any x near the peak.
    pub fn apply(self, edges: &mut [Edge], origin: f64) {
        for edge in edges {
            edge.count = edge.count / self.typical + self.floor * (edge.x - origin);
            edge.variance = edge.variance / self.typical / self.typical;
        }
    }
}
