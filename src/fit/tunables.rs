//! Every number that was chosen rather than derived. Distances are in FWHM of the peak in question.
//!
//! They were set on the toys of `tests/api/fit` and on the measured spectra that `docs/fitting.md` names. Elsewhere a
//! bare number is a half or a double of one of these, a starting value, or a bound that only keeps numbers finite.

// How far real data differ from any curve.

/// The share by which a good curve may miss a bin, beyond the statistical error. A million real entries always show that.
pub const MODEL_ERROR: f64 = 0.02;
/// The same for a spectrum that the curve describes only roughly, such as one with uneven ADC codes.
pub const ROUGH_MODEL_ERROR: f64 = 0.15;
/// The least error of the peak from the curve's shape. It covers real layers, whose tails are not Landau's.
pub const SHAPE_ERROR: f64 = 0.02;
/// Below this share of the top, or of the entries, a part of the spectrum counts as empty.
pub const NEGLIGIBLE: f64 = 0.03;

// What counts as evidence.

/// The standard deviations from which a bin is an outlier, and a tail is real.
pub const SIGNIFICANCE: f64 = 3.0;
/// Those by which a maximum must stand above its valleys. That is little, since a fit checks it afterwards.
pub const PROMINENCE: f64 = 2.5;
/// What a cut or a further part of the curve adds to the deviance. Chance gains that much in 1% of fits.
pub const CHOICE_COST: f64 = 7.0;
/// The gain in deviance that proves something which chance has many ways to mimic.
pub const EVIDENCE: f64 = 12.0;
/// A curve whose χ² is less likely than this misses the data.
pub const LEAST_P_VALUE: f64 = 1e-3;
/// So few entries show no flaw of the curve, and cannot rule out a tail. They get a wider range, and more trust.
pub const FEW_ENTRIES: f64 = 100.0;

// The search.

/// The least and the most that a peak is wider than the bell that smooths it. Two narrow peaks that just merge are
/// 1.87 times as wide. What appears only under a far finer bell is a fluctuation on a plateau.
pub const RESOLVED: [f64; 2] = [1.95, 10.0];
/// The search follows the spectrum down to this share of its fullest peak, in one smoothed bin.
pub const LEAST_SHARE: f64 = 0.003;
/// The search gives a peak's position to about this, and the logarithm of its width to twice this.
pub const SEARCH_ERROR: f64 = 0.13;
/// At most so many peaks are fitted.
pub const MOST_CANDIDATES: usize = 4;

// The bins and the range.

/// Curves are compared in bins of which so many span the FWHM.
pub const BINS_PER_FWHM: f64 = 10.0;
/// A Fourier line of this share of the entries is a comb. A threshold leaks a third of that.
pub const COMB_DEPTH: f64 = 0.1;
/// The signal is fitted this far to the left and to the right of its peak. Further out, real spectra are not Landau's.
pub const REACH: [f64; 2] = [0.55, 2.2];
/// No cut comes closer to the peak than this.
pub const CORE: [f64; 2] = [0.1, 0.6];
/// A bin more than a FWHM into the tail costs this share of the usual to leave out. Fast electrons escape, and
/// amplifiers saturate.
pub const TAIL_COST: f64 = 0.4;

// A signal, or noise?

/// A signal has an xi of at least this many sigma. A peak that certainly has less is a pedestal.
pub const LEAST_TAIL: f64 = 0.1;
/// With an xi of this many sigma the tail is plain. With less, the peak may be a pedestal with a signal sunk in it.
pub const CLEAR_TAIL: f64 = 0.35;
/// A signal is measured beside a pedestal only if it peaks so many of that one's sigmas beyond it.
pub const SEPARATION: f64 = 2.8;
/// A signal has at least this share of the entries that lie beyond it, and of those of a pedestal that it merges with.
pub const LEAST_EXPLAINED: f64 = 0.37;
/// The peak of two particles is at most so many times as wide as that of one. Noise is narrower by more.
pub const DOUBLE_WIDTH: f64 = 2.1;
/// The odds in favour of the lower of two peaks, before the data. With less than their square in the end, the choice is in doubt.
pub const CLEAR_ODDS: f64 = 1.45;
