use super::curves::Curves;
use super::maximum::Maximum;
use super::window::Window;
use super::*;
use crate::fit::data::bins::ends;
use crate::fit::samples::{bell, histogram, peak, signal};
use crate::fit::solve::leeway::Leeway;
use crate::fit::{Background, Parameter, Pedestal, Polarity};

fn candidate(spectrum: &Spectrum, peak: Peak) -> Candidate {
    Candidate::new(spectrum, &FitOptions::default(), peak).unwrap()
}

#[test]
fn the_range_stops_at_a_threshold_and_before_a_saturation() {
    let spectrum = histogram(|x| {
        if (90.0..160.0).contains(&x) { 3e4 * signal().density(x) + 3e3 * bell(x, 158.0, 1.0) } else { 0.0 }
    });
    let options = &FitOptions::default();
    let window = &Window::new(&spectrum, options, peak(3e4)).unwrap();
    let trial = Curves { window, options }.signal(Leeway::USUAL).unwrap();
    let [lo, hi] = ends(window.range_of(&trial));
    assert!((89.0..96.0).contains(&lo) && (148.0..157.0).contains(&hi), "{lo} {hi}");
    assert!((trial.peak.position - signal().peak()).abs() < 0.2);
    assert_eq!(maximum::judge(window, &trial), Maximum::Shown);
}

#[test]
fn a_spectrum_that_falls_from_a_threshold_has_no_maximum() {
    for falling in [|x: f64| 500.0 * (-x / 40.0).exp(), |x: f64| 500.0 / (1.0 + x / 30.0).powi(2)] {
        let spectrum = histogram(|x| if x > 50.0 { falling(x - 50.0) } else { 0.0 });
        let start = Peak { position: 56.0, width: 28.0, area: 1.5e4 };
        assert_eq!(Candidate::new(&spectrum, &FitOptions::default(), start).err(), Some(Reason::NoMaximum));
    }
}

#[test]
fn the_tail_decides_the_polarity_and_not_the_sign() {
    let spectrum = histogram(|x| 2e4 * signal().density(400.0 - x));
    let found = candidate(&spectrum, Peak { position: 400.0 - signal().peak(), ..peak(2e4) });
    assert_eq!((found.window.polarity, found.agreement), (Polarity::Negative, Agreement::Follows));
}

#[test]
fn a_pedestal_enters_the_curve_only_if_it_reaches_under_the_signal() {
    for (mean, is_in_curve) in [(70.0, true), (61.0, true), (30.0, false)] {
        let found = candidate(&histogram(|x| 3e4 * (signal().density(x) + bell(x, mean, 8.0))), peak(3e4));
        assert_eq!(found.trial.pedestal().is_some_and(|[at, _]| (at - mean).abs() < 0.2), is_in_curve);
        assert!((found.peak().position - signal().peak()).abs() < 0.2);
    }
}

#[test]
fn a_symmetric_peak_is_a_pedestal_even_with_wide_feet() {
    for feet in [0.0, 0.3] {
        let spectrum = histogram(|x| 2e4 * (bell(x, 200.0, 8.0) + feet * bell(x, 200.0, 25.0)));
        assert!(pedestal::is_pedestal(
            &candidate(&spectrum, Peak { position: 200.0, width: 19.0, area: 2e4 }),
            &spectrum
        ));
    }
    let spectrum = histogram(|x| 2e4 * signal().density(x));
    assert!(!pedestal::is_pedestal(&candidate(&spectrum, peak(2e4)), &spectrum));
}

#[test]
fn only_a_gaussian_with_its_top_in_the_data_is_measured_as_a_pedestal() {
    let measured = |density: &dyn Fn(f64) -> f64, position| {
        pedestal::measure(&histogram(|x| 1e5 * density(x)), Peak { position, width: 19.0, area: 1e5 })
    };
    let Pedestal { position, sigma, .. } = measured(&|x| bell(x, 50.0, 8.0), 52.0).unwrap();
    assert!((position - 50.0).abs() < 0.05 && (sigma - 8.0).abs() < 0.05, "{position} {sigma}");
    assert_eq!(measured(&|x| bell(x, 43.0, 2.0) + bell(x, 57.0, 2.0), 50.0), None);
    assert_eq!(measured(&|x| bell(x, 30.0, 12.0), 55.0), None);
}

