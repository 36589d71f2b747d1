//! Mends single bins that are dead or hot.

use super::bins::{Bin, Edge, bins};
use crate::fit::tunables::SIGNIFICANCE;

/// A bin is faulty if its four neighbours lie on a smooth curve, and it has no more than about half of what that
/// predicts, or about twice. It then gets the prediction.
pub fn mend(edges: &mut [Edge]) {
    let mut change = Bin::default();
    for i in 0..edges.len() {
        // The sums after a mended bin move with it. They do so just before they are looked at.
        if let Some(edge) = edges.get_mut(i + 5) {
            (edge.count, edge.variance) = (edge.count + change.count, edge.variance + change.variance);
        }
        let Some(six) = edges.get_mut(i..).and_then(<[Edge]>::first_chunk_mut::<6>) else { break };
        if let Some(error) = fault(six) {
            (change.count, change.variance) = (change.count - error.count, change.variance - error.variance);
            for edge in &mut six[3..] {
                (edge.count, edge.variance) = (edge.count - error.count, edge.variance - error.variance);
            }
        }
    }
}

/// What the middle one of five bins holds too much, if it is faulty.
fn fault(edges: &[Edge; 6]) -> Option<Bin> {
    let mut five = [Bin::default(); 5];
    five.iter_mut().zip(bins(edges)).for_each(|(slot, bin)| *slot = bin);
    let own = five[2];
    let [a, b, _, d, e] = five.map(|bin| bin.count * own.width / bin.width);
    let (straight, cubic) = (0.5 * (b + d), (4.0 * (b + d) - (a + e)) / 6.0);
    let (error, variance) = (own.count - cubic, 0.5 * (five[1].variance + five[3].variance));
    let is_far = error.abs() > 0.45 * own.count.max(cubic)
        && error * error > 2.0 * SIGNIFICANCE * SIGNIFICANCE * variance.max(own.variance);
    let is_smooth = a.min(e) > 0.3 * straight
        && b.min(d) > 0.6 * straight
        && (cubic - straight).abs() < 0.1 * error.abs();
    (is_far && is_smooth).then_some(Bin {
        width: 0.0,
        count: error,
        variance: own.variance - variance * cubic / straight,
    })
}
