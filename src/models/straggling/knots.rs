//! Quicker quantiles, for a distribution that is prepared in order to be drawn from.
//!
//! A cubic through the four nearest of 513 stored quantiles is good to about 10⁻⁷ in probability. So one step of Newton's
//! method usually ends the search.

use super::Straggling;
use crate::kernel::{BLOCK, Job, Lanes};

const STEPS: usize = 512;
/// Later pieces lie in the far tail.
const PIECES: usize = 32;

#[derive(Clone)]
#[repr(C)]
pub struct Knots {
    /// Whether the rest is filled in.
    pub(super) are_set: u64,
    median: f64,
    unit: f64,
    /// The cdf at the centre of each piece.
    centres: [f64; PIECES],
    /// The quantile at each multiple of 1/512, less the median, in that unit.
    offsets: [f32; STEPS + 2],
    /// The piece of each.
    pieces: [u8; STEPS],
}

impl Knots {
    pub const NONE: Self =
        Self { are_set: 0, median: 0.0, unit: 0.0, centres: [0.0; _], offsets: [0.0; _], pieces: [0; _] };
}

impl Straggling {
    pub(crate) fn set_knots(&mut self) {
        (self.knots.median, self.knots.unit) = (self.quantile(0.5), 1.0 / self.pieces[0].stretch);
        for (i, centre) in self.knots.centres.iter_mut().enumerate() {
            *centre = self.below[i] - self.pieces[i].integral(-1.0) / self.pieces[i].stretch;
        }
        for k in 0..STEPS {
            let x = self.quantile(k as f64 / STEPS as f64);
            self.knots.offsets[k] = ((x - self.knots.median) / self.knots.unit) as f32;
            self.knots.pieces[k] = self.locate(x).0 as u8;
        }
        self.knots.are_set = 1;
    }

    /// The piece of the quantile, and the guess of t in it. `None` in the far tails.
    #[inline(always)]
    fn guess(&self, p: f64) -> Option<(usize, f64)> {
        let (place, knots) = (p.within(0.0, 1.0) * STEPS as f64, &self.knots);
        if !(2.0..(STEPS - 3) as f64).contains(&place) {
            return None;
        }
        let before = (place as u32 as usize).wrapping_sub(1).min(STEPS - 2);
        let (k, [a, b, c, d]) = (before + 1, [0, 1, 2, 3].map(|n| f64::from(knots.offsets[before + n])));
        let s = place - k as f64;
        let bend = (2.0 - s).fma(b.fma(-2.0, a + c), (1.0 + s) * c.fma(-2.0, b + d));
        let offset = ((s - 1.0) * (1.0 / 6.0)).fma(bend, c - b).fma(s, b);

        let i = usize::from(knots.pieces[k]).min(PIECES);
        let i = i + usize::from(self.below[i + 1] <= p);
        let t = self.pieces[i].t(offset.fma(knots.unit, knots.median));
        (i < PIECES && p <= self.below[i + 1]).then_some((i, t))
    }

    /// The quantile, unless the guess is too far off.
    #[inline(always)]
    fn refined<V: Lanes>(&self, p: f64, (i, mut t): (usize, f64)) -> Option<f64> {
        let piece = &self.pieces[i % PIECES];
        let target = (p - self.knots.centres[i % PIECES]) * piece.stretch;
        // A step leaves the square of the miss, times half the density's slope over its square. That factor is at most
        // about 1 over the probability in the nearer tail.
        let allowed = 3e-13 * p.at_most(1.0 - p) * piece.stretch * piece.stretch;
        for _ in 0..3 {
            let start = t.within(-1.0, 1.0);
            let [integral, density] = piece.integral_and_density::<V>(start);
            let miss = integral - target;
            t = start - miss / density.at_least(1e-100);
            if miss * miss < allowed {
                return Some(piece.x(t));
            }
        }
        None
    }
}

/// The quick way to a quantile, or to a block of draws.
pub struct Quickly;

impl Job<&Straggling, f64> for Quickly {
    type Output = Option<f64>;

    #[inline(always)]
    fn run<V: Lanes>(self, prepared: &Straggling, p: f64) -> Option<f64> {
        prepared.refined::<V>(p, prepared.guess(p)?)
    }
}

impl Job<&Straggling, (&[f64], &mut [f64])> for Quickly {
    type Output = ();

    /// Each of the two passes is short enough for the CPU to overlap several draws.
    #[inline(always)]
    fn run<V: Lanes>(self, prepared: &Straggling, (uniforms, draws): (&[f64], &mut [f64])) {
        let mut pieces = [u8::MAX; BLOCK];
        for ((piece, guess), &uniform) in pieces.iter_mut().zip(&mut *draws).zip(uniforms) {
            if let Some((i, t)) = prepared.guess(uniform) {
                (*piece, *guess) = (i as u8, t);
            }
        }
        for ((&piece, draw), &uniform) in pieces.iter().zip(draws).zip(uniforms) {
            let quick =
                if piece == u8::MAX { None } else { prepared.refined::<V>(uniform, (piece.into(), *draw)) };
            *draw = match quick {
                Some(quick) => quick,
                None => prepared.draw(uniform),
            };
        }
    }
}