#[test]
fn a_peak_before_far_more_entries_is_refused_unless_the_caller_expects_them() {
    let spectrum = histogram(|x| 1e4 * signal().density(x) + 1e5 * bell(x, 380.0, 4.0));
    let (found, usual) = (candidate(&spectrum, peak(1e4)), FitOptions::default());
    assert_eq!(verdict::check(&found, &spectrum, &usual), Err(Reason::MinorPeak));
    for options in [
        FitOptions { background: Background::Flat, ..usual },
        FitOptions { mpv: Parameter::Start(130.0), ..usual },
    ] {
        assert_eq!(verdict::check(&found, &spectrum, &options), Ok(()));
    }
}

#[test]
fn the_signal_beats_two_particles_and_a_fuller_but_narrower_bump() {
    for (rival, area) in [
        (crate::Gauss::new(208.0, 12.0, 11.0).unwrap(), 6e3),
        (crate::Gauss::new(30.0, 1.0, 2.0).unwrap(), 6e4),
    ] {
        let spectrum = histogram(|x| 3e4 * signal().density(x) + area * rival.density(x));
        let other = candidate(&spectrum, Peak { position: rival.peak(), width: rival.fwhm(), area });
        let own = candidate(&spectrum, peak(3e4));
        assert!(rivals::odds(&own, &other) > 2.0 && rivals::odds(&other, &own) < 0.5);
    }
}

#[test]
fn the_tail_of_chi_square_is_that_of_its_integral() {
    for (chi2, ndf) in [(0.5, 1), (9.0, 4), (30.0, 17), (12.0, 40)] {
        // With x = t², the density of χ² is in proportion to t^(ndf − 1)·exp(−t²/2).
        let from = |start: f64| {
            (0..40000)
                .map(|i| start + 5e-4 * (f64::from(i) + 0.5))
                .map(|t| t.powi(ndf - 1) * (-0.5 * t * t).exp())
                .sum::<f64>()
        };
        assert!((goodness::chi2_tail(chi2, ndf as u32) - from(chi2.sqrt()) / from(0.0)).abs() < 1e-7);
    }
}

#[test]
fn a_faint_narrow_peak_counts_only_beyond_the_reach_of_a_refused_one() {
    let refused = Peak { position: 100.0, width: 40.0, area: 1e4 };
    let counts = |fwhms: f64, is_clear| {
        let peak = Peak { position: 100.0 + 40.0 * fwhms, width: 30.0, area: 9e3 };
        counts_beside(Found { peak, is_clear }, refused, Reason::NoMaximum)
    };
    assert_eq!(
        [counts(0.5 * REACH[1], false), counts(0.5 * REACH[1], true), counts(1.5 * REACH[1], false)],
        [false, true, true]
    );
}

#[test]
fn a_peak_on_the_pedestal_is_no_runner_up() {
    let spectrum = histogram(|x| 2e4 * signal().density(x) + 3e5 * bell(x, 30.0, 5.0));
    let runner_up = |position| {
        let peaks = [(30.0, 3e5), (position, 1e5)]
            .map(|(position, area)| Found { peak: Peak { position, width: 11.8, area }, is_clear: true });
        let signal = candidate(&spectrum, peak(2e4));
        Choice { signal, pedestal: None, other_peak: None, other_odds: 0.0 }
            .with_neighbours(&spectrum, &peaks)
            .other_peak
    };
    assert_eq!([runner_up(37.0), runner_up(250.0)], [None, Some(250.0)]);
}

#[test]
fn a_spectrum_that_lies_mostly_in_one_bin_is_refused_for_its_bins() {
    for (spike, reason) in [(0.0, Reason::NoMaximum), (1e5, Reason::CoarseBins)] {
        let falling = |x: f64| if x > 50.0 { 500.0 * ((50.0 - x) / 40.0).exp() } else { 0.0 };
        let spectrum = histogram(|x| if x > 399.0 { spike } else { falling(x) });
        assert_eq!(
            choose(&spectrum, &FitOptions::default()).err().map(|refusal| refusal.reason),
            Some(reason)
        );
    }
}

#[test]
fn a_tiny_peak_does_not_count_beside_a_far_larger_structure() {
    let refused = Peak { position: 100.0, width: 40.0, area: 1e6 };
    let counts = |share: f64| {
        let peak = Peak { position: 300.0, area: share * LEAST_SHARE * refused.area, ..refused };
        counts_beside(Found { peak, is_clear: true }, refused, Reason::NoMaximum)
    };
    assert_eq!([0.5, 2.0].map(counts), [false, true]);
}
