//! The functions of λ.

use crate::data::{cases, paper_tables};
use crate::{assert_close, assert_same_bits, on_each_instruction_set, seeded};
use landau::*;
use rand::RngExt;

const INFINITY: f64 = f64::INFINITY;

struct Subject {
    name: &'static str,
    scalar: fn(f64) -> f64,
    array: fn(&[f64], &mut [f64]),
    ulps: f64,
    /// The values at the ends of the domain.
    limits: [f64; 2],
}

macro_rules! subjects {
    ($($name:ident $array:ident $ulps:literal $limits:expr;)+) => {
        &[$(Subject { name: stringify!($name), scalar: $name, array: $array, ulps: $ulps, limits: $limits }),+]
    };
}

const OF_LAMBDA: &[Subject] = subjects! {
    density density_array 1.0 [0.0, 0.0];
    cdf cdf_array 1.0 [0.0, 1.0];
    sf sf_array 1.0 [1.0, 0.0];
    derivative derivative_array 2.0 [0.0, 0.0];
    moment1 moment1_array 2.0 [-INFINITY, INFINITY];
    moment2 moment2_array 1.0 [INFINITY, INFINITY];
    log_density log_density_array 2.0 [-INFINITY, -INFINITY];
    log_cdf log_cdf_array 2.0 [-INFINITY, 0.0];
    log_sf log_sf_array 2.0 [0.0, -INFINITY];
};
const OF_PROBABILITY: &[Subject] = subjects! {
    quantile quantile_array 2.0 [-INFINITY, INFINITY];
    isf isf_array 2.0 [INFINITY, -INFINITY];
};

fn assert_within_bounds(file: &str, argument: &str, subjects: &[Subject]) {
    let cases = cases(file);
    for subject in subjects {
        let cases: Vec<_> = cases.iter().filter(|case| case.has(subject.name)).collect();
        assert!(cases.len() > 2000, "{} has too few reference values", subject.name);
        let input: Vec<_> = cases.iter().map(|case| case.get(argument)).collect();
        for (case, &x) in cases.iter().zip(&input) {
            let error = case.ulps(subject.name, (subject.scalar)(x));
            assert!(error <= subject.ulps, "{}({x:e}) is off by {error} ULP", subject.name);
        }
        assert_same_bits(&input, subject.scalar, subject.array);
    }
}

#[test]
fn functions_of_lambda_keep_their_bounds_on_every_instruction_set() {
    assert_within_bounds("values.csv", "x", OF_LAMBDA);
}

#[test]
fn inverses_keep_their_bounds_on_every_instruction_set() {
    assert_within_bounds("quantiles.csv", "p", OF_PROBABILITY);
}

#[test]
fn vectors_that_mix_regions_give_the_scalar_bits() {
    let mut random = seeded(1);
    let point = |_| match random.random_range(0..6) {
        0 => f64::from_bits(random.random()),
        1 => random.random_range(-9.0..0.0),
        2 => random.random_range(0.0..3000.0),
        3 => random.random_range(0.0..1e-3),
        _ => random.random(),
    };
    let input: Vec<_> = (0..50_003).map(point).collect();
    for subject in OF_LAMBDA.iter().chain(OF_PROBABILITY) {
        assert_same_bits(&input, subject.scalar, subject.array);
    }
    assert_same_bits(&input, moment1_inverse, moment1_inverse_array);
    assert_same_bits(&input, draw, draw_array);
}

#[test]
fn the_ends_of_the_domain_give_the_limits_and_the_outside_gives_nan() {
    on_each_instruction_set(|| {
        for Subject { name, scalar, limits, .. } in OF_LAMBDA {
            assert_eq!([-INFINITY, INFINITY].map(scalar), *limits, "{name}");
            assert!(scalar(f64::NAN).is_nan() && scalar(-f64::NAN).is_nan(), "{name}");
        }
        for Subject { name, scalar, limits, .. } in OF_PROBABILITY {
            assert_eq!([0.0, 1.0].map(scalar), *limits, "{name}");
            assert_eq!(scalar(-0.0), limits[0], "{name}");
            for p in [f64::NAN, -5e-324, -0.5, 1f64.next_up(), 1.5, INFINITY, -INFINITY] {
                assert!(scalar(p).is_nan(), "{name}({p})");
            }
        }
    });
}

#[test]
fn the_papers_tables_hold_where_they_are_right() {
    for case in paper_tables() {
        for subject in OF_LAMBDA.iter().filter(|subject| case.has(subject.name)) {
            assert_close!((subject.scalar)(case.get("x")), case.get(subject.name), 5e-14; "{case:?}");
        }
    }
}

#[test]
fn the_cut_off_matches_high_precision() {
    for case in cases("cutoffs.csv") {
        let mean = case.get("mean");
        assert_close!(moment1_inverse(mean), case.get("moment1_inverse"), 1e-15, scale = 1.0; "at {mean}");
    }
    assert_close!(moment1_inverse(4.0), 88.2994875198194, 1e-15);
}

#[test]
fn moment1_of_the_cut_off_returns_the_mean() {
    let mut random = seeded(2);
    for i in 0..200_000 {
        let mean = match i % 4 {
            0 => -random.random_range(0.0..709.0f64).exp(),
            1 => random.random_range(-50.0..700.0),
            _ => random.random_range(-5.0..15.0),
        };
        assert_close!(moment1(moment1_inverse(mean)), mean, 1e-14, scale = 1.0);
    }
    assert!(moment1_inverse(709.35).is_finite() && moment1_inverse(f64::NAN).is_nan());
    assert_eq!([709.37, 1e300, INFINITY].map(moment1_inverse), [INFINITY; 3]);
    assert_eq!([f64::MIN, -INFINITY].map(moment1_inverse), [f64::MIN, -INFINITY]);
}

#[test]
#[should_panic(expected = "differ in length")]
fn arrays_of_different_lengths_are_refused() {
    density_array(&[1.0, 2.0], &mut [0.0]);
}
