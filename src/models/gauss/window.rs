//! The sum of a lattice's points under a Gaussian. Distances are in lattice steps.
//!
//! Point j of a window has the weight exp(−r(j − J + f)²), where J is the middle and f a shift that
//! depends on λ. That is exp(−r(j − J)²)·ρʲ times a scale, with ρ = exp(−2rf). So one envelope serves
//! every λ, and the sum is a polynomial in ρ.

use super::lattice::Lattice;
use crate::kernel::{Job, Lanes, ROUNDER, WIDEST, prompt_exp};
use crate::tables::gauss::REACH;
use core::f64::consts::TAU;

/// Points come in groups of eight whatever the vector width, so the bits do not depend on it.
type Group = [f64; WIDEST];

const OFFSETS: Group = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0];
/// The most of any window.
const GROUPS: usize = 20;
static ONES: [f64; GROUPS * WIDEST] = [1.0; GROUPS * WIDEST];

pub struct Window<'a> {
    lattice: &'a Lattice<'a>,
    per_step: f64,
    /// r and J.
    rate: f64,
    middle: f64,
    /// What gives the Gaussian unit area.
    height: f64,
    groups: usize,
    /// The envelope of the last group, its ratio to the group before, and how that ratio changes.
    weights: Group,
    ratios: Group,
    curvature: f64,
}

/// The envelope of each group, for many sums. One sum is quicker without.
pub type Envelope = [Group; GROUPS];

/// What the sums at `N` values of λ need.
pub struct Starts<const N: usize> {
    /// The index of the first point, in the low bits.
    first: [f64; N],
    /// f, ρ and the scale.
    shift: [f64; N],
    ratio: [f64; N],
    scale: [f64; N],
}

impl<'a> Window<'a> {
    /// The Gaussian that completes the lattice's smearing, out to `reach` of its widths.
    #[inline(always)]
    pub fn new<V: Lanes>(lattice: &'a Lattice, reach: f64) -> Self {
        let per_step = 1.0 / lattice.step;
        let rate = 0.5 * lattice.step * lattice.step / lattice.variance;
        let width = lattice.variance.sqrt() * per_step;
        let rounded = reach * width + ROUNDER;
        let (middle, last) = (rounded - ROUNDER, (rounded.to_bits() as u32 / 4).min(GROUPS as u32 - 1));
        let (mut weights, mut ratios) = (OFFSETS, OFFSETS);
        for part in 0..WIDEST / V::COUNT {
            let lane = part * V::COUNT;
            let d = V::load(&OFFSETS[lane..]) + V::splat(f64::from(last * WIDEST as u32) - middle);
            prompt_exp(d * d * V::splat(-rate)).store(&mut weights[lane..]);
            prompt_exp((d - V::splat(4.0)) * V::splat(16.0 * rate)).store(&mut ratios[lane..]);
        }
        let (height, curvature) = (1.0 / (TAU.sqrt() * width), prompt_exp(-128.0 * rate));
        Self {
            lattice,
            per_step,
            rate,
            middle,
            height,
            groups: last as usize + 1,
            weights,
            ratios,
            curvature,
        }
    }

    #[inline(always)]
    pub fn envelope(&self) -> Envelope {
        let (mut envelope, mut weights, mut ratios) = ([OFFSETS; GROUPS], self.weights, self.ratios);
        for group in envelope.iter_mut().take(self.groups).rev() {
            *group = weights;
            for (weight, ratio) in weights.iter_mut().zip(&mut ratios) {
                (*weight, *ratio) = (*weight * *ratio, *ratio * self.curvature);
            }
        }
        envelope
    }

    #[inline(always)]
    pub fn position(&self, lambda: f64) -> f64 {
        (lambda - self.lattice.start) * self.per_step
    }

    /// `N` is a multiple of the vector's width.
    #[inline(always)]
    pub fn starts<V: Lanes, const N: usize>(&self, positions: [f64; N]) -> Starts<N> {
        let mut starts = Starts { first: positions, shift: positions, ratio: positions, scale: positions };
        for part in 0..N / V::COUNT {
            let lane = part * V::COUNT;
            let edge = V::load(&positions[lane..]) - V::splat(self.middle);
            let first = edge.at_least(V::splat(0.0)) + V::splat(ROUNDER);
            let shift = (first - V::splat(ROUNDER)) - edge;
            let slope = shift * V::splat(self.rate);
            first.store(&mut starts.first[lane..]);
            shift.store(&mut starts.shift[lane..]);
            prompt_exp(slope * V::splat(-2.0)).store(&mut starts.ratio[lane..]);
            let scale = prompt_exp(slope * (V::splat(2.0 * self.middle) - shift)) * V::splat(self.height);
            scale.store(&mut starts.scale[lane..]);
        }
        starts
    }

