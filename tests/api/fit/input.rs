//! Input that is invalid, empty, huge or in odd units.

use super::spectra::{Random, Spectrum};
use crate::{assert_close, on_each_instruction_set};
use landau::*;

fn events(count: usize) -> (Gauss, Vec<f64>) {
    let truth = Gauss::new(281.0, 40.0, 13.0).unwrap();
    (truth, Random::new(1).signals(&truth, count))
}

fn fit(values: &[f64]) -> Result<Fit, Refusal> {
    fit_events(values, &FitOptions::default())
}

#[track_caller]
fn assert_finds(result: Result<Fit, Refusal>, peak: f64) {
    let fit = result.unwrap();
    assert!(
        fit.quality == Quality::Good && (fit.peak.value - peak).abs() < 4.0 * fit.peak.error,
        "{peak}: {fit:?}"
    );
}

#[track_caller]
fn assert_no_peak(result: Result<Fit, Refusal>) {
    let reason = result.unwrap_err().reason;
    assert!(matches!(reason, Reason::TooFewEntries | Reason::CoarseBins), "{reason:?}");
}

#[test]
fn invalid_input_is_refused() {
    let good = Spectrum::new(100, 0.0, 1000.0).filled(&events(3000).1);
    let refused = |reason: Reason, change: &dyn Fn(&mut Spectrum, &mut FitOptions)| {
        let (mut spectrum, mut options) = (good.clone(), FitOptions::default());
        change(&mut spectrum, &mut options);
        assert_eq!(spectrum.fit_with(&options), Err(reason.into()));
    };
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        refused(Reason::NotFinite, &|s, _| s.edges[100] = bad);
        refused(Reason::NotFinite, &|s, _| s.counts[99] = bad);
        refused(Reason::NotFinite, &|s, _| s.variances[0] = bad);
        refused(Reason::BadOption, &|_, o| o.mpv = Parameter::Start(bad));
        refused(Reason::BadOption, &|_, o| o.range = Some([bad, bad]));
        assert_eq!(fit(&[events(99).1, vec![bad]].concat()), Err(Reason::NotFinite.into()));
    }
    refused(Reason::BadEdges, &|s, _| s.edges.swap(3, 4));
    refused(Reason::BadEdges, &|s, _| s.edges[4] = s.edges[3]);
    refused(Reason::BadArray, &|s, _| s.edges.truncate(100));
    refused(Reason::BadArray, &|s, _| s.variances.truncate(99));
    refused(Reason::BadVariances, &|s, _| s.variances[50] = -1.0);
    refused(Reason::BadVariances, &|s, _| s.variances.fill(0.0));
    refused(Reason::BadVariances, &|s, _| (s.counts[0], s.variances[0]) = (-1.0, -1.0));
    refused(Reason::BadOption, &|_, o| o.range = Some([700.0, 150.0]));
    refused(Reason::BadOption, &|_, o| o.xi = Parameter::Fixed(0.0));
    refused(Reason::BadOption, &|_, o| o.sigma = Parameter::Start(-1.0));
    refused(Reason::BadOption, &|_, o| o.particles = 0);
    refused(Reason::BadOption, &|_, o| o.particles = 5);
}

#[test]
fn too_little_is_no_peak() {
    let mut one_full_bin = Spectrum::new(100, 0.0, 1.0);
    (0..5000).for_each(|_| one_full_bin.add(0.505, 1.0));
    let one_bin = Spectrum::new(1, 0.0, 1e3).filled(&events(500).1);
    for spectrum in [Spectrum::with_edges(vec![0.0]), Spectrum::new(100, 0.0, 1.0), one_bin, one_full_bin] {
        assert_no_peak(spectrum.fit());
    }
    for values in
        [vec![], vec![1.0], vec![7.5; 900], [vec![0.0; 900], vec![4095.0; 900]].concat(), events(5).1]
    {
        assert_no_peak(fit(&values));
    }
    let mut beyond = FitOptions::default();
    beyond.range = Some([-9.0, -1.0]);
    assert_no_peak(fit_events(&events(500).1, &beyond));
    assert_no_peak(Spectrum::new(100, 0.0, 1e3).filled(&events(500).1).fit_with(&beyond));
}

#[test]
fn neither_the_order_of_events_nor_the_instruction_set_changes_a_bit() {
    for count in [40, 300, 20_000] {
        let (truth, mut values) = events(count);
        values.extend([1e30, -1e30, f64::MAX, f64::MIN, 0.0]);
        let results = on_each_instruction_set(|| fit(&values));
        values.sort_by(f64::total_cmp);
        assert!(results.iter().all(|result| *result == fit(&values)));
        assert_finds(results[0], truth.peak());
    }
}

