//! The truncated Landau and its likelihood.

use crate::data::{Case, cases};
use crate::{assert_close, assert_same_bits, on_each_instruction_set, seeded};
use landau::{Distribution, Error, Truncated};
use rand::RngExt;

const INFINITY: f64 = f64::INFINITY;

fn model(case: &Case) -> Truncated {
    Truncated::new(0.0, 1.0, case.get("lo"), case.get("hi")).unwrap()
}

#[test]
fn values_keep_their_relative_accuracy_in_both_tails() {
    for case in cases("truncated.csv") {
        let (t, x) = (model(&case), case.get("x"));
        assert_close!(t.density(x), case.get("density"), 1e-12; "{case:?}");
        assert_close!(t.log_density(x), case.get("density").ln(), 1e-13, scale = 1.0; "{case:?}");
        assert_close!(t.cdf(x), case.get("cdf"), 1e-12; "{case:?}");
        assert_close!(t.sf(x), case.get("sf"), 1e-12; "{case:?}");
        assert_close!(t.mean(), case.get("mean"), 1e-13, scale = 1.0; "{case:?}");
        assert_close!(t.variance(), case.get("variance"), 1e-11; "{case:?}");
    }
}

#[test]
fn the_likelihood_and_its_gradient_match_high_precision() {
    for case in cases("truncated.csv") {
        let (t, x) = (model(&case), case.get("x"));
        let likelihood = t.nll(&[x; 11]).unwrap();
        // The data's term and the normalisation cancel, and each is as large as this.
        let slope = 11.0 * (1.0 + (-x).exp());
        let nll = -11.0 * case.get("density").ln();
        assert_close!(likelihood.nll, nll, 1e-13, scale = slope; "{case:?}");
        let width = (case.get("hi") - case.get("lo")) / (1.0 + x.abs());
        for (i, name) in ["log_d_mpv", "log_d_xi"].into_iter().enumerate() {
            let scale = slope / width.min(1.0);
            assert_close!(likelihood.gradient[i], -11.0 * case.get(name), 1e-12, scale = scale; "{case:?}");
        }
    }
}

#[test]
fn a_long_likelihood_is_the_sum_of_its_terms_on_every_instruction_set() {
    let mut random = seeded(5);
    let truth = Truncated::new(40.0, 5.0, 10.0, INFINITY).unwrap();
    let data: Vec<_> = (0..20_005).map(|_| truth.draw(random.random())).collect();
    let nll = |mpv, xi| {
        let t = Truncated::new(mpv, xi, 10.0, INFINITY).unwrap();
        -data.iter().map(|&x| t.log_density(x)).sum::<f64>()
    };
    let trial = Truncated::new(43.0, 4.5, 10.0, INFINITY).unwrap();
    let results = on_each_instruction_set(|| trial.nll(&data).unwrap());
    assert!(results.iter().all(|result| *result == results[0]));
    assert_close!(results[0].nll, nll(43.0, 4.5), 1e-13);
    assert_close!(results[0].gradient[0], (nll(43.0001, 4.5) - nll(42.9999, 4.5)) / 2e-4, 1e-7);
    assert_close!(results[0].gradient[1], (nll(43.0, 4.5001) - nll(43.0, 4.4999)) / 2e-4, 1e-7);
}

#[test]
fn the_likelihood_stays_finite_and_points_back_from_far_away() {
    for hi in [50.0, INFINITY] {
        let mut last = 0.0;
        for mpv in [30.0, 60.0, 200.0, 600.0, 1e3, 1e6, 1e12] {
            let likelihood = Truncated::new(mpv, 1.0, 0.0, hi).unwrap().nll(&[10.0, 12.0, 20.0]).unwrap();
            assert!(likelihood.nll.is_finite() && likelihood.gradient.iter().all(|g| g.is_finite()));
            assert!(likelihood.nll > 1e6, "{mpv} {hi} {likelihood:?}");
            if hi == INFINITY || mpv <= 600.0 {
                assert!(likelihood.nll > last && likelihood.gradient[0] > 0.0, "{mpv} {hi} {likelihood:?}");
            }
            last = likelihood.nll;
        }
    }
}

#[test]
fn infinite_ends_give_the_plain_functions() {
    let d = Distribution::from_peak(2.0, 0.5).unwrap();
    let whole = Truncated::from_distribution(d, -INFINITY, INFINITY).unwrap();
    for x in [-1.0, 1.0, 2.5, 1e6, 1e30] {
        assert_close!(whole.density(x), d.density(x), 1e-12);
        assert_close!(whole.cdf(x), d.cdf(x), 1e-12);
        assert_close!(whole.sf(x), d.sf(x), 1e-14);
        assert_close!(Truncated::from_distribution(d, -INFINITY, x).unwrap().mean(), d.moment1(x), 1e-14);
    }
    assert_eq!([whole.mean(), whole.variance()], [INFINITY; 2]);
    assert_close!(whole.probability(1e17, 3e17), 0.5 / 1e17 - 0.5 / 3e17, 1e-14);
    assert_close!(Truncated::from_mean(d, 4.0).unwrap().mean(), 4.0, 1e-14);
}

#[test]
fn arrays_give_the_scalar_bits() {
    let input: Vec<_> = (-900..2000).map(|i| f64::from(i) / 100.0).chain([1e25, f64::NAN]).collect();
    let uniforms: Vec<_> = (-2..=4098).map(|i| f64::from(i) / 4096.0).collect();
    for (lo, hi) in [(-INFINITY, INFINITY), (-1.0, 9.0), (-8.0, -5.0), (7.0, 15.0), (3000.0, INFINITY)] {
        let t = Truncated::new(0.1, 0.9, lo, hi).unwrap();
        assert_same_bits(&input, |x| t.density(x), |x, y| t.density_array(x, y));
        assert_same_bits(&uniforms, |u| t.draw(u), |u, y| t.draw_array(u, y));
    }
}

#[test]
fn an_empty_range_and_a_stray_measurement_are_reported() {
    for (lo, hi) in [(1.0, 1.0), (2.0, 1.0), (INFINITY, INFINITY), (-INFINITY, -INFINITY)] {
        assert_eq!(Truncated::new(0.0, 1.0, lo, hi), Err(Error::EmptyRange));
    }
    assert_eq!(Truncated::new(0.0, 0.0, 0.0, 1.0), Err(Error::InvalidArgument));
    assert_eq!(Truncated::new(0.0, 1.0, f64::NAN, 1.0), Err(Error::InvalidArgument));
    let t = Truncated::new(0.0, 1.0, -1.0, INFINITY).unwrap();
    for stray in [-1.5, f64::NAN, INFINITY] {
        assert_eq!(t.nll(&[0.0, stray, 3.0]), Err(Error::OutsideRange));
    }
    assert_eq!([t.density(-1.5), t.cdf(-1.5), t.sf(-1.5)], [0.0, 0.0, 1.0]);
    assert!(t.probability(2.0, 1.0).is_nan());
}
