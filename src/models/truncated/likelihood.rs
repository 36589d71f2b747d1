//! The negative log-likelihood of measurements, and its gradient.
//!
//! With y = (x − mpv)/xi and P the probability of the range, it is Σ −ln φ(y + mode) + n ln(xi·P).

use super::Truncated;
use crate::Error;
use crate::kernel::{Function, Job, Lanes, WIDEST, evaluate, run};
use crate::math;
use crate::standard::{LogCdf, LogDensity, log_density_slope};
use crate::tables::constants::MODE;

/// Left of this λ, −ln φ passes 10²⁶⁰ and would soon overflow.
const OVERFLOW: f64 = -600.0;
/// Partial sums of this many terms keep the rounding of a long sum small.
const BLOCK: usize = 256;

/// The negative log-likelihood and its derivatives.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Likelihood {
    /// The negative log-likelihood.
    pub nll: f64,
    /// Its derivatives in mpv and xi.
    pub gradient: [f64; 2],
}

impl Truncated {
    /// The negative log-likelihood of `measurements`, and its gradient. It does not allocate.
    ///
    /// The result is always finite: left of λ = −600, where the true value is about to overflow, it
    /// grows only with the logarithm of the distance.
    ///
    /// # Errors
    /// [`Error::OutsideRange`] if a measurement is NaN, infinite or outside the range.
    pub fn nll<T: Copy + Into<f64>>(&self, measurements: &[T]) -> Result<Likelihood, Error> {
        let mut sums = [0.0; 3];
        for block in measurements.chunks(BLOCK) {
            let terms = run(Sum, self, block).ok_or(Error::OutsideRange)?;
            sums = [sums[0] + terms[0], sums[1] + terms[1], sums[2] + terms[2]];
        }
        let n = measurements.len() as f64;
        let [log_mass, slope, stretch] = self.normalisation();
        let finite = |value: f64| value.clamp(f64::MIN, f64::MAX);
        Ok(Likelihood {
            nll: n * (log_mass + math::log(self.xi)) - sums[0],
            gradient: [
                finite((sums[1] - n * slope) / self.xi),
                finite((sums[2] + n - n * stretch) / self.xi),
            ],
        })
    }

    /// ln P and its derivatives under a shift and a stretch of y, in the form of [`term`].
    fn normalisation(&self) -> [f64; 3] {
        let top = self.lambda(self.hi);
        if top < OVERFLOW {
            return term(self.span(self.mpv, self.hi));
        }
        let end = |x: f64| match self.span(self.mpv, x) {
            y if y.is_infinite() => (0.0, 0.0),
            y => {
                let density = self.density_in_lambda(x);
                (density, y * density)
            }
        };
        let (lo, hi) = (end(self.lo), end(self.hi));
        let log_scale = if self.anchor.is_some() { evaluate(LogCdf, top) } else { 0.0 };
        [log_scale + math::log(self.mass), hi.0 - lo.0, hi.1 - lo.1]
    }
}

/// ln φ, its slope, and y times its slope, for any y.
#[cold]
fn term(y: f64) -> [f64; 3] {
    let y = y.clamp(f64::MIN, f64::MAX);
    let lambda = y + MODE;
    let (log, slope) = if lambda >= OVERFLOW {
        (evaluate(LogDensity, lambda), log_density_slope(lambda))
    } else {
        let (edge, stretch) = (evaluate(LogDensity, OVERFLOW), 1.0 + (OVERFLOW - lambda));
        (edge * (1.0 + math::log(stretch)), -edge / stretch)
    };
    [log, slope, y * slope]
}

/// The same in the bulk.
#[inline(always)]
fn bulk_term<V: Lanes>(y: V) -> [V; 3] {
    let (log, slope) = LogDensity.bulk_with_slope(y + V::splat(MODE));
    [log, slope, y * slope]
}

/// Adds up [`term`] over measurements, or gives `None` for one outside the range.
struct Sum;

impl<T: Copy + Into<f64>> Job<&Truncated, &[T]> for Sum {
    type Output = Option<[f64; 3]>;

    /// Element i goes to sum i mod 8 whatever the vector width, so the bits do not depend on it.
    #[inline(always)]
    fn run<V: Lanes>(self, range: &Truncated, measurements: &[T]) -> Self::Output {
        let (lo, hi) = (range.lo.max(f64::MIN), range.hi.min(f64::MAX));
        let (mut ys, mut inside) = ([0.0; BLOCK], true);
        let ys = &mut ys[..measurements.len().min(BLOCK)];
        for (y, &x) in ys.iter_mut().zip(measurements) {
            let x = x.into();
            inside &= (lo <= x) & (x <= hi);
            *y = range.span(range.mpv, x);
        }
        if !inside {
            return None;
        }
        let mut sums = [[0.0; WIDEST]; 3];
        let mut vectors = ys.chunks_exact(V::COUNT);
        let mut lane = 0;
        for vector in &mut vectors {
            let y = V::load(vector);
            if V::all(LogDensity.in_bulk(y + V::splat(MODE))) {
                add(&mut sums, lane, bulk_term(y));
            } else {
                add_each(&mut sums, lane, vector);
            }
            lane += V::COUNT;
        }
        add_each(&mut sums, lane, vectors.remainder());
        Some(sums.map(|lanes| lanes.iter().sum()))
    }
}

#[inline(always)]
fn add<V: Lanes>(sums: &mut [[f64; WIDEST]; 3], lane: usize, terms: [V; 3]) {
    let lane = (lane % WIDEST).min(WIDEST - V::COUNT);
    for (sum, term) in sums.iter_mut().zip(terms) {
        (V::load(&sum[lane..]) + term).store(&mut sum[lane..]);
    }
}

#[inline(always)]
fn add_each(sums: &mut [[f64; WIDEST]; 3], first: usize, ys: &[f64]) {
    for (lane, &y) in (first..).zip(ys) {
        add(sums, lane, if LogDensity.in_bulk(y + MODE) { bulk_term(y) } else { term(y) });
    }
}
