//! The last stage: a peak gets OK only if it proves to be the signal.
//!
//! 1. It must beat the plainer explanations of the same bins by likelihood: a Gaussian, a spectrum that falls from an
//!    edge, and a pedestal with a signal sunk in it. A margin is twice the gain in the log-likelihood over one of them.
//! 2. It must account for the spectrum: the data have a maximum there, and nothing large is left on either side.
//!
//! Each check gives a [`Finding`]. Where a plainer explanation plainly wins, the fit is refused with that as its reason.
//! A peak that only fails to win keeps its numbers, and is in doubt. What the caller vouches for is not asked again.

use super::data::{ENDLESS, Edge, ends, quantile, total};
use super::model::{AREA, PEDESTAL_AREA};
use super::search::Peak;
use super::select::{Agreement, Candidate, Choice, Trial};
use super::tunables::*;
use super::{Background, FitOptions, Parameter, Reason, Result};

/// The margins that prove a tail, and with few entries a rise. A true Gaussian or edge gives them in about 2% of fits.
const TAIL_MARGIN: f64 = 5.5;
const RISE_MARGIN: f64 = 2.0;
/// Where the far tail is missing, the range was free to favour the signal, and a tail takes this margin.
const FAR_MARGIN: f64 = 16.0;
const MANY_ENTRIES: f64 = 250.0;
/// The margin by which a pedestal with a sunk signal plainly wins.
const PLAIN_LOSS: f64 = -40.0;
/// The sum of up to 50 particles has an xi below this many sigma.
const HUMP_TAIL: f64 = 0.5;
/// With less than this share of the entries that the curve expects, the far tail is missing.
const MISSING: f64 = 0.4;
/// Data that set in above this share of the top have no maximum.
const AT_THE_TOP: f64 = 0.85;
/// From a FWHM above the peak on, so many times its area may be unexplained, as from showers or two particles.
const MOST_EXCESS: f64 = 0.2;
/// With so many times its area beyond it, a peak is only a ripple on the spectrum.
const RIPPLE: f64 = 5.0;
/// Another peak is a rival with this share of the signal's score, or with the second if it is a lower Landau peak.
const RIVAL: [f64; 2] = [0.4, 0.3];
/// A pedestal that the caller gave may have drifted, so a signal must peak so many sigmas beyond it.
const BEYOND_DRIFT: f64 = 1.2;

/// `Err` refuses the fit, and `Some` puts it in doubt.
type Finding = Result<Option<Reason>>;

fn finding([is_refused, is_in_doubt]: [bool; 2], refusal: Reason, doubt: Reason) -> Finding {
    if is_refused { Err(refusal) } else { Ok(is_in_doubt.then_some(doubt)) }
}

#[inline(never)]
pub fn audit(choice @ Choice { signal, .. }: &Choice) -> Finding {
    let options = &signal.window.options;
    let (peak, sign) = (signal.trial.peak, signal.window.polarity.sign());
    let (pedestal, entries) = (choice.pedestal_ahead(), total(signal.window.range_of(&signal.trial)).count);
    let is_full = total(&signal.window.spectrum.edges).variance > MANY_ENTRIES;
    let case = Case { choice, signal, pedestal, entries, tail: signal.trial.tail(), is_full };

    let is_given = options.pedestal.is_some() && signal.trial.pedestal().is_some();
    let is_chosen = options.mpv.value().is_some_and(|mpv| (sign * mpv - peak.position).abs() < peak.width);
    let [is_sought, is_open] = [!options.assumes_peak() && !is_given, !options.assumes_peak() && !is_chosen];
    let edge = if is_sought { case.against_an_edge()? } else { None };
    let gaussian =
        if is_sought && is_open && options.xi == Parameter::Free { case.against_a_gaussian()? } else { None };
    let sunk = if is_given || is_open { case.against_a_sunk_signal(is_given)? } else { None };
    let rest = if is_open { case.beside_the_rest(options)? } else { None };
    Ok(choice.has_two_pedestals.then_some(Reason::OtherPedestal).or(edge).or(gaussian).or(sunk).or(rest))
}

/// The chosen peak, with x mirrored so that its tail is on the right.
struct Case<'a> {
    choice: &'a Choice<'a>,
    signal: &'a Candidate<'a>,
    /// The mean and the sigma.
    pedestal: Option<[f64; 2]>,
    /// Those in the fitted range.
    entries: f64,
    /// xi over sigma.
    tail: f64,
    /// Whether the spectrum has enough entries to show any clean signal's rise.
    is_full: bool,
}

