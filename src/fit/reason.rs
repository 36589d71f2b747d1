//! Why a fit ended as it did.

use super::FitError;
use crate::causes::causes;

const INVALID: Option<FitError> = Some(FitError::InvalidArgument);
const NO_PEAK: Option<FitError> = Some(FitError::NoPeak);
const FAILED: Option<FitError> = Some(FitError::NotConverged);

causes! {
    /// Why a fit ended as it did. It prints as a sentence that names the cause and what to try.
    pub enum Reason: Option<FitError>;

    Good: None,
        "The curve follows the data around the peak.";
    Misfit: None,
        "The curve misses the data around the peak. Look at a plot, and try a range, a background or more particles.";
    Untested: None,
        "The range has too few bins to test the curve. Use finer bins or a wider range.";
    Ambiguous: None,
        "Another peak could as well be the signal: see other_peak. Choose one with a starting mpv or a range.";
    MaybeThreshold: None,
        "The rise is as steep as at a threshold, so there may be no peak. Use finer bins or more entries.";
    NotFinite: INVALID,
        "A value is NaN, infinite or too large. Remove it, or have the fit omit events with NaN.";
    BadArray: INVALID,
        "An array is missing or has the wrong size. A histogram has one axis, and one edge more than bins.";
    BadEdges: INVALID,
        "The edges of the bins do not increase. Sort them, and remove those that repeat.";
    BadVariances: INVALID,
        "A variance is negative, all are zero, or a content is negative without one. Pass each bin's sum of squared weights.";
    BadOption: INVALID,
        "An option is out of its domain. Check the range, the parameters' values, the background and the particles.";
    NotEntries: INVALID,
        "The contents are means, as in a profile, and not entries. Fit a histogram of the values.";
    TooFewEntries: NO_PEAK,
        "There are too few entries to find a peak. Take more, or assume a peak and fix xi and sigma.";
    OnlyPedestal: NO_PEAK,
        "There is only a pedestal: a peak without a tail. If it is the signal, assume a peak.";
    InPedestal: NO_PEAK,
        "The signal cannot be told from the pedestal. Select the events with a particle, or give a starting mpv.";
    NoMaximum: NO_PEAK,
        "The spectrum is flat, or falls from its threshold. Lower the threshold, or raise the gain.";
    CoarseBins: NO_PEAK,
        "The bins or the ADC's steps are too coarse for the peak. Leave the far tail out of the histogram, or fit the events.";
    MinorPeak: NO_PEAK,
        "The only peak explains little of the spectrum. If it is the signal, give a starting mpv or a range.";
    FarParameter: NO_PEAK,
        "A starting or fixed value is far from any peak. Check that it has the units of the data.";
    NoMinimum: FAILED,
        "The data do not determine the parameters. Fix xi or sigma, or choose another range.";
    OutOfMemory: FAILED,
        "There is not enough memory for the fit. Fill a histogram, or one with fewer bins.";
}

impl Reason {
    /// The kind of refusal, or `None` if the fit has results.
    #[must_use]
    pub fn error(self) -> Option<FitError> {
        self.kind()
    }
}
