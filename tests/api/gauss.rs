//! Landau ⊗ Gauss.

use crate::data::cases;
use crate::{assert_close, assert_same_bits, on_each_instruction_set};
use landau::{Distribution, Error, Gauss};

fn standard(sigma: f64) -> Gauss {
    Gauss::new(0.0, 1.0, sigma).unwrap()
}

#[test]
fn values_have_twelve_digits_at_any_ratio() {
    for case in cases("landau_gauss.csv") {
        let (g, x) = (standard(case.get("sigma")), case.get("x"));
        for (name, value) in [("density", g.density(x)), ("cdf", g.cdf(x)), ("sf", g.sf(x))] {
            if case.has(name) {
                let tolerance = if case.get(name) > 1e-30 { 1e-12 } else { 1e-11 };
                assert_close!(value, case.get(name), tolerance, scale = 1e-300; "{name} {case:?}");
            }
        }
        if case.has("log_density") {
            assert_close!(g.log_density(x), case.get("log_density"), 1e-13; "{case:?}");
        }
    }
}

#[test]
fn gradients_agree_with_high_precision_differences() {
    for case in cases("landau_gauss.csv").iter().filter(|case| case.has("log_d_mpv")) {
        let (sigma, x) = (case.get("sigma"), case.get("x"));
        let g = standard(sigma);
        for (prefix, value, gradient) in [
            ("log", 1.0, g.log_density_gradient(x)),
            ("log", case.get("density"), g.density_gradient(x)),
            ("log_cdf", case.get("cdf"), g.cdf_gradient(x)),
        ] {
            let expected = ["mpv", "xi", "sigma"].map(|name| value * case.get(&format!("{prefix}_d_{name}")));
            // A derivative may pass through 0, so each is held to the size of the whole gradient.
            // Past sigma/xi = 10⁴ the one in xi is what remains of terms as large as the log density.
            let floor = if sigma > 1e4 { 1e-5 * value * case.get("log_density").abs() } else { 0.0 };
            let scale = expected.iter().fold(floor.max(1e-290), |size, slope| size.max(slope.abs()));
            for i in 0..3 {
                assert_close!(gradient[i], expected[i], 1e-9, scale = scale; "{prefix} {i} {case:?}");
            }
        }
    }
}

#[test]
fn every_form_gives_the_same_bits() {
    for sigma in [0.0, 1e-3, 0.07, 0.9, 6.0, 50.0, 1e5] {
        let g = Gauss::new(3.0, 0.7, sigma).unwrap();
        let input: Vec<_> = (-300..700).map(|i| 3.0 + f64::from(i) * 0.06 * (1.0 + sigma)).collect();
        assert_same_bits(&input, |x| g.density(x), |x, y| g.density_array(x, y));
        assert_same_bits(&input, |x| g.cdf(x), |x, y| g.cdf_array(x, y));
        assert_same_bits(&input, |x| g.sf(x), |x, y| g.sf_array(x, y));
        assert_same_bits(&input, |x| g.log_density(x), |x, y| g.log_density_array(x, y));
        let gradients = on_each_instruction_set(|| {
            input.iter().map(|&x| g.log_density_gradient(x).map(f64::to_bits)).collect::<Vec<_>>()
        });
        assert!(gradients.iter().all(|bits| *bits == gradients[0]));
    }
}

#[test]
fn the_extreme_ratios_are_the_landau_and_the_gaussian() {
    let (sharp, landau) = (Gauss::new(2.0, 0.5, 0.0).unwrap(), Distribution::from_peak(2.0, 0.5).unwrap());
    for x in [0.0, 1.0, 2.0, 30.0, 1e9] {
        assert_close!(sharp.density(x), landau.density(x), 1e-13);
        assert_close!(sharp.cdf(x), landau.cdf(x), 1e-13);
    }
    assert_close!(sharp.peak(), 2.0, 1e-15);
    assert_close!(sharp.fwhm(), landau.fwhm(), 1e-14);
    for xi in [1e-20, 1e-300] {
        let normal = Gauss::new(0.0, xi, 1.0).unwrap();
        for x in [-9.0f64, -1.0, 0.0, 2.0] {
            assert_close!(normal.density(x), (-0.5 * x * x).exp() / std::f64::consts::TAU.sqrt(), 1e-12);
        }
        assert_close!(normal.fwhm(), (8.0 * 2f64.ln()).sqrt(), 1e-12);
    }
}

#[test]
fn the_convolved_peak_is_not_the_landaus() {
    for sigma in [0.01, 0.3, 1.0, 4.0, 30.0, 1e4] {
        let g = Gauss::new(5.0, 2.0, 2.0 * sigma).unwrap();
        let (peak, fwhm) = (g.peak(), g.fwhm());
        let (top, step) = (g.density(peak), 1e-5 * fwhm);
        assert!(peak > 5.0 && g.density(peak - step) < top && g.density(peak + step) < top, "{sigma}");
        let samples = (-20_000..20_000).map(|i| g.density(peak + f64::from(i) * fwhm / 20_000.0));
        assert_close!(samples.filter(|&y| y > top / 2.0).count() as f64, 20_000.0, 1e-4; "{sigma}");
    }
}

#[test]
fn a_wide_gaussian_does_not_ripple() {
    let g = standard(20.0);
    let values: Vec<_> = (-2000..8000).map(|i| g.density(f64::from(i) / 20.0)).collect();
    let turns = values.windows(3).filter(|y| (y[1] > y[0]) != (y[2] > y[1])).count();
    assert_eq!(turns, 1);
}

#[test]
fn the_tail_does_not_wrap_around() {
    // A transform over 0 to 500 would put the density at 500, 2.6e-5, here.
    let g = Gauss::new(40.0, 5.0, 2.0).unwrap();
    assert!(g.density(0.0) < 1e-30 && g.cdf(0.0) < 1e-30 && g.density(500.0) > 2e-5);
}

#[test]
fn results_depend_on_lambda_and_the_ratio_alone() {
    for (mpv, xi) in [(1e10, 0.25), (0.0, 2f64.powi(-900)), (-4e12, 1024.0)] {
        let (g, unit) = (Gauss::new(mpv, xi, 1.5 * xi).unwrap(), standard(1.5));
        for y in [-30.0, -4.5, 0.0, 7.25, 4096.0] {
            assert_eq!(g.density(mpv + y * xi), unit.density(y) / xi);
            assert_eq!(g.cdf(mpv + y * xi), unit.cdf(y));
        }
    }
}

#[test]
fn the_log_density_is_finite_far_to_the_left() {
    // The Gaussian's own exponent dominates there.
    for x in [-1e6, -1e20, -1e150] {
        assert_close!(standard(1.0).log_density(x), -0.5 * x * x, 1e-4);
    }
}

#[test]
fn bad_parameters_are_refused() {
    let (nan, infinity) = (f64::NAN, f64::INFINITY);
    let bad_xi = [0.0, -1.0, nan, infinity].map(|xi| [0.0, xi, 1.0]);
    let bad_sigma = [-1e-300, nan, infinity].map(|sigma| [0.0, 1.0, sigma]);
    for [mpv, xi, sigma] in bad_xi.into_iter().chain(bad_sigma).chain([[nan, 1.0, 1.0], [infinity, 1.0, 1.0]])
    {
        assert_eq!(Gauss::new(mpv, xi, sigma), Err(Error::InvalidArgument));
    }
}