impl Case<'_> {
    /// Unless the data rise and fall, only the curve can show a maximum. That takes more if it starts high up.
    fn against_an_edge(&self) -> Finding {
        let Candidate { window, margins, .. } = self.signal;
        let is_hidden = margins.rise.min(margins.fall) < PROMINENCE;
        // The density of the lowest 0.1% to 0.8% of the entries.
        let (all, sign) = (&window.spectrum.edges, window.polarity.sign());
        let [first, next] = [0.001, 0.008].map(|share| quantile(all, 0.5 + sign * (share - 0.5)));
        let onset = 0.007 * total(all).count / window.weights.typical / (next - first).abs();
        let is_abrupt = onset > AT_THE_TOP * window.height();
        let is_unproven = is_abrupt || margins.start > 0.2 && margins.edge < EVIDENCE;
        let is_in_doubt = match self.entries < SPARSE_ENTRIES {
            true => margins.edge < RISE_MARGIN,
            false => margins.edge < 0.0 || is_hidden && is_unproven,
        };
        let is_refused = is_hidden && self.only_falls(is_abrupt) || self.is_fluctuation();
        finding([is_refused, is_in_doubt], Reason::NoMaximum, Reason::MaybeThreshold)
    }

    /// Whether an edge wins, or with many entries an edge or the flank of a Gaussian draws.
    fn only_falls(&self, is_abrupt: bool) -> bool {
        let Candidate { margins, agreement, .. } = self.signal;
        let (follows, has_no_rise) = (*agreement == Agreement::Follows, margins.rise < 0.0);
        let draws = margins.edge < RISE_MARGIN && (has_no_rise || follows || is_abrupt)
            || margins.gaussian < CHOICE_COST && (has_no_rise || !follows);
        let wins =
            margins.edge < -CHOICE_COST && follows || margins.is_symmetric && margins.rise < PROMINENCE;
        (wins || draws && self.is_full) && (self.pedestal.is_none() || !follows)
    }

    /// A faint maximum is chance if noise, or with many entries a Gaussian, could take up its fall.
    fn is_fluctuation(&self) -> bool {
        let Candidate { trial, margins, .. } = self.signal;
        let is_shapeless = trial.has_noise() || margins.gaussian < TAIL_MARGIN && self.is_full;
        is_shapeless && margins.rise < CLEAR && margins.edge < CHOICE_COST
    }

    /// Pick-up gives a pedestal a faint tail, but no far one. And pedestals lie at 0, where only a whole Landau tail and
    /// no other peak prove a signal. A peak that follows the true pedestal needs neither.
    fn against_a_gaussian(&self) -> Finding {
        let Candidate { trial, margins, agreement, .. } = self.signal;
        let is_gaussian = margins.gaussian < TAIL_MARGIN || margins.is_symmetric;
        let has_no_tail = self.tail < NO_TAIL && self.entries > FEW_ENTRIES && self.is_lowest();
        let is_pedestal =
            has_no_tail || margins.is_symmetric || trial.peak.position.abs() < 0.5 * trial.peak.width;

        let [data, _, expected] = self.entries_from(REACH[1], ENDLESS);
        let is_near = match self.entries < SPARSE_ENTRIES {
            true => margins.gaussian < FAR_MARGIN && self.is_lowest() && self.tail > CLEAR_TAIL,
            false => self.tail < FAINT_TAIL,
        };
        let is_faint = is_near && data + 1.0 < MISSING * expected;
        let clear = || self.choice.others.iter().filter(|other| other.is_clear);
        let is_true = |[mean, sigma]: [f64; 2]| mean.abs() < sigma || self.entries < SPARSE_ENTRIES;
        let is_next = self.pedestal.is_some_and(is_true) && !clear().any(|other| self.sides(&other.peak)[0]);
        let nearest = if self.tail < FAINT_TAIL { 1.0 } else { 0.6 };
        let is_at_zero = self.distance_from_zero() < if margins.start < 0.35 { nearest } else { 0.4 };
        let is_in_doubt = (is_gaussian || is_faint) && !is_next
            || is_at_zero && (!self.has_whole_tail() || clear().count() > 0);
        let is_refused = is_gaussian && is_pedestal && *agreement != Agreement::TopOnly;
        finding([is_refused, is_in_doubt], Reason::OnlyPedestal, Reason::MaybePedestal)
    }

    /// If the caller's pedestal `is_given` and in the curve, the signal must stand out of it.
    fn against_a_sunk_signal(&self, is_given: bool) -> Finding {
        let (trial, margin) = (&self.signal.trial, self.choice.sunk_margin.unwrap_or_default());
        let is_lost = self.pedestal.filter(|_| is_given).is_some_and(|[mean, sigma]| {
            let is_chance = trial.peak.area.powi(2) < EVIDENCE * trial.point.parameters[PEDESTAL_AREA];
            is_chance || trial.peak.position < mean + BEYOND_DRIFT * sigma
        });
        let is_refused = is_lost || margin < PLAIN_LOSS && self.tail < CLEAR_TAIL;
        finding([is_refused, margin < -EVIDENCE], Reason::InPedestal, Reason::MaybePedestal)
    }

    /// No other peak may be a rival, and the curve must explain what lies above. A peak that stands well beyond its own
    /// noise may have any tail.
    fn beside_the_rest(&self, options: &FitOptions) -> Finding {
        let (Candidate { trial, margins, .. }, is_single) = (self.signal, options.particles == 1);
        let has_rival = self.choice.others.iter().any(|other| {
            let [is_lower, is_higher] = self.sides(&other.peak);
            let least = RIVAL[usize::from(is_lower && other.is_landau && !self.has_whole_tail())];
            other.score > least && (is_lower || is_higher && is_single && !other.is_pile_up)
        });
        // The peaks of several particles merge unless they are a FWHM apart. Many make one hump with little tail, which
        // has neither a pedestal before it nor a second peak after it.
        let ([data, curve, _], area) = (self.entries_from(1.0, ENDLESS), trial.peak.area);
        let neighbours = trial.point.parameters[AREA + 1] + self.entries_from(-ENDLESS, -0.7)[0];
        let is_hump = neighbours < MOST_EXCESS * area && self.tail < HUMP_TAIL;
        if has_rival || !is_single && (self.distance_from_zero() < 1.0 || is_hump) {
            return Ok(Some(Reason::Ambiguous));
        }
        let stands_apart = self.distance_from_zero() > 1.5 && !self.is_lowest() && margins.edge > CHOICE_COST;
        let has_excess = data - curve > MOST_EXCESS * area + PROMINENCE * data.abs().sqrt() && !stands_apart;
        let is_ripple = !trial.has_noise() && self.entries_from(0.5, ENDLESS)[0] > RIPPLE * area;
        let is_all = is_single && options.background == Background::None;
        finding([is_ripple && is_all, has_excess && is_all], Reason::MinorPeak, Reason::Unexplained)
    }

    /// The entries `from` so many FWHM off the peak `to` so many: in the data, under the curve, and under its signal.
    fn entries_from(&self, from: f64, to: f64) -> [f64; 3] {
        let Candidate { window, trial, .. } = self.signal;
        let at = |fwhms: f64| (trial.peak.position + fwhms * trial.peak.width).clamp(-ENDLESS, ENDLESS);
        let [noise, signal] = trial.sums(&[from, to].map(|fwhms| Edge { x: at(fwhms), ..Edge::default() }));
        [window.entries(at(from), at(to)), noise + signal, signal]
    }

    /// Whether an `other` peak lies below the signal and is not its pedestal, and whether it lies above the signal.
    fn sides(&self, other: &Peak) -> [bool; 2] {
        let (own, x) = (self.signal.trial.peak, self.signal.window.polarity.sign() * other.position);
        let is_pedestal = self.pedestal.is_some_and(|[mean, sigma]| (x - mean).abs() < 2.0 * sigma);
        let apart = 0.5 * own.width.min(other.width);
        [x < own.position - apart && !is_pedestal, x > own.position + apart]
    }

    /// In FWHM, from 0 or from the pedestal.
    fn distance_from_zero(&self) -> f64 {
        let peak = self.signal.trial.peak;
        peak.position.abs().min(self.pedestal.map_or(ENDLESS, |[mean, _]| peak.position - mean)) / peak.width
    }

    /// Whether nothing lies below the signal.
    fn is_lowest(&self) -> bool {
        let [data, _, signal] = self.entries_from(-ENDLESS, -0.7);
        self.pedestal.is_none() && data - signal < NEGLIGIBLE * self.signal.trial.peak.area + 3.0
    }

    /// Whether the tail is Landau's in the range, and from there to the end of the data.
    fn has_whole_tail(&self) -> bool {
        let Candidate { window, trial: trial @ Trial { peak, .. }, .. } = self.signal;
        let [a, b] = ends(&window.spectrum.edges).map(|x| window.polarity.sign() * x - peak.position);
        let [data, _, expected] = self.entries_from(REACH[1], (a.max(b) / peak.width).max(REACH[1]));
        let is_far = (data - expected).abs() < 0.2 * expected + PROMINENCE * expected.sqrt();
        let is_measured = self.tail > CLEAR_TAIL || expected > FEW_ENTRIES;
        is_far && is_measured && window.reaches(trial) > WHOLE_TAIL
    }
}
