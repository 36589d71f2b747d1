//! The reference values in `tests/data`.

use crate::points::{Domain, exp};
use crate::real;
use crate::reference::standard::{FINE, NAMES};
use crate::reference::{gauss, inverse};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;
use rayon::prelude::*;
use rug::Float;

/// The worst arguments that the sweep has found, as lines of `function,argument`.
const WORST: &str = include_str!("../worst_points.csv");

fn csv<const N: usize>(
    header: &str,
    arguments: &[[f64; N]],
    f: impl Fn([f64; N]) -> Vec<Float> + Sync,
) -> String {
    let line = |&argument: &[f64; N]| {
        let values =
            f(argument).into_iter().map(|v| if v.is_zero() { "0e0".into() } else { format!("{v:.20e}") });
        argument.iter().map(|x| format!("{x:e}")).chain(values).collect::<Vec<_>>().join(",") + "\n"
    };
    format!("{header}\n{}", arguments.par_iter().map(line).collect::<String>())
}

/// Both sides of every edge, the zeros, the worst points of `functions`, and random points.
fn arguments(mut domain: Domain, functions: &[&str], random: usize) -> Vec<[f64; 1]> {
    let mut points: Vec<f64> = domain.edges.iter().flat_map(|x| [x.next_down(), x.next_up()]).collect();
    points.extend(domain.zeros.iter().flat_map(|&x| [x.next_down(), x, x.next_up()]));
    let worst = WORST.lines().filter_map(|line| line.split_once(','));
    points.extend(worst.filter(|(name, _)| functions.contains(name)).map(|(_, x)| x.parse::<f64>().unwrap()));
    points.extend((0..150).map(|_| domain.near_zero()));
    points.extend((0..random).map(|_| domain.anywhere()));
    points.sort_by(f64::total_cmp);
    points.dedup();
    points.into_iter().map(|x| [x]).collect()
}

pub fn values() -> String {
    let points = arguments(Domain::lambda(1), &NAMES, 900);
    csv(&format!("x,{}", NAMES.join(",")), &points, |[x]| FINE.at(&real(x)).all().into())
}

pub fn quantiles() -> String {
    let points = arguments(Domain::probability(2), &["quantile", "isf"], 600);
    csv("p,quantile,isf", &points, |[p]| inverse::quantiles(p).into())
}

pub fn cutoffs() -> String {
    let mut random = Pcg64::seed_from_u64(3);
    let ranges = [-30.0..-3.0, -3.0..12.0, -3.0..12.0, 12.0..50.0, 50.0..700.0];
    let means: Vec<_> = (0..400).map(|i| [random.random_range(ranges[i % 5].clone())]).collect();
    csv("mean,moment1_inverse", &means, |[mean]| vec![inverse::moment1_inverse(&real(mean))])
}

/// Pairs of x and sigma for Landau ⊗ Gauss, in every region of its methods.
pub fn gauss_points(seed: u64, count: usize) -> Vec<[f64; 2]> {
    let mut random = Pcg64::seed_from_u64(seed);
    let point = |i: usize| {
        let log_sigma = match i % 8 {
            0 => random.random_range(-25.0..25.0),
            1..4 => random.random_range(-9.3..9.3),
            _ => random.random_range(-3.0..5.0),
        };
        let sigma = exp(log_sigma);
        let x = match random.random_range(0..8) {
            0 => -exp(random.random_range(1.5..4.0)) * (1.0 + sigma),
            1..4 => random.random_range(-5.5..-3.0) + random.random_range(-12.0..0.0) * sigma,
            4 | 5 => random.random_range(-3.0..6.0) * (1.0 + sigma),
            6 => random.random_range(0.0..36.0) * sigma + random.random_range(0.0..3.0),
            _ => exp(random.random_range(1.0..20.0)) * (1.0 + sigma),
        };
        [x, sigma]
    };
    (0..count).map(point).collect()
}

