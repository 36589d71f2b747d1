//! Picks the method of convolution for one λ, or for each of an array.
//!
//! P is the probability on the near side of λ: below it up to the Landau's median, and above it beyond.
//! The far side is always 1 − P, which therefore changes in one direction to the last bit.
//!
//! | `TAIL` | `N` = 1 | `N` = 3 |
//! |---|---|---|
//! | false | the density f | f, f′/f, and ∂ln f/∂s = s·f″/f |
//! | true | P | P, f, f′ |

use super::hermite;
use super::lattice::{self, Lattice};
use super::window::{Envelope, Starts, Window};
use crate::kernel::{Job, Lanes, WIDEST, evaluate, run};
use crate::models::common::left_tail::{self, Of, Saddle};
use crate::models::common::shape::Side;
use crate::standard::{Cdf, Density, Derivative, Sf};
use crate::tables::constants::MEDIAN;
use crate::tables::gauss::REACH;

/// Elements of an array whose windows are placed together.
const BATCH: usize = 2 * WIDEST;

#[inline(always)]
pub fn near_side(lambda: f64) -> Side {
    if lambda > MEDIAN { Side::Upper } else { Side::Lower }
}

#[inline(always)]
pub fn one<const TAIL: bool, const N: usize>(s: f64, lambda: f64) -> [f64; N] {
    lattice::with(s, !TAIL || N > 1, TAIL, |lattice| with_lattice::<TAIL, N>(lattice, lambda))
}

/// It gives the bits of [`one`].
pub fn many<const TAIL: bool, const N: usize>(s: f64, lambdas: &[f64], sums: &mut [[f64; N]]) {
    lattice::with(s, !TAIL || N > 1, TAIL, |lattice| run(Many::<TAIL>(lattice), lambdas, sums));
}

#[inline(never)]
pub fn with_lattice<const TAIL: bool, const N: usize>(lattice: &Lattice, lambda: f64) -> [f64; N] {
    let s = lattice.s;
    // On the right the Gaussian changes the density by the share 3s²/λ².
    if s == 0.0 || lambda > 1e9 * (1.0 + s) || lambda.is_nan() {
        plain::<TAIL, N>(s, lambda)
    } else if left_tail::serves(lambda, s) {
        far_left::<TAIL, N>(s, lambda)
    } else if lattice.serves(lambda) {
        run(One::<TAIL, N>, lattice, lambda)
    } else {
        hermite::sums::<TAIL, N>(s, lambda)
    }
}

/// `value`, and the `others` if `N` asks for them.
#[inline(always)]
pub fn first<const N: usize>(value: f64, others: impl FnOnce() -> [f64; 2]) -> [f64; N] {
    let [second, third] = if N > 1 { others() } else { [0.0; 2] };
    core::array::from_fn(|i| [value, second, third][i])
}

fn plain<const TAIL: bool, const N: usize>(s: f64, lambda: f64) -> [f64; N] {
    if TAIL {
        let tail =
            if near_side(lambda) == Side::Upper { evaluate(Sf, lambda) } else { evaluate(Cdf, lambda) };
        return first(tail, || [evaluate(Density, lambda), evaluate(Derivative, lambda)]);
    }
    let density = evaluate(Density, lambda);
    first(density, || match lambda {
        _ if !lambda.is_finite() => [f64::NAN; 2],
        _ if left_tail::serves(lambda, s) => [-Saddle::new(lambda, s).score(Of::Density)[1], 0.0],
        // s is 0 unless f = 1/λ².
        _ => [evaluate(Derivative, lambda) / density, 6.0 * s / (lambda * lambda).max(1.0)],
    })
}

fn far_left<const TAIL: bool, const N: usize>(s: f64, lambda: f64) -> [f64; N] {
    // The Landau distribution has underflowed at −8, and a Gaussian at 40 widths.
    if lambda < -8.0 - 40.0 * s && (TAIL || N == 1) {
        return [0.0; N];
    }
    let saddle = Saddle::new(lambda, s);
    first(saddle.value(if TAIL { Of::Cdf } else { Of::Density }), || {
        let [_, by_mpv, _, by_sigma] = saddle.score(Of::Density);
        if !TAIL {
            return [-by_mpv, by_sigma];
        }
        let density = saddle.value(Of::Density);
        [density, -by_mpv * density]
    })
}

/// The sums in the window that starts at `starts[i]`.
#[inline(always)]
fn in_window<V: Lanes, const TAIL: bool, const N: usize, const STARTS: usize>(
    window: &Window,
    envelope: Option<&Envelope>,
    (starts, i): (&Starts<STARTS>, usize),
    lambda: f64,
) -> [f64; N] {
    let lattice = window.lattice;
    let tail = if near_side(lambda) == Side::Upper { lattice.sf } else { lattice.cdf };
    let values = if TAIL { tail } else { lattice.density };
    let mut terms = [0.0; 3];
    if TAIL || N == 1 {
        terms[0] = window.sum::<V, 0, STARTS>(values, envelope, starts, i)[0];
    }
    if TAIL && N > 1 {
        [terms[1], terms[2], _] = window.sum::<V, 1, STARTS>(lattice.density, envelope, starts, i);
    } else if N > 1 {
        let [density, slope, curvature] = window.sum::<V, 2, STARTS>(values, envelope, starts, i);
        terms = [density, slope / density, lattice.s * curvature / density];
    }
    core::array::from_fn(|k| terms[k])
}

pub struct One<const TAIL: bool, const N: usize>;

impl<const TAIL: bool, const N: usize> Job<&Lattice<'_>, f64> for One<TAIL, N> {
    type Output = [f64; N];

    #[inline(always)]
    fn run<V: Lanes>(self, lattice: &Lattice, lambda: f64) -> Self::Output {
        let window = Window::new::<V>(lattice, if lambda > lattice.foot { lattice.reach } else { REACH });
        let starts = window.starts::<f64, 1>([lambda]);
        in_window::<V, TAIL, N, 1>(&window, None, (&starts, 0), lambda)
    }
}

struct Many<'a, const TAIL: bool>(&'a Lattice<'a>);

impl<const TAIL: bool, const N: usize> Job<&[f64], &mut [[f64; N]]> for Many<'_, TAIL> {
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes>(self, lambdas: &[f64], sums: &mut [[f64; N]]) {
        let lattice = self.0;
        let window = Window::new::<V>(lattice, lattice.reach);
        let envelope = window.envelope();
        for (lambdas, sums) in lambdas.chunks(BATCH).zip(sums.chunks_mut(BATCH)) {
            let (mut inside, mut centres) = ([false; BATCH], [0.0; BATCH]);
            for ((inside, centre), &lambda) in inside.iter_mut().zip(&mut centres).zip(lambdas) {
                *inside = lattice.serves(lambda) & (lambda > lattice.foot);
                *centre = if *inside { lambda } else { 0.0 };
            }
            let starts = window.starts::<V, BATCH>(centres);
            for ((sum, &lambda), i) in sums.iter_mut().zip(lambdas).zip(0..BATCH) {
                *sum = if inside[i] {
                    in_window::<V, TAIL, N, BATCH>(&window, Some(&envelope), (&starts, i), lambda)
                } else {
                    with_lattice::<TAIL, N>(lattice, lambda)
                };
            }
        }
    }
}
