//! Whether a peak is a maximum of the spectrum, and not the start of one that is flat or falls from a threshold.

use super::range::{TOLERANCE, Trial};
use super::window::Window;
use crate::fit::data::Binning;
use crate::fit::data::bins::*;
use crate::fit::model::curve::exponential;
use crate::fit::model::start::{STEEPEST, Start};
use crate::fit::solve::leeway::Leeway;
use crate::fit::solve::minimise::Problem;
use crate::fit::tunables::*;
use crate::math;

const WHOLE: [usize; 2] = [0, usize::MAX];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Maximum {
    Shown,
    /// A threshold would do as well.
    Doubtful,
    Missing,
}

/// The bins themselves may show the maximum. With few entries or a threshold they do not, and the curve has to.
#[inline(never)]
pub fn judge(window: &Window, trial: &Trial) -> Maximum {
    match (trial.has_noise(), trial.pedestal()) {
        _ if !window.holds_peak(trial) => Maximum::Missing,
        (_, Some(_)) => Maximum::Shown,
        (true, None) if has_valleys(window) => Maximum::Shown,
        (true, None) => Maximum::Missing,
        (false, None) if rises_and_falls(window, trial) => Maximum::Shown,
        (false, None) => against_falling(window, trial),
    }
}

/// Whether the top is significantly above the first bin past the threshold, or the first of the range, and above one
/// that follows it.
pub fn rises_and_falls(window: &Window, trial: &Trial) -> bool {
    let rises =
        |range| bins(before_top(window, range)).next().is_some_and(|bin| depth(window, bin) > PROMINENCE);
    (rises(WHOLE) || rises(trial.range)) && falls(window)
}

/// Whether the signal shows above its background, if only by a little.
fn has_valleys(window: &Window) -> bool {
    bins(before_top(window, WHOLE)).any(|bin| depth(window, bin) > 0.5 * PROMINENCE) && falls(window)
}

fn before_top(window: &Window, range: [usize; 2]) -> &[Edge] {
    let edges = past_cuts(window, range);
    part(edges, 0, at_or_below(edges, window.peak.position))
}

fn falls(window: &Window) -> bool {
    let after = part(&window.edges, at_or_above(&window.edges, window.peak.position), usize::MAX);
    bins(after).any(|bin| depth(window, bin) > PROMINENCE)
}

/// By how many standard deviations `bin` lies below the highest one at the peak.
fn depth(window: &Window, bin: Bin) -> f64 {
    let at_peak = bins(covering(&window.edges, window.at(-0.5 * CORE[0]), window.at(0.5 * CORE[0])));
    let top = at_peak.max_by(|a, b| (a.count / a.width).total_cmp(&(b.count / b.width))).unwrap_or_default();
    let ratio = bin.width / top.width;
    let variance = bin.variance + ratio * ratio * (top.variance + (MODEL_ERROR * top.count).powi(2));
    (ratio * top.count - bin.count) / variance.sqrt()
}

/// Compares the curve with those that only fall: an exponential, and the signal's own right flank.
///
/// The Landau distribution rises almost as steeply as at a threshold. So a curve that follows the spectrum from where
/// that is empty gets the benefit of the doubt, and the others pay for their cut. Any other curve has to prove its
/// peak, as far as its entries can.
fn against_falling(window: &Window, trial: &Trial) -> Maximum {
    let (edges, range, inner) = (&window.edges, window.range_of(trial), past_cuts(window, trial.range));
    let top = at_or_below(edges, trial.peak.position);
    // A spectrum whose very first bin is the highest may have its maximum anywhere in that.
    if window.binning == Binning::Plain && top > 0 && total(part(edges, 0, top)).is_empty() {
        let mut from_top = bins(part(edges, top, top + 2)).map(|bin| bin.count / bin.width);
        if from_top.next() > from_top.next() {
            return Maximum::Missing;
        }
    }
    let (entries, fits) = (total(range).variance, window.is_followed(trial));
    let is_whole = fits
        && total(part(edges, 0, trial.range[0].max(1))).variance < 1.0 + 0.5 * NEGLIGIBLE * entries
        && (trial.range[0] == 0 || trial.peak.position - ends(range)[0] > 0.5 * trial.peak.width);

    let problem =
        Problem { leeway: if fits { Leeway::USUAL } else { trial.problem.leeway }, ..trial.problem };
    let again = problem.minimise(trial.point.parameters, inner, TOLERANCE).0;
    let margin = 0.5 * CORE[0] * trial.peak.width.min(window.peak.width);
    let is_flank = problem.curve.shape(&again.parameters)[0] < ends(inner)[0] + margin;
    let falling = exponential_deviance(window, problem.leeway, inner);
    let falling = if is_flank { falling.min(again.deviance) } else { falling };
    let has_few = entries < FEW_ENTRIES;
    let (gain, least, sure) = if is_whole {
        let own = problem.at(trial.point.parameters, window.measured(trial)).deviance;
        (falling - own, -EVIDENCE, if has_few { -EVIDENCE } else { -0.5 * CHOICE_COST })
    } else {
        let least = EVIDENCE * (0.5 * entries / FEW_ENTRIES).min(1.0);
        (falling - again.deviance, least, if has_few { least } else { 2.0 * least })
    };
    match gain {
        _ if gain > sure => Maximum::Shown,
        _ if gain > least => Maximum::Doubtful,
        _ => Maximum::Missing,
    }
}

/// Whether an exponential, flat or not, describes the whole window, and far better than the `trial` with its two cuts.
#[inline(never)]
pub fn is_featureless(window: &Window, trial: &Trial) -> bool {
    let inner = past_cuts(window, WHOLE);
    let deviance = exponential_deviance(window, Leeway::USUAL, inner);
    deviance < inner.len() as f64 + EVIDENCE && deviance + 2.0 * CHOICE_COST + EVIDENCE < trial.cost
}

/// The `range` of the window, as far as it lies between the places where the spectrum sets in and ends. A threshold or
/// a cut may fall inside the bins there, and so blurs one, or two that share their entries.
fn past_cuts(window: &Window, range: [usize; 2]) -> &[Edge] {
    let (edges, blur) = (&window.edges, if window.binning == Binning::Plain { 1 } else { 2 });
    let is_below = |share: f64| {
        move |bin: &Bin| bin.count < share * (window.height() + window.weights.floor) * bin.width
    };
    let before = bins(edges).take_while(is_below(NEGLIGIBLE)).count();
    let after = bins(edges).rev().take_while(|bin| bin.is_empty()).count();
    let first = before + if bins(edges).next().as_ref().is_some_and(is_below(0.5)) { blur } else { 1 };
    let last = edges.len().saturating_sub(1 + after + if after > 0 { blur } else { 1 });
    part(edges, first.max(range[0]), last.min(range[1]))
}

fn exponential_deviance(window: &Window, leeway: Leeway, edges: &[Edge]) -> f64 {
    let (all, [lo, hi], floor) = (total(edges), ends(edges), window.weights.floor);
    let (half, steepest) = (0.5 * all.width, STEEPEST / window.peak.width);
    let [left, right] = [lo, hi - half].map(|from| total(covering(edges, from, from + half)).count.max(0.5));
    let slope = math::log(right / left) / half;
    let level = (all.count - floor * all.width).max(1.0) / exponential(slope, half, half).0;
    let start = Start::empty(window.peak, floor).on_background(lo, [level, slope], [-steepest, steepest]);
    Problem { leeway, ..start.problem }.minimise(start.parameters, edges, TOLERANCE).0.deviance
}
