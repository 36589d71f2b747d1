//! The table of `vavilov_draw`, from the library's prepared distributions. They do not use it.
//!
//! The table holds ln((x − origin)/scale) for the quantile x. Its variables are ln κ, the speed √(9 − 8β²) − 2,
//! which spreads out β² near 1, and the logit ln(u/(1 − u)). A cell is halved until its polynomial is good.

use landau::Straggling;
use landau_tools::source::{Source, lines};
use landau_tools::{euler_gamma, pi, real};
use rayon::prelude::*;

/// In ln κ, the speed and the logit.
const TERMS: [usize; 3] = [6, 8, 8];
const LEAST_KAPPA: f64 = 1e-5;
/// κ grows by a factor of 10 in 8 steps of the grid, so it is 1 at step 40 and 1000 at step 64.
const UNIT_KAPPA_STEP: usize = 40;
const LOGIT_STEP: f64 = 0.5;
const UNIT: f64 = 1.0 / (1 << 24) as f64;
/// The largest error in probability, and in the logarithm itself. The second holds the far tails.
const TOLERANCES: [f64; 2] = [4e-6, 0.03];

/// From and to in steps of ln κ, then of the logit.
type Cell = [usize; 4];

/// MPFR's functions give the same bits on every machine.
fn cosine(turns: f64) -> f64 {
    (pi() * turns).cos().to_f64()
}

fn chebyshev(k: usize, t: f64) -> f64 {
    (0..k).fold((1.0, t), |(a, b), _| (b, 2.0 * t * b - a)).0
}

/// For each point of a product of three lists from −1 to 1: the logarithm, and its weight as a probability.
fn samples(cell: Cell, [kappas, speeds, logits]: &[Vec<f64>; 3]) -> Vec<[f64; 2]> {
    let place = |from: usize, to: usize, t: f64| 0.5 * ((from + to) as f64 + t * (to - from) as f64);
    let line = |(t, speed): (f64, f64)| {
        let kappa = (real(place(cell[0], cell[1], t) - UNIT_KAPPA_STEP as f64) / 8u8).exp10().to_f64();
        let beta2 = (9.0 - (speed + 2.0) * (speed + 2.0)) / 8.0;
        let exact = Straggling::vavilov(kappa, beta2).unwrap();
        let mean = (euler_gamma() - 1u8 - real(kappa).ln() - beta2).to_f64();
        let deviation = ((1.0 - 0.5 * beta2) / kappa).sqrt();
        let (origin, scale) =
            if cell[0] < UNIT_KAPPA_STEP { (-6.0, 1.0) } else { (mean - 7.0 * deviation, deviation) };
        let sample = |&t: &f64| {
            let logit = (place(cell[2], cell[3], t) - 32.0) * LOGIT_STEP;
            let x = exact.isf((real(logit).exp() + 1u8).recip().to_f64());
            [real((x - origin) / scale).ln().to_f64(), exact.density(x) * (x - origin)]
        };
        logits.iter().map(sample).collect::<Vec<_>>()
    };
    let pairs: Vec<_> = kappas.iter().flat_map(|&t| speeds.iter().map(move |&speed| (t, speed))).collect();
    pairs.into_par_iter().flat_map(line).collect()
}

/// The three indices of each entry of a product, the last running fastest.
fn indices([a, b, c]: [usize; 3]) -> impl Iterator<Item = [usize; 3]> + Clone {
    (0..a * b * c).map(move |i| [i / (b * c), i / c % b, i % c])
}

