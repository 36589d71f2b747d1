//! Fills a [`Straggling`] in place, with pieces from left to right.

use super::{Piece, READY, ROOM, Samples, Straggling};
use crate::kernel::Lanes;

pub struct Builder<'a> {
    target: &'a mut Straggling,
    count: usize,
}

impl<'a> Builder<'a> {
    pub fn new(target: &'a mut Straggling, start: f64) -> Self {
        (target.edges[0], target.knots.are_set) = (start, 0);
        Self { target, count: 0 }
    }

    /// Where the next piece starts.
    #[inline(always)]
    pub fn end(&self) -> f64 {
        self.target.edges[self.count % ROOM]
    }

    /// How many more pieces fit.
    pub fn room(&self) -> usize {
        ROOM - 1 - self.count
    }

    /// Adds the piece that reaches to `end`, from the density at its nodes.
    #[inline(always)]
    pub fn push<V: Lanes>(&mut self, end: f64, samples: &Samples) {
        if self.count < ROOM - 1 && end > self.end() {
            self.target.pieces[self.count] = Piece::through::<V>(self.end(), end, samples);
            self.count += 1;
            self.target.edges[self.count] = end;
        }
    }

    /// Sums the probabilities, and scales them to add up to 1.
    #[inline(always)]
    pub fn finish<V: Lanes>(self, mean: f64, variance: f64) {
        let (end, Self { target, count }) = (self.end(), self);
        let (mut masses, mut total) = ([0.0; ROOM], 0.0);
        for (mass, piece) in masses.iter_mut().zip(&target.pieces).take(count) {
            // Rounding can outweigh the density in the outermost pieces.
            *mass = piece.mass().max(0.0);
            total += *mass;
        }
        let (factor, mut below, mut above) = (1.0 / total, 0.0, 0.0);
        (target.below, target.less_above) = ([1.0; _], [0.0; _]);
        for (i, j) in (0..count.min(ROOM)).zip((0..count.min(ROOM)).rev()) {
            (target.below[i], below) = ((below * factor).min(1.0), below + masses[i]);
            above += masses[j];
            target.less_above[j] = -above * factor;
            target.pieces[i].scale::<V>(factor);
        }
        target.edges.iter_mut().skip(count).for_each(|edge| *edge = end);
        (target.count, target.mean, target.variance, target.ready) = (count as u64, mean, variance, READY);
    }
}
