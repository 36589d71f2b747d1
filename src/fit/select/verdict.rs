//! Whether a fitted candidate is a signal at all.

use super::candidate::{Agreement, Candidate};
use super::pedestal::is_pedestal;
use crate::fit::data::Spectrum;
use crate::fit::data::bins::{ENDLESS, ends, total};
use crate::fit::model::curve::{AREA, MPV};
use crate::fit::solve::leeway::Leeway;
use crate::fit::tunables::{LEAST_EXPLAINED, REACH};
use crate::fit::{Background, FitOptions, Parameter, Reason};

/// Twice as many entries as a signal has parameters. Fewer cannot tell a peak from chance.
pub const LEAST_ENTRIES: f64 = 8.0;

#[inline(never)]
pub fn check(candidate: &Candidate, spectrum: &Spectrum, options: &FitOptions) -> Result<(), Reason> {
    let refuse_if = |fails: bool, reason: Reason| if fails { Err(reason) } else { Ok(()) };
    let (Candidate { window, trial, .. }, peak) = (candidate, candidate.peak());
    let (edges, problem, p) = (window.measured(trial), &trial.problem, &trial.point.parameters);

    let entries = total(edges).count - window.weights.floor * total(edges).width;
    let least = if options.assume_peak { problem.count() as f64 + 1.0 } else { LEAST_ENTRIES };
    refuse_if(entries < least - 0.5, Reason::TooFewEntries)?;
    let is_resolved = edges.len() > 1 + problem.count() && peak.width > spectrum.resolution(peak.position);
    refuse_if(!is_resolved, Reason::CoarseBins)?;
    let has_run_away =
        |i: usize| problem.free[i] && (p[i] >= problem.most[i] || i == MPV && p[i] <= problem.least[i]);
    refuse_if((0..=AREA).any(has_run_away), Reason::NoMaximum)?;

    if options.assumes_peak()
        || options.mpv.value().is_some_and(|mpv| (mpv - peak.position).abs() < 0.5 * peak.width)
    {
        return Ok(());
    }
    // A curve that has no tail, but shows only a flank or misses the data, has not even found a pedestal.
    let is_whole = ends(edges)[0] < trial.peak.position - 0.5 * REACH[0] * peak.width;
    let is_followed = candidate.agreement == Agreement::Follows || problem.leeway == Leeway::USUAL;
    let reason = if is_whole && is_followed { Reason::OnlyPedestal } else { Reason::NoMaximum };
    refuse_if(options.xi == Parameter::Free && is_pedestal(candidate, spectrum), reason)?;

    // Noise may lie below a signal in any amount, but what lies beyond it is mostly its own tail, or a background.
    let [near, far] = [trial.peak.position + 0.5 * peak.width, ENDLESS].map(|x| window.polarity.sign() * x);
    let beyond = spectrum.between(near.min(far), near.max(far)).count;
    let has_background = trial.has_noise() && candidate.agreement == Agreement::Follows;
    let least = LEAST_EXPLAINED * if has_background { LEAST_EXPLAINED } else { 1.0 } * beyond;
    let is_free = options.mpv == Parameter::Free && options.background == Background::None;
    refuse_if(is_free && peak.area < least, Reason::MinorPeak)
}
