//! The paper's series, against the fast functions and against high precision.

use crate::assert_close;
use crate::data::{cases, paper_tables};
use landau::{Error, Regime, SeriesFunction, SeriesFunction::*, series};

/// The function, its name, its fast form, and the tolerance that it must meet from x = −1.5.
type Subject = (SeriesFunction, &'static str, fn(f64) -> f64, f64);

const SUBJECTS: [Subject; 4] = [
    (Density, "density", landau::density, 1e-12),
    (Cdf, "cdf", landau::cdf, 1e-12),
    (Moment1, "moment1", landau::moment1, 1e-9),
    (Moment2, "moment2", landau::moment2, 1e-9),
];

fn grid() -> impl Iterator<Item = f64> {
    let linear = (-5000..12_000).map(|i| f64::from(i) / 1000.0);
    let special = [3f64.next_up(), 4.5f64.next_up(), 1.9696189424272195, 1e-300];
    linear.chain((0..3000).map(|i| 12.0 * (f64::from(i * i) * 3.5e-5).exp())).chain(special)
}

/// What a relative tolerance is relative to.
fn size(function: SeriesFunction, value: f64) -> f64 {
    value.abs().max(if function == Moment1 { 1e-3 } else { 0.0 })
}

#[test]
fn the_error_and_the_status_are_honest_at_every_point() {
    for (function, name, fast, promised) in SUBJECTS {
        for x in grid() {
            let exact = fast(x);
            for tolerance in [0.5, 1e-3, 1e-6, 1e-9, 1e-12, 1e-15, 1e-300] {
                let sum = series(function, x, tolerance).unwrap();
                let context = || format!("{name}({x}) to {tolerance:e}: {sum:?}, not {exact:e}");
                assert!(sum.converged || x < -1.5 || tolerance < promised, "{}", context());
                if sum.value.is_nan() {
                    assert!(x < -3.0 && !sum.converged, "{}", context());
                    continue;
                }
                let error = (sum.value - exact).abs();
                assert!(error <= sum.error, "{}", context());
                assert!(!sum.converged || error <= tolerance * size(function, exact), "{}", context());
            }
        }
    }
}

#[test]
fn the_error_covers_the_distance_to_high_precision() {
    for case in cases("values.csv") {
        for (function, name, ..) in SUBJECTS {
            let sum = series(function, case.get("x"), 1e-16).unwrap();
            let error = (sum.value - case.get(name)).abs();
            assert!(error <= sum.error || sum.value.is_nan() && case.get("x") < -3.0, "{sum:?} {case:?}");
        }
    }
}

#[test]
fn it_reaches_the_papers_claim() {
    for (function, name, fast, promised) in SUBJECTS {
        for x in grid().filter(|&x| x >= -1.5) {
            let (value, exact) = (series(function, x, promised).unwrap().value, fast(x));
            assert_close!(value, exact, promised / 10.0, scale = size(function, exact); "{name}({x})");
        }
        assert_close!(series(function, -3.0, 1e-12).unwrap().value, fast(-3.0), 1e-7; "{name}");
        for case in paper_tables() {
            let value = series(function, case.get("x"), promised).unwrap().value;
            assert_close!(value, case.get(name), promised / 10.0; "{case:?}");
        }
    }
}

#[test]
fn a_looser_tolerance_takes_fewer_terms() {
    for (function, name, ..) in SUBJECTS {
        for x in [-1.5, 1.0, 3.0, 5.0, 20.0] {
            let terms =
                [1e-3, 1e-6, 1e-9, 1e-12].map(|tolerance| series(function, x, tolerance).unwrap().terms);
            assert!(terms.is_sorted() && terms[0] < terms[2], "{name}({x}): {terms:?}");
        }
    }
}

#[test]
fn it_names_its_regime_and_refuses_bad_input() {
    assert_eq!(series(Cdf, 4.5, 1e-9).unwrap().regime, Regime::Perturbative);
    assert_eq!(series(Cdf, 4.51, 1e-9).unwrap().regime, Regime::Nonperturbative);
    for (x, tolerance) in [(f64::NAN, 1e-9), (1.0, f64::NAN), (1.0, 0.0), (1.0, -1e-9)] {
        assert_eq!(series(Density, x, tolerance), Err(Error::InvalidArgument));
    }
    for x in [-4.5, -1e300, f64::NEG_INFINITY] {
        let sum = series(Density, x, 1e-3).unwrap();
        assert!(sum.value.is_nan() && !sum.converged);
    }
}
