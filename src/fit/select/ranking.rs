//! Which of several peaks is the signal.
//!
//! Noise, pedestals, cross-talk and saturation all make narrower peaks than a particle does. So a peak's score is its
//! width, divided by [`FLAW`] for each sign that it is something else.

use super::{Agreement, Candidate};
use crate::fit::data::sort;
use crate::fit::search::Peak;
use crate::fit::tunables::*;
use crate::fit::{FitOptions, List, Result};

const FLAW: f64 = 3.0;
/// Two particles peak so many times as far from the pedestal as one, and three so many: n·(1 + ln n·xi/mpv).
const MULTIPLES: [core::ops::Range<f64>; 2] = [1.9..2.5, 2.9..3.9];
/// The peak of two particles is at most so many times as wide as that of one. Noise is narrower by more.
const DOUBLE_WIDTH: f64 = 2.4;
/// The caller's mpv is taken to be right to about so many FWHM.
const MPV_ERROR: f64 = 0.3;

/// What the ranking knows of a candidate.
#[derive(Clone, Copy, Default)]
pub struct Entry {
    pub index: usize,
    pub peak: Peak,
    pub score: f64,
    /// Its polarity.
    pub sign: f64,
    /// The mean and the sigma of the pedestal in its curve, if that follows the data.
    pedestal: Option<[f64; 2]>,
    /// Whether the search saw it beyond doubt.
    pub is_clear: bool,
    /// Whether it beats a Gaussian, and a spectrum that falls from an edge.
    has_tail: bool,
    has_rise: bool,
    /// Whether that tail is plain, and whether it is also Landau's as far as it is fitted.
    pub has_clear_tail: bool,
    pub is_landau: bool,
    /// Whether it lies where two or three particles of a lower peak do, or is a blur of narrower peaks.
    pub is_pile_up: bool,
}

impl Entry {
    pub fn new(candidate: &Candidate, index: usize, is_clear: bool) -> Self {
        let Candidate { window, trial, margins, agreement } = candidate;
        let (has_tail, follows) = (
            margins.gaussian > CHOICE_COST && !margins.is_symmetric && trial.tail() > NO_TAIL,
            *agreement == Agreement::Follows,
        );
        Self {
            peak: candidate.peak(),
            sign: window.polarity.sign(),
            pedestal: trial.pedestal().filter(|_| follows),
            has_rise: margins.edge > CHOICE_COST,
            has_clear_tail: has_tail && trial.tail() > CLEAR_TAIL,
            is_landau: follows && trial.tail() > CLEAR_TAIL && window.reaches(trial) > WHOLE_TAIL,
            index,
            is_clear,
            has_tail,
            ..Self::default()
        }
    }

    /// The entry with its score among `all`. Without a pedestal, `zero` is 0.
    fn scored(self, all: &[Self], options: &FitOptions, zero: f64) -> Self {
        let Peak { position, width, area } = self.peak;
        let lower = || {
            all.iter()
                .filter(|one| self.sign * (position - one.peak.position) > 0.6 * width.min(one.peak.width))
        };
        let is_beyond = |one: Peak, pedestal: f64| (one.position - pedestal).abs() > one.width;
        let singles = || {
            lower()
                .filter(|one| one.has_tail && one.has_rise && is_beyond(one.peak, zero))
                .map(|one| one.peak)
        };
        let is_multiple = |one: Peak, pedestal: f64| {
            let n = (position - pedestal) / (one.position - pedestal);
            let is_in_place = MULTIPLES.iter().any(|place| place.contains(&n)) && is_beyond(one, pedestal);
            let is_expected = options.particles > 1 && n > MULTIPLES[0].start && is_beyond(one, pedestal);
            (is_expected || is_in_place && n * one.width > 0.8 * width) && one.area > 0.3 * area
        };
        let pedestals = || lower().map(|pedestal| pedestal.peak.position).chain([zero]);
        let is_part = |part: Peak| {
            (part.position - position).abs().max(part.width) < 0.6 * width
                && part.area > FEW_ENTRIES.max(0.1 * area)
        };
        let pile_up = [
            singles().any(|one| pedestals().any(|pedestal| is_multiple(one, pedestal))),
            all.iter().any(|part| part.has_tail && part.is_clear && is_part(part.peak)),
        ];
        let is_near_zero = self.sign * (position - zero) < width;
        let is_second = singles().any(|one| one.area > area && DOUBLE_WIDTH * one.width > width);
        let own = [!self.is_clear, !self.has_tail, !self.has_rise, !self.is_landau, is_near_zero, is_second];

        // A caller who expects several particles, or gives an mpv, makes the signs of pile-up count thrice.
        let count = |flaws: &[bool]| flaws.iter().filter(|&&flaw| flaw).count() as i32;
        let flaws = count(&own)
            + count(&pile_up) * if options.particles > 1 || options.mpv.value().is_some() { 3 } else { 1 };
        let pull =
            options.mpv.value().map_or(0.0, |mpv| ((mpv - position) / (MPV_ERROR * width)).abs().min(1e9));
        Self {
            score: width / FLAW.powi(flaws) / (1.0 + pull * pull).powi(3),
            is_pile_up: count(&pile_up) > 0,
            ..self
        }
    }
}

/// The `entries` with their scores, from the best down.
pub fn ranked(entries: List<Entry>, options: &FitOptions, zero: f64) -> Result<List<Entry>> {
    // The tail of a pedestal is the signal beside it, if a curve with both follows the data.
    let explains = |other: &Entry, x: f64| {
        other.pedestal.is_some_and(|[mean, sigma]| (other.sign * x - mean).abs() < sigma)
    };
    let has_tail =
        |own: &Entry| own.has_tail && !entries.iter().any(|other| explains(other, own.peak.position));
    let all = List::of(entries.len(), entries.iter().map(|own| Entry { has_tail: has_tail(own), ..*own }))?;
    let mut list = List::of(all.len(), all.iter().map(|entry| entry.scored(&all, options, zero)))?;
    sort(&mut list, |entry| -entry.score).map(|()| list)
}
