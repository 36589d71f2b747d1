//! Spectra without any scatter, for the tests of single stages.

use super::data::Spectrum;
use super::search::Peak;
use super::{FitData, FitOptions};
use crate::models::Gauss;

pub fn signal() -> Gauss {
    Gauss::new(100.0, 6.0, 8.0).unwrap()
}

pub fn peak(area: f64) -> Peak {
    Peak { position: signal().peak(), width: signal().fwhm(), area }
}

pub fn bell(x: f64, mean: f64, sigma: f64) -> f64 {
    (-0.5 * ((x - mean) / sigma).powi(2)).exp() / (sigma * core::f64::consts::TAU.sqrt())
}

/// Bins of width 1 from 0 to 400, so that the fit's unit is the caller's. Its direction is `sign`.
pub fn histogram(density: impl Fn(f64) -> f64) -> Spectrum {
    let edges: Vec<f64> = (0..=400).map(f64::from).collect();
    let counts: Vec<f64> = edges[1..].iter().map(|end| density(end - 0.5).round()).collect();
    FitData::Histogram { edges: &edges, counts: &counts, variances: None }
        .spectrum(&FitOptions { range: Some([0.0, 400.0]), ..FitOptions::default() })
        .unwrap()
}