/// Landau ⊗ Gauss for mpv = 0 and xi = 1, with central differences in its parameters.
pub fn landau_gauss() -> String {
    let points = gauss_points(4, 1200);
    let mode = inverse::mode();
    let model = |x: f64, [mpv, xi, sigma]: &[Float; 3]| {
        let [density, cdf] = gauss::density_and_cdf(&(real(x - mpv) / xi + &mode), &real(sigma / xi));
        [density / xi, cdf]
    };
    let header = "x,sigma,density,cdf,sf,log_density,log_d_mpv,log_d_xi,log_d_sigma,\
                  log_cdf_d_mpv,log_cdf_d_xi,log_cdf_d_sigma";
    let shallow: Vec<_> =
        points.into_par_iter().filter(|&[x, s]| model(x, &[real(0), real(1), real(s)])[0] > 0).collect();
    csv(header, &shallow, |[x, sigma]| {
        let parameters = [real(0), real(1), real(sigma)];
        let slopes = [0, 1, 2].map(|i| log_slopes(&parameters, i, |moved| model(x, moved)));
        let [density, cdf] = model(x, &parameters);
        let (sf, log_density) = (real(1 - &cdf), density.clone().ln());
        let gradients = [0, 1].into_iter().flat_map(|of| slopes.iter().map(move |slope| slope[of].clone()));
        [density, cdf, sf, log_density].into_iter().chain(gradients).collect()
    })
}

/// Central differences in parameter `i` of the logarithms of `f`.
fn log_slopes<const P: usize, const N: usize>(
    parameters: &[Float; P],
    i: usize,
    f: impl Fn(&[Float; P]) -> [Float; N],
) -> [Float; N] {
    let [above, below] = [1e-14, -1e-14].map(|step| {
        let mut moved = parameters.clone();
        moved[i] += step;
        f(&moved)
    });
    std::array::from_fn(|k| real(&above[k] / &below[k]).ln() / 2e-14)
}

/// The truncated Landau for mpv = 0 and xi = 1, on wide and narrow ranges in the bulk and both tails.
pub fn truncated() -> String {
    let mut random = Pcg64::seed_from_u64(5);
    let point = |i: usize| {
        let hi = match i % 4 {
            0 => random.random_range(-12.0..-2.0),
            1 => random.random_range(-3.0..6.0),
            2 => exp(random.random_range(1.0..8.0)),
            _ => exp(random.random_range(8.0..30.0)),
        };
        let scale = if hi < 0.0 { 10.0 * exp(hi) } else { 10.0 + hi };
        let octaves = if i.is_multiple_of(3) { -14.0..-2.0 } else { -3.0..0.0 };
        let width = scale * exp(random.random_range(octaves));
        let x = (hi - width * random.random_range(0.0..1.0)).max(hi.min(0.0) - 5.0);
        [(hi - width).max(-15.0), hi, x]
    };
    let points: Vec<_> = (0..600).map(point).collect();
    let mode = inverse::mode();
    csv("lo,hi,x,density,cdf,sf,mean,variance,log_d_mpv,log_d_xi", &points, |[lo, hi, x]| {
        let at = |x: f64, [mpv, xi]: &[Float; 2]| FINE.at(&(real(x - mpv) / xi + &mode));
        let density = |p: &[Float; 2]| [at(x, p).density / (at(hi, p).cdf - at(lo, p).cdf) / &p[1]];
        let standard = [real(0), real(1)];
        let [a, b, inside] = [lo, hi, x].map(|x| at(x, &standard));
        let mass = real(&b.cdf - &a.cdf);
        let mean = (b.moment1 * &b.cdf - a.moment1 * &a.cdf) / &mass;
        let variance = (b.moment2 * &b.cdf - a.moment2 * &a.cdf) / &mass - mean.clone().square();
        let (cdf, sf) = (real(&inside.cdf - &a.cdf) / &mass, (b.cdf - inside.cdf) / &mass);
        let slopes = [0, 1].into_iter().flat_map(|i| log_slopes(&standard, i, density));
        [inside.density / mass, cdf, sf, mean - &mode, variance].into_iter().chain(slopes).collect()
    })
}
