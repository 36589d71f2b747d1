//! Which of two candidates is the signal.
//!
//! A peak weighs its area times its xi, which is the strength of its tail. That is small for a pedestal, a tooth, a
//! saturation and other noise, and for the peak of two particles unless those are the more frequent.

use super::candidate::{Agreement, Candidate};
use crate::fit::data::bins::ends;
use crate::fit::search::Peak;
use crate::fit::tunables::*;
use crate::tables::constants::FWHM;

/// The odds that `new` is the signal rather than `old`.
pub fn odds(new: &Candidate, old: &Candidate) -> f64 {
    let (a, b) = (new.peak(), old.peak());
    let ratio = weight(new, old) / weight(old, new);
    if new.window.seen().is_within(&old.window.seen()) || a.is_within(&b) && b.is_within(&a) {
        // They are the same maximum, and a finer look may have described it better.
        let is_better = old.agreement == Agreement::TopOnly && new.agreement == Agreement::Follows;
        return if is_better && ratio > LEAST_TAIL { f64::INFINITY } else { 0.0 };
    }
    let is_lower = old.window.polarity.sign() * (a.position - b.position) < 0.0;
    let (lower, higher, prior) = if is_lower { (new, b, CLEAR_ODDS) } else { (old, a, 1.0 / CLEAR_ODDS) };
    // Three particles are wider still, but rarer than one.
    let is_single = has_whole_tail(lower) && lower.peak().area > higher.area;
    ratio * prior * if is_single { 1.0 } else { for_width(a.width / b.width) }
}

/// Whether a `peak` that is not yet fitted could come close to `old`. The search may have seen only half of its width.
pub fn has_a_chance(peak: Peak, old: &Candidate) -> bool {
    if peak.is_within(&old.window.seen()) {
        return old.agreement == Agreement::TopOnly;
    }
    let (area, width) = (4.0 * peak.area, 2.0 * peak.width);
    area * width / FWHM * for_width(width / old.peak().width) * CLEAR_ODDS.powi(2) > weight(old, old)
}

/// A tail counts for little if no curve has followed it, or if the `other` candidate explains the peak as its pedestal.
fn weight(candidate: &Candidate, other: &Candidate) -> f64 {
    let (peak, xi) = (candidate.peak(), candidate.trial.xi());
    let is_pedestal = other.agreement == Agreement::Follows
        && other.has_pedestal_at(peak.position)
        && other.peak().width < 2f64.sqrt() * peak.width;
    let trust = if is_pedestal || candidate.agreement == Agreement::TopOnly { LEAST_TAIL } else { 1.0 };
    trust * peak.area * xi.value.max(xi.error).min(peak.width / FWHM)
}

/// Noise is far narrower than the signal, so odds grow quickly with a `ratio` of widths that two particles cannot have.
fn for_width(ratio: f64) -> f64 {
    ((ratio / DOUBLE_WIDTH).max(1.0) * (ratio * DOUBLE_WIDTH).min(1.0)).powi(3)
}

fn has_whole_tail(Candidate { window, trial, agreement, .. }: &Candidate) -> bool {
    let reach = (ends(window.range_of(trial))[1] - trial.peak.position) / trial.peak.width;
    *agreement == Agreement::Follows && trial.tail() > CLEAR_TAIL && reach > REACH[1] - 0.5
}