    /// The convolution at start `i` and, if `DERIVATIVES`, its first two derivatives in λ.
    #[inline(always)]
    pub fn sum<V: Lanes, const DERIVATIVES: bool, const N: usize>(
        &self,
        envelope: Option<&Envelope>,
        starts: &Starts<N>,
        i: usize,
    ) -> [f64; 3] {
        let mut sums = self.sum_over::<V, DERIVATIVES, N>(self.lattice.values, envelope, starts, i);
        if self.lattice.is_one_before_start && starts.shift[i] > 1.0 {
            let mirrored = self.starts::<f64, 1>([starts.shift[i] - self.middle - 1.0]);
            sums[0] += self.sum_over::<V, false, 1>(&ONES, envelope, &mirrored, 0)[0];
        }
        sums
    }

    #[inline(always)]
    fn sum_over<V: Lanes, const DERIVATIVES: bool, const N: usize>(
        &self,
        values: &[f64],
        envelope: Option<&Envelope>,
        starts: &Starts<N>,
        i: usize,
    ) -> [f64; 3] {
        let first = starts.first[i].to_bits() as u32 as usize;
        let groups = values.get(first..).unwrap_or_default().as_chunks::<WIDEST>().0;
        let square = starts.ratio[i] * starts.ratio[i];
        let powers = [starts.ratio[i], square, square * square];
        let eighth = V::splat(powers[2] * powers[2]);
        let mut sums = [[0.0; WIDEST]; 3];
        for part in 0..WIDEST / V::COUNT {
            let lane = part * V::COUNT;
            let [mut zeroth, mut slope, mut bend] = [V::splat(0.0); 3];
            let (mut weights, mut ratios) = (V::load(&self.weights[lane..]), V::load(&self.ratios[lane..]));
            for k in (0..self.groups.min(GROUPS)).rev() {
                let weight =
                    if let Some(envelope) = envelope { V::load(&envelope[k][lane..]) } else { weights };
                (weights, ratios) = (weights * ratios, ratios * V::splat(self.curvature));
                let Some(group) = groups.get(k) else { continue };
                let term = V::load(&group[lane..]) * weight;
                zeroth = zeroth.fma(eighth, term);
                if DERIVATIVES {
                    let d = V::load(&OFFSETS[lane..]) + V::splat((k * WIDEST) as f64 - self.middle);
                    let d = d + V::splat(starts.shift[i]);
                    (slope, bend) = (slope.fma(eighth, term * d), bend.fma(eighth, term * d * d));
                }
            }
            zeroth.store(&mut sums[0][lane..]);
            slope.store(&mut sums[1][lane..]);
            bend.store(&mut sums[2][lane..]);
        }
        let [zeroth, slope, bend] = [total(sums[0], powers), total(sums[1], powers), total(sums[2], powers)];
        let (scale, factor) = (starts.scale[i], 2.0 * self.rate * self.per_step);
        [
            zeroth * scale,
            slope * scale * factor,
            (2.0 * self.rate * bend - zeroth) * scale * factor * self.per_step,
        ]
    }
}

/// The sum at one λ. It has the bits that [`Window::sum`] gives in an array.
pub struct OneSum<const DERIVATIVES: bool>;

impl<const DERIVATIVES: bool> Job<&Lattice<'_>, f64> for OneSum<DERIVATIVES> {
    type Output = [f64; 3];

    #[inline(always)]
    fn run<V: Lanes>(self, lattice: &Lattice, lambda: f64) -> Self::Output {
        let window = Window::new::<V>(lattice, if lambda > lattice.foot { lattice.reach } else { REACH });
        window.sum::<V, DERIVATIVES, 1>(None, &window.starts::<f64, 1>([window.position(lambda)]), 0)
    }
}

/// Σ cₖρᵏ, given ρ, ρ² and ρ⁴.
#[inline(always)]
fn total(c: Group, [ratio, square, fourth]: [f64; 3]) -> f64 {
    let [a, b, c, d] =
        [c[4].fma(fourth, c[0]), c[5].fma(fourth, c[1]), c[6].fma(fourth, c[2]), c[7].fma(fourth, c[3])];
    d.fma(square, b).fma(ratio, c.fma(square, a))
}