#[test]
fn units_and_offsets_do_not_matter() {
    let (truth, values) = events(5000);
    let usual = Spectrum::new(100, 0.0, 1000.0).filled(&values).fit().unwrap();
    for (factor, offset) in
        [(1e-250, 0.0), (1e250, 0.0), (1e-3, 1e7), (1.0, -281.0), (1.0, -1e4), (-1.0, 4096.0)]
    {
        let moved: Vec<_> = values.iter().map(|x| factor * x + offset).collect();
        assert_finds(fit(&moved), factor * truth.peak() + offset);
        let [a, b] = [offset, offset + 1000.0 * factor];
        let binned = Spectrum::new(100, a.min(b), a.max(b)).filled(&moved).fit().unwrap();
        assert!(((binned.peak.value - offset) / factor - usual.peak.value).abs() < 0.3 * usual.peak.error);
        assert_close!(binned.peak.error, factor.abs() * usual.peak.error, 0.05);
    }
}

#[test]
fn values_on_a_lattice_leave_no_comb() {
    let (truth, values) = events(200_000);
    // Whole counts; then counts times a gain, stored as floats; with 3 to 600 steps in the FWHM.
    for step in [1.0, 16.0, 0.271, 7.3, 55.1] {
        let rounded: Vec<_> = values.iter().map(|x| ((x / step).round() * step) as f32).collect();
        assert_finds(fit_events(&rounded, &FitOptions::default()), truth.peak());
        // With few entries on few steps, a threshold inside the first step can explain the rise too.
        let few = fit_events(&rounded[..200], &FitOptions::default()).unwrap();
        assert!(matches!(few.reason, Reason::Good | Reason::MaybeThreshold), "{few:?}");
        assert!((few.peak.value - truth.peak()).abs() < 4.0 * few.peak.error, "{few:?}");
    }
    let counts: Vec<_> = values.iter().map(|x| x.round().min(4095.0) as u16).collect();
    assert_finds(fit_events(&counts, &FitOptions::default()), truth.peak());
}

#[test]
fn a_signal_of_one_percent_is_found_beside_zeros_or_a_pedestal() {
    let ((truth, values), mut random) = (events(3000), Random::new(2));
    for noise in [0.0, 1.0, 13.0] {
        let all = [values.clone(), (0..300_000).map(|_| noise * random.normal()).collect()].concat();
        assert_finds(fit(&all), truth.peak());
        assert_finds(Spectrum::new(4096, -96.0, 4000.0).filled(&all).fit(), truth.peak());
    }
}

#[test]
fn a_million_bins_are_merged() {
    for (count, hi) in [(300, 1e3), (100_000, 1e3), (300, 1e7), (100_000, 1e7)] {
        let (truth, values) = events(count);
        assert_finds(Spectrum::new(1_000_000, 0.0, hi).filled(&values).fit(), truth.peak());
    }
    // The outer bins may reach as far as doubles do.
    let (truth, values) = events(5000);
    let edges = [f64::MIN].into_iter().chain((0..100).map(|i| f64::from(10 * i))).chain([f64::MAX]);
    assert_finds(Spectrum::with_edges(edges.collect()).filled(&values).fit(), truth.peak());
}

#[test]
fn exact_contents_give_the_exact_parameters() {
    for (entries, ratio) in [(1e4, 0.0), (1e6, 0.03), (1e9, 1.0), (1e13, 10.0), (1e7, 40.0)] {
        let truth = Gauss::new(60.0, 1.3, 1.3 * ratio).unwrap();
        let mut spectrum = Spectrum::new(300, 60.0 - 3.0 * truth.fwhm(), 60.0 + 9.0 * truth.fwhm());
        truth.bin_probabilities(&spectrum.edges, &mut spectrum.counts);
        spectrum.counts.iter_mut().for_each(|count| *count *= entries);
        let fit = fit_histogram(&spectrum.edges, &spectrum.counts, None, &FitOptions::default()).unwrap();
        for (estimate, expected) in [(fit.peak, truth.peak()), (fit.xi, 1.3), (fit.area, entries)] {
            assert!(
                (estimate.value - expected).abs() < (0.01 * estimate.error).max(1e-5 * expected),
                "{fit:?}"
            );
        }
        assert_eq!(fit.quality, Quality::Good);
    }
}

#[test]
#[ignore = "needs hundreds of fits; scripts/slow_tests.sh runs it"]
fn a_small_pedestal_at_zero_is_no_peak() {
    let mut random = Random::new(11);
    for entries in [40, 300] {
        let mut is_refused = || {
            let events: Vec<f64> = (0..entries).map(|_| 4e-3 * random.normal()).collect();
            fit_events(&events, &Default::default()).is_err()
        };
        let refused = (0..100).filter(|_| is_refused()).count();
        assert!(refused >= 90, "{refused} with {entries} entries");
    }
}
