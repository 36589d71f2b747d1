//! The logarithm of the density far to the left, where the pieces have no digits.
//!
//! The distribution is that of a constant x₀, a Gaussian of variance σ², and independent collisions with the energies E
//! and the mean numbers n. Its Laplace transform is exp ψ, with ψ(s) = −s x₀ + σ²s²/2 + Σ n (e^(−sE) − 1). The
//! saddle-point approximation is
//!
//! ln density(x) = sx + ψ(s) − ½ ln ψ″(s) + a constant, at the s with ψ′(s) = −x.
//!
//! The constant joins it to the pieces. The collisions of an octave count as one kind with their mean and their variance,
//! which changes the fall from there by a few percent.

use super::Straggling;
use crate::kernel::quietly;
use crate::math;

pub const OCTAVES: usize = 32;
/// Collisions above this many widths of the peak only add to the constant.
const HARDEST: f64 = 65536.0;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct LeftTail {
    /// The pieces serve from here on.
    pub(super) junction: f64,
    /// x₀ and σ².
    pub origin: f64,
    pub variance: f64,
    /// The energy at which the first octave ends.
    pub top: f64,
    /// Σ nE and Σ nE² of each octave, from the top down and in its unit. The last takes all softer collisions.
    pub octaves: [[f32; 2]; OCTAVES],
}

impl LeftTail {
    pub const NONE: Self =
        Self { junction: 0.0, origin: 0.0, variance: 0.0, top: 0.0, octaves: [[0.0; 2]; _] };

    /// One without collisions, for a peak of that `width`.
    pub fn new(width: f64, hardest: f64) -> Self {
        Self { top: hardest.min(HARDEST * width), ..Self::NONE }
    }

    pub fn add(&mut self, energy: f64, number: f64) {
        let e = energy / self.top;
        if e <= 1.0 {
            let sums =
                &mut self.octaves[(1023 - (e.to_bits() >> 52) as usize).saturating_sub(1).min(OCTAVES - 1)];
            *sums = [sums[0] + (number * e) as f32, sums[1] + (number * e * e) as f32];
        }
    }

    /// The approximation without its constant.
    fn logarithm(&self, x: f64) -> f64 {
        let (x, variance) = ((x - self.origin) / self.top, self.variance / (self.top * self.top));
        let kinds = self.octaves.iter().filter(|sums| sums[1] > 0.0);
        let kinds = kinds.map(|&[first, second]| (f64::from(first), f64::from(second / first)));
        // −ψ′ falls and is convex, so Newton's method climbs to the saddle from below.
        let (mut s, mut value) = (0.0, f64::NEG_INFINITY);
        for _ in 0..100 {
            let (mut psi, mut mean, mut curvature, mut softest) =
                (0.5 * variance * s * s, -variance * s, variance, 0.0);
            for (loss, energy) in kinds.clone() {
                let t = s * energy;
                let fall = if t < 1e-5 { t * (0.5 * t - 1.0) } else { math::exp(-t) - 1.0 };
                psi += loss / energy * fall;
                (mean, curvature) = (mean + loss * (1.0 + fall), curvature + loss * energy * (1.0 + fall));
                softest = energy;
            }
            // The last term keeps it rising where less than one collision is left.
            value = s * x + psi - 0.5 * math::log(curvature + softest * softest);
            let step = (mean - x) / curvature;
            if !(step > 1e-10 * s && step.is_finite()) {
                break;
            }
            s += step;
        }
        if !value.is_finite() || x < 0.0 && variance == 0.0 { f64::NEG_INFINITY } else { value }
    }
}

impl Straggling {
    /// `tail` serves up to the probability `share`.
    pub(crate) fn set_left_tail(&mut self, tail: &LeftTail, share: f64) {
        self.left_tail = LeftTail { junction: self.quantile(share), ..*tail };
    }

    #[cold]
    #[inline(never)]
    pub(super) fn far_log_density(&self, x: f64) -> f64 {
        let tail = &self.left_tail;
        quietly(|| math::log(self.density(tail.junction)) + tail.logarithm(x) - tail.logarithm(tail.junction))
    }
}
