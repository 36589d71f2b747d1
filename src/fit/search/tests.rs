use super::*;
use crate::fit::samples::{bell, histogram, signal};
use crate::fit::{FitData, FitOptions};

/// The positions and the widths.
fn found(density: impl Fn(f64) -> f64) -> Vec<[f64; 2]> {
    let spectrum = histogram(density);
    peaks(&spectrum)
        .unwrap()
        .iter()
        .map(|found| [spectrum.sign * found.peak.position, found.peak.width])
        .collect()
}

#[track_caller]
fn assert_near([position, width]: [f64; 2], [true_position, true_width]: [f64; 2]) {
    assert!((position - true_position).abs() < 0.13 * true_width, "{position} for {true_position}");
    assert!((width / true_width).ln().abs() < 0.26, "{width} for {true_width}");
}

#[test]
fn a_signal_comes_before_a_taller_pedestal() {
    let peaks = found(|x| 3e3 * signal().density(x) + 9e3 * bell(x, 20.0, 2.0));
    assert_eq!(peaks.len(), 2);
    assert_near(peaks[0], [signal().peak(), signal().fwhm()]);
    assert_near(peaks[1], [20.0, 4.71]);
}

#[test]
fn two_narrow_peaks_do_not_merge_into_one() {
    let peaks = found(|x| 1e4 * (bell(x, 100.0, 4.0) + bell(x, 125.0, 4.0)));
    assert!(peaks.len() == 2 && peaks.iter().all(|peak| peak[1] < 12.0), "{peaks:?}");
}

#[test]
fn a_comb_gives_its_envelope_first() {
    let peaks = found(|x| 1e5 * signal().density(x) * (1.0 + (core::f64::consts::TAU * x / 7.0).cos()));
    assert_near(peaks[0], [signal().peak(), signal().fwhm()]);
}

#[test]
fn the_search_skips_the_void_between_two_distant_peaks() {
    let near = (0..4000).map(|i| signal().quantile((f64::from(i) + 0.5) / 4e3));
    let values: Vec<f64> = near.flat_map(|x| [x, x + 1e12]).collect();
    let spectrum =
        FitData::Events { values: &values, weights: None }.spectrum(&FitOptions::default()).unwrap();
    let positions: Vec<f64> = peaks(&spectrum)
        .unwrap()
        .iter()
        .map(|found| spectrum.sign * spectrum.unit.outward(found.peak.position, 1))
        .collect();
    for offset in [0.0, 1e12] {
        assert!(
            positions.iter().any(|x| (x - offset - signal().peak()).abs() < 0.3 * signal().fwhm()),
            "{positions:?}"
        );
    }
}
