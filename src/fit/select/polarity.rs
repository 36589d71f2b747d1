//! The direction of a peak's tail.

use super::curves::Curves;
use super::range::Trial;
use super::window::Window;
use crate::fit::data::Spectrum;
use crate::fit::data::bins::ENDLESS;
use crate::fit::search::Peak;
use crate::fit::solve::leeway::Leeway;
use crate::fit::tunables::*;
use crate::fit::{FitOptions, Polarity, Reason};

/// Turns the `window` to the better polarity, and gives the fit of the signal alone with it.
///
/// A pulse points away from the noise, or if none shows, most often away from 0. That way is tried first, and the
/// other has to be cheaper by a margin.
#[inline(never)]
pub fn orient(window: &mut Window, spectrum: &Spectrum, options: &FitOptions) -> Result<Trial, Reason> {
    let from_zero = if window.peak.position < 0.0 { Polarity::Negative } else { Polarity::Positive };
    let (outward, margin) = match away_from_noise(spectrum, window.seen()) {
        Some(polarity) => (polarity, 2.0 * CHOICE_COST),
        None => (from_zero, 0.5 * CHOICE_COST),
    };
    let is_track = options.assume_peak && window.peak.area < FEW_ENTRIES;
    window.turn(options.polarity.unwrap_or(if is_track { from_zero } else { outward }));
    let first = Curves { window, options }.signal(Leeway::USUAL)?;
    let (xi, first_holds_peak) = (first.xi(), window.holds_peak(&first));
    if options.polarity.is_some() || is_track || xi.value > SIGNIFICANCE * xi.error && is_skewed(window, 2.0)
    {
        return Ok(first);
    }

    window.turn(outward.other());
    let second = Curves { window, options }.signal(Leeway::USUAL)?;
    let is_cheaper = second.cost + second.rebate + margin < first.cost + first.rebate;
    // The cost of a curve that misses the data says little, so the spectrum's own skew must agree.
    let is_sound = window.holds_peak(&second) && window.is_followed(&second);
    if is_cheaper && is_sound || !is_sound && is_skewed(window, 1.0) && (is_cheaper || !first_holds_peak) {
        return Ok(second);
    }
    window.turn(outward);
    Ok(first)
}

/// Whether the window has so many `times` more entries right of the peak's upper half than left of it.
fn is_skewed(window: &Window, times: f64) -> bool {
    window.density(0.5, REACH[1]) > times * window.density(-REACH[1], -0.5)
}

/// What lies on one side of a peak is noise if it is more than the peak itself, since no tail holds so much.
fn away_from_noise(spectrum: &Spectrum, Peak { position, width, area }: Peak) -> Option<Polarity> {
    let sides = [[-ENDLESS, position - width], [position + width, ENDLESS]];
    let [below, above] = sides.map(|[lo, hi]| spectrum.between(lo, hi).count);
    let polarity = if below > above { Polarity::Positive } else { Polarity::Negative };
    (below.max(above) > area.max(2.0 * below.min(above))).then_some(polarity)
}
