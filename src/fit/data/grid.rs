//! The bins in which a peak is fitted.

use super::bins::{Edge, covering, total};
use super::comb;
use super::spectrum::Spectrum;
use crate::fit::tunables::*;
use crate::fit::{List, Result};

/// A fit with more bins than this would only be slower, so they are merged.
const MOST_BINS: usize = 1024;
/// Up to so many events in the range are fitted one by one.
const FEW: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Binning {
    /// Each entry is in one bin.
    Plain,
    /// Each is shared between two.
    Shared,
    /// Likewise, and the bins hold whole periods of a comb.
    Comb,
}

impl Spectrum {
    /// The cells from `lo` to `hi`, merged to 1/`parts` of the `width` of a peak at `centre`, and further with the
    /// distance from it.
    pub fn merged(&self, [lo, hi]: [f64; 2], [centre, width]: [f64; 2], parts: f64) -> Result<List<Edge>> {
        let mut edges = List::with_room(128)?;
        edges.push(self.cut_near(centre))?;
        for (end, sign) in [(lo, -1.0), (hi, 1.0)] {
            edges.reverse();
            let (mut x, end) = (self.cut_near(centre).x, self.cut_near(end));
            while sign * (end.x - x) > 0.0 {
                let distance = (x - centre).abs();
                let step = (width.max(distance) / parts).max(0.5 * distance - 8.0 * width);
                x += sign * step.max(1e-15 * x.abs());
                let edge = if sign * (end.x - x) > 0.5 * step { self.cut_near(x) } else { end };
                if edges.last().is_some_and(|last| sign * (edge.x - last.x) > 0.0) {
                    edges.push(edge)?;
                    x = edge.x;
                }
            }
        }
        Ok(edges)
    }

    /// The bins in which curves are compared, for a `peak` with its position and width.
    ///
    /// They share their entries wherever the cells are fine enough, so that no steps of an ADC can beat with them. If the spectrum is
    /// a comb they hold whole periods of it, which removes it exactly.
    pub fn smooth_bins(
        &self,
        range: [f64; 2],
        peak @ [centre, width]: [f64; 2],
    ) -> Result<(List<Edge>, Binning)> {
        let usual = width / BINS_PER_FWHM;
        let [lo, hi] = range.map(|x| self.cut_near(x).x);
        let period = comb::period(self, peak)?;
        if period.is_none() && 2.0 * self.resolution(centre) > usual || hi - lo > MOST_BINS as f64 * usual {
            return Ok((self.merged(range, peak, BINS_PER_FWHM)?, Binning::Plain));
        }
        let step = period.map_or(usual, |period| period * f64::from((usual / period + 0.8) as u32).max(1.0));
        // A shared bin also draws on half a bin beyond its edges, which matters unless the spectrum has died out there.
        let [before, after] = [lo, hi].map(|end| {
            let is_empty = self.between(end - 0.5 * step, end + 0.5 * step).is_empty();
            ((end - centre).abs() / step - if is_empty { 0.0 } else { 0.5 }) as usize
        });
        Ok((
            self.shared_bins(centre - before as f64 * step, step, before + after)?,
            if period.is_some() { Binning::Comb } else { Binning::Shared },
        ))
    }

    /// The bins of the last fit, which lose nothing of a `peak` with that position and width.
    ///
    /// For few events, each gets a bin 10⁻⁴ as wide as the peak. Its likelihood is that of the point to 10⁻⁸, and
    /// the empty bins between them supply the normalisation.
    pub fn finest_bins(&self, range: [f64; 2], peak @ [centre, width]: [f64; 2]) -> Result<List<Edge>> {
        let [first, last] = range.map(|x| self.cut_near(x));
        let cells = covering(&self.edges, first.x, last.x);
        let filled = || cells.iter().zip(cells.iter().skip(1)).filter(|(a, b)| !a.to(b).is_empty());
        if cells.len() > MOST_BINS || self.has_events && filled().count() > FEW {
            return self.merged(range, peak, 32.0);
        }
        if !self.has_events {
            return List::of(cells.len(), cells.iter().copied());
        }
        let mut edges = List::with_room(2 * FEW + 2)?;
        edges.push(first)?;
        for (a, b) in filled() {
            let half = if a.x < b.x { 0.0 } else { 5e-5 * (width + (a.x - centre).abs()) };
            if edges.last().is_some_and(|before| a.x - half > before.x) {
                edges.push(Edge { x: a.x - half, ..*a })?;
            }
            edges.push(Edge { x: (b.x + half).min(last.x), ..*b })?;
        }
        if total(&edges).width < last.x - first.x {
            edges.push(last)?;
        }
        Ok(edges)
    }
}
