//! The bins around one peak, seen with one polarity.

use super::goodness::goodness;
use super::range::{Limits, Trial};
use crate::fit::data::bins::*;
use crate::fit::data::weights::Weights;
use crate::fit::data::{Binning, Spectrum};
use crate::fit::search::Peak;
use crate::fit::solve::leeway::Leeway;
use crate::fit::solve::minimise::Problem;
use crate::fit::tunables::*;
use crate::fit::{Background, FitOptions, List, Polarity, Reason};
use crate::math;

/// Four parameters and a test of the fit need so many bins from the peak on, and so many before it.
const LEAST_BINS: [usize; 2] = [2, 5];

/// Its x is mirrored so that the tail is on the right.
pub struct Window {
    pub edges: List<Edge>,
    pub binning: Binning,
    pub polarity: Polarity,
    pub weights: Weights,
    /// As the search saw it.
    pub peak: Peak,
    /// How far the signal alone is fitted, to the left and to the right of the peak.
    reach: [f64; 2],
    /// Where the far tail begins, in FWHM.
    tail: f64,
    /// Whether the range is all that the caller gave.
    pub is_fixed: bool,
}

/// How far a range reaches to the left and to the right of `peak`.
fn reach(options: &FitOptions, Peak { position, width, area }: Peak) -> [f64; 2] {
    // With few entries no flaw of the model shows, and the fit needs all that it can get.
    let stretch = 1.0 + (FEW_ENTRIES / area).min(1.0);
    let [left, mut right] = REACH.map(|fwhms| stretch * fwhms * width);
    if options.particles > 1 {
        // Past the peak of n particles, at n·(mpv + xi·ln n) with xi near FWHM/5, but well short of the next.
        let (n, one) = (options.particles as f64, position.abs());
        right = right.max((n - 1.0) * one + 0.2 * width * n * math::log(n) + (n * width).min(0.5 * one));
    }
    // A background must be seen on both sides of the signal.
    if options.background == Background::None { [left, right] } else { [2.0 * right; 2] }
}

impl Window {
    pub fn new(spectrum: &Spectrum, options: &FitOptions, mut peak: Peak) -> Result<Self, Reason> {
        let (Peak { position, width, .. }, reach) = (peak, reach(options, peak));
        let half = reach[1].max(LEAST_BINS[1] as f64 * spectrum.resolution(position));
        // The hits of one track are all signal.
        let is_fixed = options.range.is_some() || options.assume_peak && peak.area < FEW_ENTRIES;
        let range = if is_fixed { ends(&spectrum.edges) } else { [position - half, position + half] };
        let (mut edges, binning) = spectrum.smooth_bins(range, [position, width])?;
        let weights = if spectrum.is_weighted {
            let near = covering(&edges, position - REACH[1] * width, position + REACH[1] * width);
            Weights::estimate(near, bins(&edges).any(|bin| bin.count < 0.0)).ok_or(Reason::NoMaximum)?
        } else {
            Weights::NONE
        };
        weights.apply(&mut edges, position);
        peak.area /= weights.typical;
        Ok(Self {
            edges,
            binning,
            polarity: Polarity::Positive,
            weights,
            peak,
            reach,
            is_fixed,
            tail: if options.particles > 1 { ENDLESS } else { 1.0 },
        })
    }

    pub fn turn(&mut self, polarity: Polarity) {
        if polarity != self.polarity {
            mirror(&mut self.edges);
            (self.polarity, self.peak.position) = (polarity, -self.peak.position);
        }
    }

    /// A `peak` of the window, in the direction and the entries of the spectrum.
    pub fn outward(&self, peak: Peak) -> Peak {
        Peak {
            position: self.polarity.sign() * peak.position,
            area: self.weights.typical * peak.area,
            ..peak
        }
    }

    /// The peak that the search proposed.
    pub fn seen(&self) -> Peak {
        self.outward(self.peak)
    }

    /// The entries at the peak, for each unit of x.
    pub fn height(&self) -> f64 {
        self.density(-CORE[0], CORE[0])
    }

    /// The x that lies so many FWHM right of the peak.
    pub fn at(&self, fwhms: f64) -> f64 {
        self.peak.position + fwhms * self.peak.width
    }

    /// The entries from `lo` to `hi` FWHM off the peak, for each unit of x.
    pub fn density(&self, lo: f64, hi: f64) -> f64 {
        let bin = total(covering(&self.edges, self.at(lo), self.at(hi)));
        bin.count / bin.width.max((hi - lo) * self.peak.width) - self.weights.floor
    }

    /// The limits of the range of a curve with so many `free` parameters.
    pub fn limits(&self, free: usize) -> Limits {
        let widest @ [_, end] = [0, self.edges.len().saturating_sub(1)];
        let from = at_or_below(&self.edges, self.at(-CORE[0]));
        let to = at_or_above(&self.edges, self.at(CORE[1])).max(from + free + 1).min(end);
        Limits {
            widest,
            narrowest: if self.is_fixed { widest } else { [from, to] },
            tail: at_or_above(&self.edges, self.at(self.tail)),
        }
    }

    /// The variance that sharing has added to the spectrum.
    pub fn blur(&self) -> f64 {
        if self.binning == Binning::Plain { 0.0 } else { total(part(&self.edges, 0, 1)).width.powi(2) / 12.0 }
    }

    pub fn range_of(&self, trial: &Trial) -> &[Edge] {
        part(&self.edges, trial.range[0], trial.range[1])
    }

    /// The part of that range from which results are taken. The signal's left tail is so thin that any stray entry
    /// in it would widen the Gaussian, so it is left out unless the curve has noise of its own.
    pub fn measured(&self, trial: &Trial) -> &[Edge] {
        let (edges, x) = (self.range_of(trial), trial.peak.position);
        let first =
            at_or_below(edges, x - self.reach[0]).min(at_or_below(edges, x).saturating_sub(LEAST_BINS[0]));
        if self.is_fixed || trial.has_noise() { edges } else { part(edges, first, usize::MAX) }
    }

    /// Whether the curve follows the data there, with the usual leeway.
    pub fn is_followed(&self, trial: &Trial) -> bool {
        let problem = Problem { leeway: Leeway::USUAL, ..trial.problem };
        let goodness = goodness(&problem, &trial.point.parameters, self.measured(trial), trial.peak.width);
        goodness.p_value >= LEAST_P_VALUE && (goodness.ndf > 0 || goodness.chi2 < EVIDENCE)
    }

    /// Whether the range leaves out entries of the peak's rise.
    pub fn cuts_rise(&self, trial: &Trial) -> bool {
        let (start, lo) = (self.at(-0.5 * (REACH[0] + 2.0 * CORE[0])), ends(self.range_of(trial))[0]);
        start < lo && total(covering(&self.edges, start, lo)).variance > 1.0
    }

    /// Whether the curve is the peak that the search saw, and not only a flank, or a spike on it.
    pub fn holds_peak(&self, trial: &Trial) -> bool {
        let ([lo, hi], Peak { position, width, .. }) = (ends(self.range_of(trial)), trial.peak);
        let is_like = math::log(width / self.peak.width).abs() < 2.0 * SEARCH_ERROR * EVIDENCE.sqrt();
        let may_differ = trial.pedestal().is_some() || self.is_fixed || self.peak.area < FEW_ENTRIES;
        (is_like || may_differ) && (position - lo).min(hi - position) > CORE[0] * width.min(self.peak.width)
    }
}
