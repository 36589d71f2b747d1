//! Chooses the signal among the peaks of a spectrum.
//!
//! Each of the [`proposals`] gets a [`window`] of bins. The [`hypotheses`] are fitted to it, each over its own [`range`].
//! The cheapest makes it a [`candidate`], unless that is vetoed, and is compared with [`plainer`] shapes. The [`ranking`]
//! takes one of the candidates, and the audit then decides whether that can be trusted.
//!
//! Stages that hold several fits are never inlined, so that their stack frames do not add up.

mod candidate;
mod hypotheses;
pub mod pedestal;
mod plainer;
mod proposals;
mod range;
mod ranking;
mod window;

use super::data::Spectrum;
use super::model::{AREA, PEDESTAL_AREA};
use super::tunables::*;
use super::{FitOptions, List, Pedestal, Reason, Result};
pub use {candidate::Agreement, candidate::Candidate, range::Trial};
use {hypotheses::Hypothesis, plainer::Margins, ranking::Entry, window::Window};

pub struct Choice<'a> {
    pub signal: Candidate<'a>,
    /// The caller's pedestal or else the data's, and whether the data's lies beyond a sigma of the caller's.
    pub pedestal: Option<Pedestal>,
    pub has_two_pedestals: bool,
    /// The other peaks that were fitted, from the best down. Their scores are relative to the signal's.
    pub others: List<Entry>,
    /// The margin of the signal over a pedestal with a signal sunk in it, if that describes the data.
    pub sunk_margin: Option<f64>,
}

#[inline(never)]
pub fn choose<'a>(spectrum: &'a Spectrum, options: &FitOptions) -> Result<Choice<'a>> {
    let peaks = proposals::proposals(spectrum, options)?;
    let (single, zero) =
        (FitOptions { particles: 1, ..*options }, options.pedestal.map_or(0.0, |[mean, _]| mean));
    let (mut candidates, mut entries, mut first_veto) =
        (List::with_room(2)?, List::<Entry>::with_room(2)?, None);
    for found in peaks.iter().take(MOST_CANDIDATES) {
        // A doubtful maximum on one that was already fitted is a fluctuation of that.
        if !found.is_clear && entries.iter().any(|known| found.peak.is_within(&known.peak)) {
            continue;
        }
        match Window::new(spectrum, single, found.peak, zero).and_then(Candidate::new) {
            Ok(new) => {
                entries.push(Entry::new(&new, candidates.len(), found.is_clear)).and(candidates.push(new))?
            }
            Err(Reason::OutOfMemory) => return Err(Reason::OutOfMemory),
            Err(reason) => first_veto = first_veto.or(Some(reason)),
        }
    }
    let mut others = ranking::ranked(entries, options, zero)?;
    let best = others.first().copied().unwrap_or_default();
    let is_coarse = |&veto: &Reason| veto == Reason::NoMaximum && proposals::is_unresolved(spectrum);
    let refusal = || first_veto.filter(|veto| !is_coarse(veto)).unwrap_or(Reason::CoarseBins);
    let signal = candidates.take(best.index).ok_or_else(refusal)?;
    others.retain(|other| !(other.peak.is_within(&best.peak) && best.peak.is_within(&other.peak)));
    others.iter_mut().for_each(|other| other.score /= best.score);

    let seen = pedestal::of(&signal, &peaks, &others);
    let given = options.pedestal.map(|[position, sigma]| Pedestal {
        position,
        error: 0.0,
        sigma,
        area_in_curve: 0.0,
    });
    let has_two_pedestals =
        given.zip(seen).is_some_and(|(a, b)| (a.position - b.position).abs() > a.sigma + 3.0 * b.error);
    let options = FitOptions { polarity: Some(signal.window.polarity), ..*options };
    let is_bare = signal.window.may_add_noise() && !options.assume_peak;
    let mut choice =
        Choice { signal, pedestal: given.or(seen), has_two_pedestals, others, sunk_margin: None };
    if options.particles > 1 {
        let zero = choice.pedestal_ahead().map_or(0.0, |[mean, _]| best.sign * mean);
        choice.signal = Candidate::new(Window::new(spectrum, options, best.peak, zero)?)?;
    } else if is_bare && choice.pedestal_ahead().is_none() {
        choice.look_at_the_flank()?;
    }
    Ok(choice)
}

impl Choice<'_> {
    /// The mean and the sigma of the pedestal, with x mirrored so that the tail is on the right.
    pub fn pedestal_ahead(&self) -> Option<[f64; 2]> {
        let sign = self.signal.window.polarity.sign();
        self.signal.trial.pedestal().or(self.pedestal.map(|found| [sign * found.position, found.sigma]))
    }

    /// The best of the other peaks that is beyond doubt, lies apart from the signal and is not its pedestal.
    pub fn other_peak(&self) -> Option<f64> {
        let (own, sign) = (self.signal.peak(), self.signal.window.polarity.sign());
        let is_at = |x: f64, [mean, sigma]: [f64; 2]| (sign * x - mean).abs() < 2.0 * sigma;
        let clear = self.others.iter().filter(|other| other.is_clear).map(|other| other.peak);
        let apart = clear.filter(|peak| !peak.is_within(&own) && !own.is_within(peak));
        apart.map(|peak| peak.position).find(|&x| !self.pedestal_ahead().is_some_and(|at| is_at(x, at)))
    }

    /// Takes the signal's peak for a pedestal. If its flank then has a signal that stands out, or that the caller's mpv
    /// points to, that is the signal. Otherwise it may be sunk.
    #[inline(never)]
    fn look_at_the_flank(&mut self) -> Result<()> {
        let Candidate { window, trial, margins, agreement } = &mut self.signal;
        // A plain tail hides no sunk signal, and a cost of less than 1 a bin leaves another curve nothing to gain.
        let is_plain = trial.tail() >= MOST_SUNK_TAIL && trial.cost < window.range_of(trial).len() as f64;
        if is_plain && window.options.mpv.value().is_none() {
            return Ok(());
        }
        let flank = Hypothesis::OnFlank.fit(window)?;
        let (p, peak) = (&flank.point.parameters, window.outward(flank.peak));
        let stands_out = flank.cost + EVIDENCE < trial.cost
            && p[AREA] > SUNK_SHARE * p[PEDESTAL_AREA]
            && candidate::shows_its_noise(window, &flank)
            && !self.others.iter().any(|other| other.peak.is_within(&peak));
        let is_beyond = |mpv: f64| window.polarity.sign() * mpv > window.at(0.5);
        let is_wanted = window.options.mpv.value().map_or(stands_out, is_beyond);
        let is_signal = flank.tail() > FAINT_TAIL && window.holds_peak(&flank) && window.is_followed(&flank);
        if is_wanted && is_signal && flank.cost < trial.cost {
            (*margins, *trial, *agreement) = (Margins::new(window, &flank), flank, Agreement::Follows);
        } else if trial.tail() < MOST_SUNK_TAIL {
            self.sunk_margin = plainer::over_sunk(window, trial, &flank)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests;
