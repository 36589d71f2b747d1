//! Tells a pedestal from a signal, and measures it.

use super::candidate::Candidate;
use super::goodness::goodness;
use crate::fit::Pedestal;
use crate::fit::data::Spectrum;
use crate::fit::data::bins::{ENDLESS, ends};
use crate::fit::model::curve::{PEDESTAL, VARIANCE, XI};
use crate::fit::model::start::Start;
use crate::fit::search::Peak;
use crate::fit::solve::leeway::Leeway;
use crate::fit::tunables::*;

/// A pedestal lacks the tail that a signal would have, or has the same one on both sides.
pub fn is_pedestal(candidate: &Candidate, spectrum: &Spectrum) -> bool {
    let (trial, peak) = (&candidate.trial, candidate.peak());
    let (xi, sigma) = (trial.xi(), trial.point.parameters[VARIANCE].sqrt());
    // The range was chosen on the same data, which makes a chance tail a little more likely.
    let shows_no_tail =
        !trial.has_noise() && xi.value < (SIGNIFICANCE + 1.0) * xi.error + trial.problem.least[XI];
    let rules_out_a_tail =
        peak.area > 2.0 * FEW_ENTRIES && xi.value + 0.5 * SIGNIFICANCE * xi.error < LEAST_TAIL * sigma;
    // At 0, where pedestals lie, it is enough that no tail shows.
    let is_at_zero = peak.position.abs() < sigma && trial.tail() < 0.5;
    // A faintly skewed curve peaks beside the middle of a symmetric spectrum, so the median is tried too. About that, no
    // spectrum leans to one side, and the sides must simply agree.
    shows_no_tail && (rules_out_a_tail || is_at_zero)
        || is_symmetric(peak, spectrum, CHOICE_COST + EVIDENCE)
        || trial.tail() < CLEAR_TAIL
            && is_symmetric(Peak { position: median(peak, spectrum), ..peak }, spectrum, CHOICE_COST)
}

/// The median of the entries around a peak, by one step of Newton's method.
fn median(Peak { position, width, .. }: Peak, spectrum: &Spectrum) -> f64 {
    let between = |from: f64, to: f64| spectrum.between(position + from * width, position + to * width).count;
    let height = between(-0.25, 0.25).max(1.0) / (0.5 * width);
    position + (0.5 * (between(0.0, REACH[1]) - between(-REACH[1], 0.0)) / height).max(-width).min(width)
}

/// Compares the entries on both sides, at equal distances from the peak. They must agree, or at least lean to
/// neither side, and those beyond its foot must be enough to show the tail of a signal, which has at least four
/// times as many as its other side.
fn is_symmetric(Peak { position, width, .. }: Peak, spectrum: &Spectrum, most_chi2: f64) -> bool {
    let (mut chi2, mut chi2_of_signal, mut lean) = (0.0, 0.0, 0.0);
    for [near, far] in [[0.5, 0.8], [0.8, 1.2], [1.2, REACH[1]], [REACH[1], ENDLESS / width.max(1.0)]] {
        let left = spectrum.between(position - far * width, position - near * width);
        let right = spectrum.between(position + near * width, position + far * width);
        let mean = 0.5 * (left.count + right.count);
        let variance = 1.0 + left.variance + right.variance + (ROUGH_MODEL_ERROR * mean).powi(2);
        let pull = (right.count - left.count) / variance.sqrt();
        // The sum of four pulls has the standard deviation 2.
        (chi2, lean) = (chi2 + pull * pull, lean + 0.5 * pull);
        chi2_of_signal +=
            if near > 0.5 { (2.0 * mean * (4.0 - 1.0) / (4.0 + 1.0)).powi(2) / variance } else { 0.0 };
    }
    let agree = chi2 < CHOICE_COST || lean.abs() < PROMINENCE && chi2 < most_chi2;
    agree && chi2_of_signal > chi2 + 2.0 * EVIDENCE
}

/// A Gaussian through the top of `peak`. `None` if it misses that, or has its mean outside the data, as for noise
/// above a threshold.
#[inline(never)]
pub fn measure(spectrum: &Spectrum, peak @ Peak { position, width, .. }: Peak) -> Option<Pedestal> {
    let half = (REACH[0] * width).max(2.0 * spectrum.resolution(position));
    let edges = spectrum.merged([position - half, position + half], [position, width], BINS_PER_FWHM).ok()?;
    let mut start = Start::empty(peak, 0.0).beside_pedestal(peak);
    start.problem.leeway = Leeway::ROUGH;
    let p = start.problem.minimise(start.parameters, &edges, 1e-4).0.parameters;
    let (mean, sigma, [lo, hi]) = (position + p[PEDESTAL], p[VARIANCE].sqrt(), ends(&edges));
    let fits = goodness(&start.problem, &p, &edges, width).p_value >= LEAST_P_VALUE;
    (fits && lo - 0.5 * sigma < mean && mean < hi + 0.5 * sigma).then_some(Pedestal {
        position: mean,
        sigma,
        area_in_curve: 0.0,
    })
}
