//! Gaussian noise on a prepared distribution: its density is integrated against the Gaussian, at the nodes of new pieces.

use super::{Builder, LeftTail, ROOM, Samples, Straggling, chebyshev_series, nodes, search};
use crate::error::Error;
use crate::kernel::waves::{lanes_at, store_at, vectors};
use crate::kernel::{Job, Lanes, prompt_exp, quietly, run_narrow};
use crate::tables::quadrature::{LEGENDRE_8_NODES, LEGENDRE_8_WEIGHTS};
use core::f64::consts::TAU;

/// The Gaussian ends after so many sigma, with 3·10⁻¹⁴ left on each side.
const REACH: f64 = 7.5;
/// Over this many sigma, both Gauss's rule and a piece's polynomial resolve the Gaussian.
const SMOOTH: f64 = 2.0;
/// A wider piece is halved until its polynomial is this good relative to its mean.
const TOLERANCE: f64 = 1e-7;
/// The new pieces have digits from this probability on.
const LEAST_SHARE: f64 = 1e-6;

impl Straggling {
    /// The distribution of this one's value plus Gaussian noise with the standard deviation `sigma`, in the same unit.
    ///
    /// ```
    /// use landau::{Medium, Particle, Straggling};
    ///
    /// let proton = Particle { mass_mev: 938.27, charge: 1.0, momentum_mev: 400.0 };
    /// let deposit = Straggling::deposit(&Medium::named("liquid argon")?, 0.3, &proton)?;
    /// assert!(deposit.with_noise(0.2)?.log_density(1.7) > deposit.log_density(1.7));
    /// # Ok::<(), landau::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless `sigma` is from 0 to a million times the distance between the quartiles.
    pub fn with_noise(&self, sigma: f64) -> Result<Self, Error> {
        Self::prepared(|empty| empty.set_with_noise(self, sigma))
    }

    pub(crate) fn set_with_noise(&mut self, clean: &Self, sigma: f64) -> Result<(), Error> {
        quietly(|| {
            let width = clean.quantile(0.75) - clean.quantile(0.25);
            Error::Noise.unless((0.0..=1e6 * width).contains(&sigma))?;
            if sigma < f64::EPSILON * width {
                self.clone_from(clean);
                return Ok(());
            }
            run_narrow(Noise(sigma), clean, &mut *self);
            self.set_knots();
            let tail = LeftTail { variance: clean.left_tail.variance + sigma * sigma, ..clean.left_tail };
            self.set_left_tail(&tail, clean.cdf(tail.junction).max(LEAST_SHARE));
            Ok(())
        })
    }
}

/// It holds sigma.
struct Noise(f64);

impl Noise {
    /// ∫ density(x + σu) exp(−u²/2) du/√(2π), piece by piece. In u it keeps its digits however small σ is.
    #[inline(always)]
    fn density<V: Lanes>(&self, clean: &Straggling, x: f64) -> f64 {
        let (sigma, mut sums) = (self.0, [0.0; 8]);
        let first = search(&clean.edges, ROOM, (x - REACH * sigma).next_down());
        for (piece, edges) in clean.pieces.iter().zip(clean.edges.windows(2)).skip(first) {
            let (from, to) = (((edges[0] - x) / sigma).max(-REACH), ((edges[1] - x) / sigma).min(REACH));
            if from >= REACH || edges[0] >= edges[1] {
                break;
            }
            // Eight nodes suit the polynomial only on a part of its piece.
            let parts = 1 + ((to - from) * (1.0 / SMOOTH).max(sigma * piece.stretch)).min(20.0) as u32;
            let (step, t) = ((to - from).max(0.0) / f64::from(parts), piece.t(x));
            for part in 0..parts {
                for i in vectors::<V>(8) {
                    let place = lanes_at::<V, _>(&LEGENDRE_8_NODES, i) + V::splat(part.into());
                    let u = place.fma(V::splat(step), V::splat(from));
                    let weight = prompt_exp(u * u * V::splat(-0.5)) * lanes_at(&LEGENDRE_8_WEIGHTS, i);
                    let density = piece.densities(u.fma(V::splat(sigma * piece.stretch), V::splat(t)));
                    let sum = (weight * V::splat(step)).fma(density, lanes_at(&sums, i));
                    store_at(&mut sums, i, sum);
                }
            }
        }
        sums.iter().sum::<f64>() / TAU.sqrt()
    }
}

impl Job<&Straggling, &mut Straggling> for Noise {
    type Output = ();

    /// A new piece ends where an old one does, unless it must be halved.
    #[inline(always)]
    fn run<V: Lanes>(self, clean: &Straggling, target: &mut Straggling) {
        let (sigma, [lo, hi], count) = (self.0, clean.ends(), clean.valid(ROOM) + 1);
        let mut builder = Builder::new(target, lo - REACH * sigma);
        for _ in 1..ROOM {
            let from = builder.end();
            let next = search(&clean.edges, ROOM, from + sigma) + 1;
            let mut to = if next < count { clean.edges[next % ROOM] } else { hi + REACH * sigma };
            if to <= from {
                break;
            }
            loop {
                let mut samples: Samples = [0.0; 16];
                for (i, sample) in samples.iter_mut().enumerate() {
                    *sample = self.density::<V>(clean, nodes(from, to, i));
                }
                let series = chebyshev_series::<V>(&samples);
                let error = series[14].abs() + series[15].abs();
                let is_rough = error > TOLERANCE * series[0] && to - from > SMOOTH * sigma;
                // Rounding would outweigh its low end.
                let is_steep = samples.iter().any(|&y| y < TOLERANCE * series[0]) && to - from > 0.1 * sigma;
                let is_negligible = series[0] * (to - from) < 1e-15;
                if is_negligible || !(is_rough || is_steep) || builder.room() + next <= count + 1 {
                    builder.push::<V>(to, &if is_negligible { [series[0].max(0.0); 16] } else { samples });
                    break;
                }
                to = 0.5 * (from + to);
            }
        }
        builder.finish::<V>(clean.mean, clean.variance + sigma * sigma);
    }
}
