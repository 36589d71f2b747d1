//! The last fit, its errors, and whether it can be trusted.

use super::data::bins::*;
use super::data::{Binning, Spectrum};
use super::model::curve::{AREA, Curve};
use super::report::Report;
use super::select::goodness::goodness;
use super::select::{Agreement, Candidate, Choice};
use super::solve::errors::Errors;
use super::solve::leeway::Leeway;
use super::solve::minimise::Problem;
use super::tunables::*;
use super::{Polarity, Reason};

/// It ends within this of the least deviance: 0.003 errors from the minimum.
const TOLERANCE: f64 = 1e-5;

/// That fit is by the plain likelihood in the finest bins. But a comb, a dead bin or another misfit would bend it.
/// Such a spectrum keeps its smooth bins and its leeway, unless the caller chose the range.
#[inline(never)]
pub fn measure(spectrum: &Spectrum, choice: &Choice) -> Result<Report, Reason> {
    let (signal @ Candidate { window, trial, agreement, .. }, peak) = (&choice.signal, choice.signal.peak());
    let smooth = window.measured(trial);
    let [lo, hi] = if window.is_fixed {
        ends(&spectrum.edges)
    } else {
        ends(smooth).map(|x| window.polarity.sign() * x)
    };
    let mut finest = spectrum.finest_bins([lo.min(hi), lo.max(hi)], [peak.position, peak.width])?;
    if window.polarity == Polarity::Negative {
        mirror(&mut finest);
    }
    let entries = total(&finest).count;
    window.weights.apply(&mut finest, trial.peak.position);

    let plain = |problem: Problem| Problem {
        leeway: Leeway::NONE,
        curve: Curve { blur: 0.0, ..problem.curve },
        ..problem
    };
    let is_plain = window.is_fixed
        || *agreement == Agreement::Follows
            && window.binning != Binning::Comb
            && trial.problem.leeway == Leeway::USUAL;
    let (mut problem, edges) =
        if is_plain { (plain(trial.problem), &*finest) } else { (trial.problem, smooth) };
    let mut start = trial.point.parameters;
    // The area of a peak beyond the range would rest on nothing.
    for extra in (1..4).filter(|&extra| (extra + 1) as f64 * trial.peak.position > ends(edges)[1]) {
        (problem.free[AREA + extra], start[AREA + extra]) = (false, 0.0);
    }
    let (point, converged) = problem.minimise(start, edges, TOLERANCE);
    let errors = match is_plain {
        true => Errors::new(&problem, &point, edges, spectrum.is_weighted).filter(|_| converged),
        false => Some(Errors::from_scatter(&problem, &point, edges)),
    };
    let errors = errors.ok_or(Reason::NoMinimum)?;
    let peak_and_width = errors.shape();
    let [position, width] = [0, 1].map(|i| peak_and_width[i].value);
    // From a flank alone, only fixed parameters can say where the peak is.
    let [first, last] = ends(&finest).map(|x| x - problem.curve.origin);
    if !(first < position && position < last) && problem.free[..AREA].iter().all(|&free| free) {
        return Err(Reason::NoMaximum);
    }
    let goodness = goodness(&plain(problem), &point.parameters, &finest, width);
    let reason = if *agreement == Agreement::TopOnly
        || *agreement == Agreement::Misses && goodness.p_value < LEAST_P_VALUE
    {
        Reason::Misfit
    } else if goodness.ndf == 0 {
        Reason::Untested
    } else if signal.may_be_threshold {
        Reason::MaybeThreshold
    } else if choice.other_odds * CLEAR_ODDS.powi(2) > 1.0 {
        Reason::Ambiguous
    } else {
        Reason::Good
    };
    // Two ranges give two results, each half their difference from the middle. And a range that was chosen on the same
    // data scatters the peak by about its statistical error again.
    let scatter = if window.is_fixed { 0.0 } else { errors.estimate(&peak_and_width[0]).error };
    let shift = peak_of_top(signal) - (problem.curve.origin + position);
    Ok(Report {
        errors,
        curve: problem.curve,
        unit: spectrum.unit,
        polarity: window.polarity,
        weight: spectrum.weight * window.weights.typical,
        range: ends(&finest),
        entries: spectrum.weight * entries,
        goodness,
        reason,
        model_error: (0.25 * shift * shift + scatter * scatter + (SHAPE_ERROR * width).powi(2)).sqrt(),
    })
}

/// Where the curve peaks if it is fitted to the top alone, which depends least on its shape.
fn peak_of_top(Candidate { window, trial, .. }: &Candidate) -> f64 {
    let (mut problem, x, width) = (trial.problem, trial.peak.position, trial.peak.width);
    let top = covering(window.range_of(trial), x - REACH[0] * width, x + CORE[1] * width);
    problem.free[AREA + 1..].fill(false);
    if top.len() <= 1 + problem.count() || total(top).variance < FEW_ENTRIES {
        return x;
    }
    problem.curve.shape(&problem.minimise(trial.point.parameters, top, 0.02).0.parameters)[0]
}
