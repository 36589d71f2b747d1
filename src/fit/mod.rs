//! The fit of Landau ⊗ Gauss to a measured spectrum, with no help from the caller.
//!
//! | step | module |
//! |---|---|
//! | 1. bring bins or events into one form, as running sums | [`data`] |
//! | 2. find the peaks, each at its own scale | [`search`] |
//! | 3. fit curves and ranges to each, and choose the signal | [`select`], with [`model`] and [`solve`] |
//! | 4. fit that in the finest bins, work out the errors, and say whether it can be trusted | [`measure`], [`report`] |
//!
//! [`tunables`] has the numbers that were chosen. From step 3 on, negative pulses are mirrored so that the tail is on the
//! right. Every operation is one that gives the same bits on all CPUs, and memory that runs out is a [`Reason`].

mod data;
mod list;
mod measure;
mod model;
mod options;
mod reason;
mod report;
mod result;
#[cfg(test)]
mod samples;
mod search;
mod select;
mod solve;
mod tunables;

use crate::kernel::quietly;
pub use data::FitData;
use list::List;
pub use model::fitted::FittedCurve;
pub use options::{Background, FitOptions, Parameter, Polarity};
pub use reason::Reason;
pub use result::{Estimate, Fit, Pedestal, Quality, Refusal};

/// Fits Landau ⊗ Gauss to events or to a histogram. It finds the signal peak, the polarity and the range itself.
///
/// # Errors
/// A [`Refusal`] says why there are no results. A peak in doubt is no error, so check [`Fit::quality`] too.
///
/// ```
/// let data = landau::FitData::Events { values: &[21.3, f64::NAN, 25.0], weights: None };
/// let refusal = landau::fit(data, &Default::default()).unwrap_err();
/// assert_eq!(refusal.reason, landau::Reason::NotFinite);
/// ```
pub fn fit<T: Copy + Into<f64>>(data: FitData<T>, options: &FitOptions) -> Result<Fit, Refusal> {
    quietly(|| {
        options.check()?;
        fit_spectrum(&data.spectrum(options)?, options)
    })
}

fn fit_spectrum(spectrum: &data::Spectrum, options: &FitOptions) -> Result<Fit, Refusal> {
    let unit = spectrum.unit;
    let inward = options.in_unit(|x| unit.inward(x));
    if inward.fixes_beyond(data::bins::ENDLESS) {
        return Err(Reason::BadOption.into());
    }
    match &select::choose(spectrum, &inward) {
        Ok(choice) => measure::measure(spectrum, choice)
            .map(|report| report.fit(options, choice))
            .map_err(Refusal::from),
        Err(refusal) => Err(Refusal { pedestal: refusal.pedestal.map(|p| p.outward(unit)), ..*refusal }),
    }
}

/// [`fit`](fn@fit) for a [`FitData::Histogram`].
///
/// # Errors
/// As for `fit`.
///
/// ```
/// let truth = landau::Gauss::new(22.5, 1.6, 2.2)?;
/// let edges: Vec<f64> = (0..=100).map(f64::from).collect();
/// let counts: Vec<f64> = edges.windows(2).map(|e| (5e4 * truth.probability(e[0], e[1])).round()).collect();
///
/// let fit = landau::fit_histogram(&edges, &counts, None, &Default::default())?;
/// assert_eq!(fit.quality, landau::Quality::Good);
/// assert!((fit.peak.value - truth.peak()).abs() < fit.peak.error);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn fit_histogram<T: Copy + Into<f64>>(
    edges: &[T],
    counts: &[T],
    variances: Option<&[T]>,
    options: &FitOptions,
) -> Result<Fit, Refusal> {
    fit(FitData::Histogram { edges, counts, variances }, options)
}

/// The same for single measurements, in any order. They may be whole ADC counts, and have far outliers.
///
/// Up to 400 events in the range are fitted unbinned, and more in bins of about 1/32 of the FWHM.
///
/// # Errors
/// As for `fit`.
pub fn fit_events<T: Copy + Into<f64>>(values: &[T], options: &FitOptions) -> Result<Fit, Refusal> {
    fit(FitData::Events { values, weights: None }, options)
}
