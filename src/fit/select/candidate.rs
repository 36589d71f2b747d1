//! The best description of one peak: its polarity, its curve and its range.

use super::curves::Curves;
use super::maximum::Maximum;
use super::range::Trial;
use super::window::Window;
use super::{maximum, noise, polarity};
use crate::fit::data::Spectrum;
use crate::fit::data::bins::{bins, covering, ends, total};
use crate::fit::model::curve::PEDESTAL_AREA;
use crate::fit::model::start::GAUSSIAN_FWHM;
use crate::fit::search::Peak;
use crate::fit::solve::leeway::Leeway;
use crate::fit::tunables::*;
use crate::fit::{Background, FitOptions, Parameter, Reason};

pub struct Candidate {
    pub window: Window,
    pub trial: Trial,
    pub agreement: Agreement,
    /// Whether a spectrum that falls from a threshold describes the data as well.
    pub may_be_threshold: bool,
    /// The mean and the sigma of a pedestal that some curve has found beside the signal.
    pedestal: Option<[f64; 2]>,
}

/// How well the curve describes the data.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Agreement {
    Follows,
    Misses,
    /// It could only be fitted to the rise and the top.
    TopOnly,
}

impl Candidate {
    pub fn new(spectrum: &Spectrum, options: &FitOptions, peak: Peak) -> Result<Self, Reason> {
        let mut window = Window::new(spectrum, options, peak)?;
        let (mut trial, mut pedestal) = (polarity::orient(&mut window, spectrum, options)?, None);
        if !window.is_fixed && is_troubled(&window, &trial) {
            if !options.assumes_peak() && maximum::is_featureless(&window, &trial) {
                return Err(Reason::NoMaximum);
            }
            pedestal = improve(Curves { window: &window, options }, &mut trial)?;
        }
        if let Some([position, sigma]) = trial.pedestal().filter(|_| trial.peak.position > window.at(0.5)) {
            // The peak was a pedestal, and the signal on its flank needs a window of its own.
            let pedestal =
                Peak { position, width: GAUSSIAN_FWHM * sigma, area: trial.point.parameters[PEDESTAL_AREA] };
            let polarity = window.polarity;
            window = Window::new(spectrum, options, window.outward(trial.peak))?;
            window.turn(polarity);
            trial = Curves { window: &window, options }.beside(pedestal)?;
        }
        let curves = Curves { window: &window, options };
        let maximum = if options.assumes_peak() { Maximum::Shown } else { maximum::judge(&window, &trial) };
        let top = if options.assumes_peak() { None } else { top_instead(curves, &trial, maximum)? };
        let agreement = match top {
            Some(_) => Agreement::TopOnly,
            None if window.is_followed(&trial) => Agreement::Follows,
            None => Agreement::Misses,
        };
        Ok(Self {
            window,
            trial: top.unwrap_or(trial),
            agreement,
            may_be_threshold: maximum == Maximum::Doubtful,
            pedestal: trial.pedestal().or(pedestal),
        })
    }

    /// The fitted peak, in the direction and the entries of the spectrum.
    pub fn peak(&self) -> Peak {
        self.window.outward(self.trial.peak)
    }

    /// Whether it has a pedestal at that `x` of the spectrum.
    pub fn has_pedestal_at(&self, x: f64) -> bool {
        self.pedestal.is_some_and(|[mean, sigma]| (self.window.polarity.sign() * x - mean).abs() < sigma)
    }
}

