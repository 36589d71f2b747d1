//! Location and scale.

use crate::data::cases;
use crate::{assert_close, assert_same_bits};
use landau::{Distribution, Error};

#[test]
fn every_function_works_in_the_users_units() {
    // A power of two for xi, and arguments that survive the round trip, keep λ exact.
    let (location, xi) = (1.0, 0.25);
    let d = Distribution::from_root(location, xi).unwrap();
    let mut checked = 0;
    for case in cases("values.csv").iter().filter(|case| case.has("log_sf")) {
        let (lambda, x) = (case.get("x"), location + xi * case.get("x"));
        if (x - location) / xi != lambda || !(-7.0..1e50).contains(&lambda) {
            continue;
        }
        checked += 1;
        assert_close!(d.density(x), case.get("density") / xi, 4e-16);
        assert_close!(d.derivative(x), case.get("derivative") / xi / xi, 6e-16);
        assert_close!(d.cdf(x), case.get("cdf"), 4e-16);
        assert_close!(d.sf(x), case.get("sf"), 4e-16);
        assert_close!(d.log_density(x), case.get("log_density") - xi.ln(), 1e-15, scale = 1.0);
        assert_close!(d.log_cdf(x), case.get("log_cdf"), 6e-16);
        assert_close!(d.log_sf(x), case.get("log_sf"), 6e-16);
        let (first, second) = (xi * case.get("moment1"), xi * xi * case.get("moment2"));
        assert_close!(d.moment1(x), location + first, 1e-15, scale = 1.0);
        assert_close!(d.moment2(x), location * (location + 2.0 * first) + second, 4e-15, scale = 1.0);
        assert_close!(d.moment1_inverse(location + first), x, 1e-13, scale = 1.0);
        let inverse = if lambda < 1.0 { d.quantile(case.get("cdf")) } else { d.isf(case.get("sf")) };
        assert_close!(inverse, x, 1e-15, scale = 1.0);
    }
    assert!(checked > 1000);
}

#[test]
fn arrays_give_the_scalar_bits() {
    let d = Distribution::from_root(0.3, 0.07).unwrap();
    let input: Vec<_> = (-300..3000).map(|i| f64::from(i) / 900.0).chain([1e9, f64::NAN]).collect();
    macro_rules! check {
        ($($scalar:ident $array:ident),+) => {$(
            assert_same_bits(&input, |x| d.$scalar(x), |input, output| d.$array(input, output));
        )+};
    }
    check!(density density_array, cdf cdf_array, sf sf_array, derivative derivative_array);
    check!(moment1 moment1_array, moment2 moment2_array, moment1_inverse moment1_inverse_array);
    check!(log_density log_density_array, log_cdf log_cdf_array, log_sf log_sf_array);
    check!(quantile quantile_array, isf isf_array, draw draw_array);
}

#[test]
fn roots_mpv_is_not_the_peak() {
    assert_close!(Distribution::from_root(20.0, 5.0).unwrap().mode(), 18.8861, 1e-6);
    let d = Distribution::from_peak(20.0, 5.0).unwrap();
    assert_close!(d.mode(), 20.0, 2e-16);
    assert!(d.derivative(20.0 - 1e-9) > 0.0 && d.derivative(20.0 + 1e-9) < 0.0);
    assert_close!(d.cdf(d.median()), 0.5, 1e-15);
}

#[test]
fn a_peak_and_a_fwhm_give_that_peak_and_that_fwhm() {
    let d = Distribution::from_peak_fwhm(20.0, 8.0).unwrap();
    assert_close!(d.mode(), 20.0, 2e-16);
    assert_close!(d.fwhm(), 8.0, 2e-16);
    // The left half maximum, from high-precision quadrature.
    let left = d.location() - 1.5865329560715435 * d.xi();
    for x in [left, left + 8.0] {
        assert_close!(d.density(x), d.density(20.0) / 2.0, 1e-14);
    }
}

#[test]
fn bad_parameters_are_refused_and_never_clamped() {
    use Distribution as D;
    for make in [D::from_root, D::from_peak, D::from_peak_fwhm, D::from_scipy, D::from_boost] {
        assert!(make(1.0, 1e-300).is_ok());
        for width in [0.0, -0.0, -1.0, f64::NAN, f64::INFINITY] {
            assert_eq!(make(1.0, width), Err(Error::InvalidArgument));
        }
        for position in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            assert_eq!(make(position, 1.0), Err(Error::InvalidArgument));
        }
    }
}
