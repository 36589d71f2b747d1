//! The best description of one peak: its polarity, its curve and its range.

use super::Hypothesis::{self, *};
use super::{Margins, Trial, Window, pedestal};
use crate::fit::data::{bins, covering, ends, part, total};
use crate::fit::model::{AREA, MPV, PEDESTAL_AREA};
use crate::fit::search::Peak;
use crate::fit::tunables::*;
use crate::fit::{Background, Polarity, Reason, Result};

pub struct Candidate<'a> {
    pub window: Window<'a>,
    pub trial: Trial,
    pub agreement: Agreement,
    pub margins: Margins,
}

/// How well the curve describes the data.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Agreement {
    Follows,
    Misses,
    /// It could only be fitted to the rise and the top.
    TopOnly,
}

impl<'a> Candidate<'a> {
    #[inline(never)]
    pub fn new(mut window: Window<'a>) -> Result<Self> {
        let mut best = orient(&mut window)?;
        let (hypotheses, is_required) = hypotheses(&window, &best);
        let mut least = if window.holds_peak(&best) { best.cost } else { f64::INFINITY };
        for hypothesis in hypotheses {
            let trial = hypothesis.fit(&window)?;
            let cost = trial.cost + if trial.has_noise() { EVIDENCE } else { CHOICE_COST };
            if is_required || cost < least && window.holds_peak(&trial) && shows_its_noise(&window, &trial) {
                (best, least) = (trial, cost);
            }
        }
        let mut agreement = if window.is_followed(&best) { Agreement::Follows } else { Agreement::Misses };
        // A tail that is not Landau's at all can pull the curve off the maximum that the search saw.
        let (is_lost, misses) =
            (!window.holds_peak(&best), agreement == Agreement::Misses && !best.has_noise());
        if (is_lost || misses) && !window.is_fixed && !window.options.assumes_peak() && !is_required {
            let shift = |trial: &Trial| (trial.peak.position - window.peak.position).abs();
            let top = Top.fit(&window)?;
            if window.holds_peak(&top) && (is_lost || shift(&top) < shift(&best)) {
                (best, agreement) = (top, Agreement::TopOnly);
            }
        }
        veto(&window, &best).map_or(Ok(()), Err)?;
        Ok(Self { margins: Margins::new(&window, &best), window, trial: best, agreement })
    }

    /// The fitted peak, in the direction and the entries of the spectrum.
    pub fn peak(&self) -> Peak {
        self.window.outward(self.trial.peak)
    }
}

/// Turns the `window` to the better polarity, and gives the fit of the signal alone with it.
///
/// A pulse points to the longer side of the spectrum, which is the right one, and most often away from 0. Where both
/// agree, only a curve that follows the data far better can overrule them. A track's few hits show no tail.
#[inline(never)]
fn orient(window: &mut Window) -> Result<Trial> {
    let from_zero = Polarity::of(window.peak.position - window.zero);
    let is_track = window.options.assume_peak && window.peak.area < FEW_ENTRIES;
    let given = window.options.polarity.or(is_track.then_some(from_zero));
    window.turn(given.unwrap_or(Polarity::Positive));
    let first = Alone.fit(window)?;
    let is_skewed = window.density(0.5, REACH[1]) > 2.0 * window.density(-REACH[1], -0.5);
    if given.is_some() || is_skewed && first.tail() > FAINT_TAIL {
        return Ok(first);
    }
    window.turn(Polarity::Negative);
    let second = Alone.fit(window)?;
    let gain = first.cost - second.cost + first.rebate - second.rebate;
    let overrules = gain > EVIDENCE && window.holds_peak(&second) && window.is_followed(&second);
    if overrules || from_zero == Polarity::Negative && gain > 0.0 {
        return Ok(second);
    }
    window.turn(Polarity::Positive);
    Ok(first)
}

/// What to try besides the signal `alone`, and whether that must take its place.
fn hypotheses(window: &Window, alone: &Trial) -> (&'static [Hypothesis], bool) {
    let range = window.range_of(alone);
    // A good curve has a deviance of about 1 for each bin with entries, and of 2/3 if they share them.
    let expected = bins(range).map(|bin| bin.variance.min(1.0)).sum::<f64>() * 2.0 / 3.0;
    let left_out = total(&window.edges).variance - total(range).variance;
    let is_good = left_out.max(alone.point.deviance - expected) < CHOICE_COST && window.holds_peak(alone);
    let known = window.options.pedestal.filter(|_| window.options.background == Background::None);
    // How many sigmas the peak lies beyond the caller's pedestal.
    match known.map(|[mean, sigma]| (window.peak.position - window.polarity.sign() * mean) / sigma) {
        Some(-1.5..1.5) => (&[OnFlank], true),
        Some(1.5..6.0) => (&[BesidePedestal], true),
        _ if window.is_fixed || is_good => (&[], false),
        _ if !window.may_add_noise() => (&[Rough], false),
        Some(_) => (&[Rough, OnFallingNoise], false),
        None => (&[Rough, OnFallingNoise, BesidePedestal], false),
    }
}

/// Whether the range shows the curve's noise apart from the signal, and that noise has enough entries under the rise to
/// move the peak. Only its own left flank shows that a pedestal is a Gaussian.
pub fn shows_its_noise(window: &Window, trial: &Trial) -> bool {
    let (range, Peak { position, width, area }) = (window.range_of(trial), trial.peak);
    let rise = covering(&window.edges, position - REACH[0] * width, position);
    let ([noise, signal], [under, _]) = (trial.sums(part(range, 0, 1)), trial.sums(rise));
    let is_apart = trial.pedestal().map_or(noise > 2.0 * signal, |own @ [mean, sigma]| {
        let is_whole = ends(range)[0] < mean - 1.4 * sigma && position > mean + SEPARATION * sigma;
        is_whole && pedestal::is_plausible(window, own, trial.point.parameters[PEDESTAL_AREA], trial.peak)
    });
    !trial.has_noise() || is_apart && under > 0.2 * area.sqrt()
}

/// Why the `trial` is no measurement of a peak.
fn veto(window @ Window { options, .. }: &Window, trial: &Trial) -> Option<Reason> {
    let (edges, problem, p) = (window.measured(trial), &trial.problem, &trial.point.parameters);
    let entries = total(edges).count - window.weights.floor * total(edges).width;
    let least = if options.assume_peak { problem.count() as f64 + 1.0 } else { LEAST_ENTRIES };
    let step = window.spectrum.resolution(window.outward(trial.peak).position);
    let is_at_bound = |i: usize| p[i] >= problem.most[i] || i == MPV && p[i] <= problem.least[i];
    let is_flank = !options.assumes_peak() && options.pedestal.is_none() && !window.holds_peak(trial);
    // A curve that is far wider than what the search saw has found another peak, which has its own window.
    let is_other =
        trial.peak.width > 3.0 * window.peak.width && window.peak.area > FEW_ENTRIES && !window.is_fixed;
    let vetoes = [
        (entries < least - 0.5, Reason::TooFewEntries),
        (edges.len() <= 1 + problem.count() || trial.peak.width <= step, Reason::CoarseBins),
        (is_flank || is_other || (0..=AREA).any(|i| problem.free[i] && is_at_bound(i)), Reason::NoMaximum),
    ];
    vetoes.into_iter().find_map(|(holds, reason)| holds.then_some(reason))
}