/// Whether another curve could be cheaper than the signal `alone`.
fn is_troubled(window: &Window, alone: &Trial) -> bool {
    let (range, [start, end]) = (window.range_of(alone), ends(&window.edges));
    let ([lo, hi], first) = (ends(range), bins(range).next().unwrap_or_default());
    let left_out =
        |from: f64, to: f64| if from < to { total(covering(&window.edges, from, to)).variance } else { 0.0 };
    // What lies beyond an empty valley does not matter.
    let is_apart =
        lo < window.at(-2.0 * REACH[0]) && first.count < NEGLIGIBLE * window.height() * first.width;
    let unexplained = left_out(hi, end) + if is_apart { 0.0 } else { left_out(start, lo) };
    // A good curve has a deviance of about 1 for each bin with entries, and of 2/3 if they share them.
    let expected = bins(range).map(|bin| bin.variance.min(1.0)).sum::<f64>() * 2.0 / 3.0;
    let may_be_sunk = alone.tail() < CLEAR_TAIL && alone.peak.area * NEGLIGIBLE > FEW_ENTRIES;
    unexplained > CHOICE_COST
        || alone.point.deviance > expected + CHOICE_COST
        || !window.holds_peak(alone)
        || may_be_sunk
}

/// Makes `best` the cheapest curve. Gives the pedestal that was seen on the way.
fn improve(
    curves @ Curves { window, options }: Curves,
    best: &mut Trial,
) -> Result<Option<[f64; 2]>, Reason> {
    let may_add_noise = options.background == Background::None && options.sigma != Parameter::Fixed(0.0);
    let alone = *best;
    let mut noisy = noise::Noisy::default();
    let holds_peak = |trial: &Trial| window.holds_peak(trial);
    let is_sound = holds_peak(&alone) && window.is_followed(&alone) && !window.cuts_rise(&alone);
    if !is_sound || alone.tail() > NEGLIGIBLE {
        let has_tail = ends(window.range_of(&alone))[1] > window.at(1.0);
        let rough = if is_sound && has_tail { None } else { Some(curves.signal(Leeway::ROUGH)?) };
        if may_add_noise {
            noisy = noise::under(curves, &alone)?;
        }
        let rough =
            rough.as_ref().filter(|rough| rough.cost + CHOICE_COST < alone.cost || !holds_peak(&alone));
        let others = rough.into_iter().chain(&noisy.needed).filter(|trial| holds_peak(trial));
        *best = *others.min_by(|a, b| a.cost.total_cmp(&b.cost)).unwrap_or(&alone);
    }
    let has_its_pedestal = noisy.pedestal.is_some() && window.is_followed(best);
    let is_chosen = options.assume_peak || options.mpv != Parameter::Free && !curves.wants_beyond_peak();
    if may_add_noise && !has_its_pedestal && !is_chosen {
        let least_cost = best
            .cost
            .min(alone.cost - if alone.tail() < CLEAR_TAIL { 0.0 } else { 0.5 * CHOICE_COST })
            .min(noisy.least_cost.unwrap_or(best.cost));
        if let Some(on_flank) = noise::on_flank(curves, &alone, least_cost)? {
            *best = on_flank;
        }
    }
    Ok(noisy.pedestal)
}

/// The fit of the rise and the top alone, if the `trial` has lost the maximum that the spectrum shows. That happens
/// where the tail is not Landau's at all, and outweighs the rise.
///
/// # Errors
/// [`Reason::NoMaximum`] if neither has one.
#[inline(never)]
fn top_instead(
    curves @ Curves { window, .. }: Curves,
    trial: &Trial,
    maximum: Maximum,
) -> Result<Option<Trial>, Reason> {
    if maximum == Maximum::Missing {
        let top = if !window.is_fixed && maximum::rises_and_falls(window, trial) {
            Some(curves.top()?)
        } else {
            None
        };
        return top.filter(|top| window.holds_peak(top)).map(Some).ok_or(Reason::NoMaximum);
    }
    let shift = |trial: &Trial| (trial.peak.position - window.peak.position).abs() / window.peak.width;
    let is_astray = shift(trial) > 0.5 * SEARCH_ERROR && !window.is_followed(trial);
    let is_half_gaussian = trial.tail() < 0.5 * LEAST_TAIL
        && !trial.has_noise()
        && window.cuts_rise(trial)
        && window.density(-REACH[1], -1.0) < NEGLIGIBLE * window.height();
    let top = if !window.is_fixed && (is_astray || is_half_gaussian) { Some(curves.top()?) } else { None };
    Ok(top.filter(|top| window.holds_peak(top) && (is_half_gaussian || shift(top) < 0.5 * shift(trial))))
}