fn cells(cell: Cell) -> Vec<(Cell, Vec<i32>)> {
    let nodes = TERMS.map(|n| (0..n).map(|j| cosine((j as f64 + 0.5) / n as f64)).collect::<Vec<_>>());
    let basis = |degrees: [usize; 3], lists: &[Vec<f64>; 3], at: [usize; 3]| {
        (0..3).map(|d| chebyshev(degrees[d], lists[d][at[d]])).product::<f64>()
    };
    let values = samples(cell, &nodes);
    let coefficient = |degrees: [usize; 3]| {
        let norm: f64 = (0..3).map(|d| if degrees[d] == 0 { 1.0 } else { 2.0 } / TERMS[d] as f64).product();
        let sum: f64 =
            indices(TERMS).zip(&values).map(|(at, value)| value[0] * basis(degrees, &nodes, at)).sum();
        (norm * sum / UNIT).round() as i32
    };
    let coefficients: Vec<i32> = indices(TERMS).map(coefficient).collect();

    let sizes = [13, 11, 25];
    let checks = sizes.map(|n| (0..n).map(|j| cosine(j as f64 / (n - 1) as f64)).collect::<Vec<_>>());
    let is_good = indices(sizes).zip(samples(cell, &checks)).all(|(at, [value, weight])| {
        let terms =
            indices(TERMS).zip(&coefficients).map(|(degrees, &c)| f64::from(c) * basis(degrees, &checks, at));
        let error = (UNIT * terms.sum::<f64>() - value).abs();
        error * weight < TOLERANCES[0] && error < TOLERANCES[1]
    });
    if is_good {
        return vec![(cell, coefficients)];
    }
    let last_terms = |d: usize| -> i32 {
        indices(TERMS)
            .zip(&coefficients)
            .filter(|(degrees, _)| degrees[d] == TERMS[d] - 1)
            .map(|(_, c)| c.abs())
            .sum()
    };
    let splittable = [0, 2].into_iter().filter(|&d| cell[d + 1] - cell[d] > 1);
    let d = splittable.max_by_key(|&d| last_terms(d)).unwrap_or_else(|| panic!("{cell:?} cannot be halved"));
    let (mut first, mut second) = (cell, cell);
    (first[d + 1], second[d]) = ((cell[d] + cell[d + 1]) / 2, (cell[d] + cell[d + 1]) / 2);
    [cells(first), cells(second)].concat()
}

pub fn table() -> Source {
    let all = [cells([0, UNIT_KAPPA_STEP, 0, 64]), cells([UNIT_KAPPA_STEP, 64, 0, 64])].concat();
    let index =
        |i, j| all.iter().position(|([a, b, c, d], _)| (a..b).contains(&&i) && (c..d).contains(&&j)).unwrap();
    let grid = lines((0..64).map(|i| format!("{:?}", (0..64).map(|j| index(i, j)).collect::<Vec<_>>())));
    let line = |(cell, coefficients): &(Cell, Vec<i32>)| {
        let singles: Vec<_> = coefficients.iter().map(|&c| c as f32).collect();
        format!("({cell:?}, {})", format!("{singles:?}").replace(".0", ".").replace(' ', ""))
    };
    Source::new(
        "The quantiles of Vavilov's distribution. `tools/src/bin/derive/draw.rs` has the method.",
        "",
    )
    .number("The least κ.", "LEAST_TABULATED", &real(LEAST_KAPPA))
    .number("Its logarithm.", "LEAST_LOG_KAPPA", &real(LEAST_KAPPA).ln())
    .number("The grid's step in ln κ.", "LOG_KAPPA_STEP", &(real(10).ln() / 8u8))
    .number(
        "Below this step the origin is −6 and the scale 1. From it on they are mean − 7σ and σ.",
        "UNIT_KAPPA_STEP",
        &real(UNIT_KAPPA_STEP),
    )
    .number("The step in the logit, which is 0 at step 32.", "LOGIT_STEP", &real(LOGIT_STEP))
    .number("The unit of the coefficients.", "UNIT", &real(UNIT))
    .item("The cell at each step of ln κ and of the logit.", "static GRID: [[u8; 64]; 64]", &grid)
    .item(
        "Each cell's ends in those steps, and its coefficients. Those have 8 degrees in the logit, then 8 in the speed.",
        &format!("static CELLS: [([u8; 4], [f32; {}]); {}]", TERMS.iter().product::<usize>(), all.len()),
        &lines(all.iter().map(line)),
    )
}
