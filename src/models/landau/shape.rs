//! The shape of the Landau distribution itself, from the functions of [`crate::standard`].

use crate::kernel::{Arrays, Function, Job, Lanes, WIDEST, evaluate, map, run};
use crate::models::common::left_tail::{self, DeepTail, Saddle};
use crate::models::common::shape::{Curve, Differentiable, Score, Shape, Side};
use crate::standard::{Cdf, Density, Derivative, Isf, LogDensity, Quantile, Sf};
use crate::tables::constants::{MEDIAN, MODE};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Landau;

impl Shape for Landau {
    /// The left tail magnifies the rounding of λ some hundred times, and a bin should keep 12 digits.
    const NARROW: f64 = 0.25;

    fn centre(&self) -> f64 {
        MEDIAN
    }

    #[inline(always)]
    fn value(&self, curve: Curve, lambda: f64) -> f64 {
        match curve {
            Curve::Density => evaluate(Density, lambda),
            Curve::LogDensity => evaluate(LogDensity, lambda),
            Curve::Tail(Side::Lower) => evaluate(Cdf, lambda),
            Curve::Tail(Side::Upper) => evaluate(Sf, lambda),
        }
    }

    fn fill(&self, curve: Curve, lambdas: &[f64], values: &mut [f64]) {
        let count = lambdas.len().min(values.len());
        let arrays = Arrays::new(&lambdas[..count], &mut values[..count]);
        match curve {
            Curve::Density => map(Density, arrays),
            Curve::LogDensity => map(LogDensity, arrays),
            Curve::Tail(Side::Lower) => map(Cdf, arrays),
            Curve::Tail(Side::Upper) => map(Sf, arrays),
        }
    }

    fn inverse(&self, side: Side, p: f64) -> f64 {
        if side == Side::Lower { evaluate(Quantile::default(), p) } else { evaluate(Isf::default(), p) }
    }
}

/// The score, given ln φ and its slope φ′/φ. The density in x is φ(λ)/xi, with λ = (x − mpv)/xi + mode.
#[inline(always)]
fn chain_rule<V: Lanes>(lambda: V, (log, slope): (V, V)) -> [V; 3] {
    [log, slope.negated(), (V::splat(MODE) - lambda).fma(slope, V::splat(-1.0))]
}

impl Differentiable for Landau {
    #[inline(never)]
    fn score(&self, lambda: f64) -> Score {
        if left_tail::serves(lambda, 0.0) {
            return Saddle::new(lambda, 0.0).finite_score();
        }
        let slope = evaluate(Derivative, lambda) / evaluate(Density, lambda);
        let stretch = (MODE - lambda) * slope - 1.0;
        [evaluate(LogDensity, lambda), -slope, stretch, 0.0]
    }

    fn total_score(&self, lambdas: &[f64]) -> Score {
        run(Total, lambdas, ())
    }

    fn cdf_score(&self, lambda: f64) -> Score {
        let density = evaluate(Density, lambda);
        let stretch = MODE - lambda.clamp(f64::MIN, f64::MAX);
        [evaluate(Cdf, lambda), -density, stretch * density, 0.0]
    }

    #[inline(always)]
    fn deep_tail(&self, lambda: f64) -> Option<DeepTail> {
        left_tail::serves(lambda, 0.0).then(|| DeepTail::new(lambda, 0.0))
    }
}

/// Adds up scores. In the bulk, one row of the density's table gives both ln φ and its slope.
struct Total;

/// Element i goes to column i mod 8 whatever the vector width, so the bits do not depend on it.
type Columns = [[f64; WIDEST]; 3];

impl Job<&[f64], ()> for Total {
    type Output = Score;

    #[inline(always)]
    fn run<V: Lanes>(self, lambdas: &[f64], (): ()) -> Score {
        let (mut sums, mut index) = ([[0.0; WIDEST]; 3], 0);
        let mut vectors = lambdas.chunks_exact(V::COUNT);
        for vector in &mut vectors {
            let lambda = V::load(vector);
            if V::all(LogDensity.in_bulk(lambda)) {
                add(&mut sums, index, chain_rule(lambda, LogDensity.bulk_with_slope(lambda)));
            } else {
                add_each(&mut sums, index, vector);
            }
            index += V::COUNT;
        }
        add_each(&mut sums, index, vectors.remainder());
        let [log, by_mpv, by_xi] = sums.map(|columns| columns.iter().sum());
        [log, by_mpv, by_xi, 0.0]
    }
}

#[inline(always)]
fn add<V: Lanes>(sums: &mut Columns, index: usize, terms: [V; 3]) {
    let column = (index % WIDEST).min(WIDEST - V::COUNT);
    for (sum, term) in sums.iter_mut().zip(terms) {
        (V::load(&sum[column..]) + term).store(&mut sum[column..]);
    }
}

#[inline(always)]
fn add_each(sums: &mut Columns, first: usize, lambdas: &[f64]) {
    for (index, &lambda) in (first..).zip(lambdas) {
        if LogDensity.in_bulk(lambda) {
            add(sums, index, chain_rule(lambda, LogDensity.bulk_with_slope(lambda)));
        } else {
            let [log, by_mpv, by_xi, _] = Landau.score(lambda);
            add(sums, index, [log, by_mpv, by_xi]);
        }
    }
}
