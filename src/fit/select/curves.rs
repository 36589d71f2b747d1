//! The curves that are tried on a window.

use super::range::{Limits, TOLERANCE, Trial, settle};
use super::window::Window;
use crate::fit::data::bins::{at_or_above, at_or_below, covering};
use crate::fit::model::curve::{MPV, PEDESTAL};
use crate::fit::model::start::{GAUSSIAN_FWHM, STEEPEST, Start};
use crate::fit::search::Peak;
use crate::fit::solve::leeway::Leeway;
use crate::fit::solve::minimise::Problem;
use crate::fit::tunables::*;
use crate::fit::{FitOptions, Reason};
use crate::math;

#[derive(Clone, Copy)]
pub struct Curves<'a> {
    pub window: &'a Window,
    pub options: &'a FitOptions,
}

impl Curves<'_> {
    fn start(&self, peak: Peak) -> Result<Start, Reason> {
        let mut start =
            Start::signal(self.options, self.window.polarity.sign(), peak, self.window.weights.floor)?;
        start.problem.curve.blur = self.window.blur();
        Ok(start)
    }

    /// A curve whose peak is not the one that the search saw is in doubt, as if that had measured it roughly.
    fn settle(&self, start: Start, limits: Limits) -> Result<Trial, Reason> {
        let seen = self.window.peak;
        let doubt = |peak: &Peak| {
            let (shift, stretch) =
                ((peak.position - seen.position) / seen.width, math::log(peak.width / seen.width));
            f64::from(!self.options.assumes_peak()) * (shift.powi(2) + (0.5 * stretch).powi(2))
                / SEARCH_ERROR.powi(2)
        };
        settle(start, &self.window.edges, limits, &doubt)
    }

    fn fit(&self, start: Start) -> Result<Trial, Reason> {
        self.settle(start, self.window.limits(start.problem.count()))
    }

    /// Whether the caller's mpv lies on the right flank of the peak, or beyond.
    pub fn wants_beyond_peak(&self) -> bool {
        self.options.mpv.value().is_some_and(|mpv| self.window.polarity.sign() * mpv > self.window.at(0.5))
    }

    /// The curve that the options ask for.
    pub fn signal(&self, leeway: Leeway) -> Result<Trial, Reason> {
        let (window, mut start) = (self.window, self.start(self.window.peak)?);
        start.problem.leeway = leeway;
        let mut first = self.fit(start)?;
        let limits @ Limits { widest, .. } = window.limits(0);
        if window.peak.area < FEW_ENTRIES && first.range != widest {
            // Few entries are too far from linear for the choice of a cut to be sure.
            let uncut = self.settle(start, Limits { narrowest: widest, ..limits })?;
            first = if uncut.cost < first.cost { uncut } else { first };
        }
        if window.holds_peak(&first)
            && !window.cuts_rise(&first)
            && (!window.is_fixed || window.is_followed(&first))
        {
            return Ok(first);
        }
        // A poor start, or entries far from the peak, may have led it astray.
        let near = covering(&window.edges, window.at(-REACH[0]), window.at(REACH[1]));
        start.parameters = Problem { leeway: Leeway::ROUGH, ..start.problem }
            .minimise(start.parameters, near, TOLERANCE)
            .0
            .parameters;
        let second = self.fit(start)?;
        Ok(if second.cost < first.cost { second } else { first })
    }

    /// That curve through the rise and the top alone, for a peak whose tail is not Landau's at all.
    pub fn top(&self) -> Result<Trial, Reason> {
        let (window, mut start) = (self.window, self.start(self.window.peak)?);
        start.problem.leeway = Leeway::ROUGH;
        let first = at_or_below(&window.edges, window.at(-REACH[0]));
        let last =
            at_or_above(&window.edges, window.at(0.5 * CORE[1])).max(first + start.problem.count() + 1);
        let range = [first, last.min(window.edges.len().saturating_sub(1))];
        self.settle(start, Limits { widest: range, narrowest: range, ..window.limits(0) })
    }

    /// The signal on noise that falls exponentially, or is flat. That starts from the spectrum before the rise.
    #[inline(never)]
    pub fn on_falling_noise(&self) -> Result<Trial, Reason> {
        let (window, Peak { position, width, area }) = (self.window, self.window.peak);
        let [far, near] = [-1.0, -0.8].map(|from| window.density(from, from + 0.2).max(1e-3 * area / width));
        let slope = math::log(near / far) / (0.2 * width);
        let start = self.start(Peak { position, width, area })?;
        self.fit(start.on_background(window.at(-0.9), [far, slope], [-STEEPEST / width, 0.0]))
    }

    /// The signal beside a pedestal, which starts from the highest point before the rise.
    #[inline(never)]
    pub fn beside_pedestal(&self) -> Result<Trial, Reason> {
        let (window, width) = (self.window, 0.7 * self.window.peak.width);
        let places =
            (7..=18).map(|i| -0.1 * f64::from(i)).map(|at| (at, window.density(at - 0.05, at + 0.05)));
        let (at, height) = places.max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default();
        self.beside(Peak { position: window.at(at), width, area: width * height.max(0.0) })
    }

    pub fn beside(&self, pedestal: Peak) -> Result<Trial, Reason> {
        self.fit(self.start(self.window.peak)?.beside_pedestal(pedestal))
    }

    /// The peak taken for a pedestal, with the signal on its right flank.
    pub fn as_pedestal(&self) -> Result<Trial, Reason> {
        let (window, seen) = (self.window, self.window.peak);
        // The left half is the pedestal's alone, and holds half of its area.
        let [left, right] =
            [-REACH[1], 0.0].map(|from| REACH[1] * seen.width * window.density(from, from + REACH[1]));
        let width = (2.0 * left / window.height()).max(0.3 * seen.width).min(seen.width);
        let (sigma, area) = (width / GAUSSIAN_FWHM, (right - left).max(0.1 * seen.area));
        let signal = Peak { position: seen.position + SEPARATION * sigma, width: 1.5 * width, area };
        let mut start = self.start(signal)?.beside_pedestal(Peak { width, area: 2.0 * left, ..seen });

        // The two must not change places. The start is so rough that a first fit has to overlook its misses.
        let divide = seen.position + 0.4 * sigma - signal.position;
        (start.problem.most[PEDESTAL], start.problem.least[MPV]) =
            (divide, divide.min(start.parameters[MPV]));
        let lenient = Problem { leeway: Leeway::ROUGH, ..start.problem };
        let near = covering(&window.edges, window.at(-1.0), window.at(REACH[1]));
        start.parameters = lenient.minimise(start.parameters, near, TOLERANCE).0.parameters;
        settle(start, &window.edges, window.limits(start.problem.count()), &|_| 0.0)
    }
}
