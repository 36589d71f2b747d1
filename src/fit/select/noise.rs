//! Whether a peak needs noise under it, or is itself a pedestal with the signal on its flank.

use super::curves::Curves;
use super::range::Trial;
use super::window::Window;
use crate::fit::Reason;
use crate::fit::data::bins::{covering, ends, part};
use crate::fit::model::curve::{AREA, Curve, LEVEL, PEDESTAL_AREA, SLOPE, XI};
use crate::fit::search::Peak;
use crate::fit::tunables::*;

/// What the curves with noise have shown.
#[derive(Default)]
pub struct Noisy {
    /// The cheaper one, if it is better than the signal alone, and its noise reaches under the signal.
    pub needed: Option<Trial>,
    /// The mean and the sigma of the pedestal that it has, needed or not.
    pub pedestal: Option<[f64; 2]>,
    /// The cost with a background.
    pub least_cost: Option<f64>,
}

#[inline(never)]
pub fn under(curves: Curves, alone: &Trial) -> Result<Noisy, Reason> {
    let falling = curves.on_falling_noise();
    let beside = curves.beside_pedestal();
    let (window, trials) =
        (curves.window, [falling.as_ref().map_err(|&e| e)?, beside.as_ref().map_err(|&e| e)?]);
    let cheaper = trials
        .into_iter()
        .filter(|trial| shows_noise(window, trial))
        .min_by(|a, b| a.cost.total_cmp(&b.cost));
    let is_needed = |trial: &&Trial| {
        // A nearly flat background can mimic the low shoulder of shared charge, which is a part of the signal.
        let is_flat = trial.pedestal().is_none() && trial.point.parameters[SLOPE] * trial.peak.width > -2.0;
        let margin = if is_flat { 2.0 * EVIDENCE } else { EVIDENCE };
        (trial.cost + margin < alone.cost || !window.holds_peak(alone)) && reaches_under(window, trial)
    };
    Ok(Noisy {
        needed: cheaper.filter(is_needed).copied(),
        pedestal: cheaper.filter(|trial| trial.cost < alone.cost).and_then(|trial| trial.pedestal()),
        least_cost: Some(trials[0].cost),
    })
}

/// Whether the range shows the noise apart from the signal. Only its own left flank shows that a pedestal is a Gaussian.
fn shows_noise(window: &Window, trial: &Trial) -> bool {
    let (range, p) = (window.range_of(trial), &trial.point.parameters);
    if let Some([mean, sigma]) = trial.pedestal() {
        return ends(range)[0] < mean - 0.5 * SEPARATION * sigma
            && trial.peak.position > mean + SEPARATION * sigma;
    }
    let mut dominates = false;
    trial.problem.curve.each(p, part(range, 0, 1), &mut |first| {
        dominates = p[LEVEL] * first.slopes[LEVEL] > 2.0 * p[AREA] * first.slopes[AREA];
    });
    dominates
}

/// Whether the noise has enough entries under the signal's rise to move its peak: those of the area's error, times 0.2.
fn reaches_under(window: &Window, trial: &Trial) -> bool {
    let (Peak { position, width, area }, mut entries) = (trial.peak, 0.0);
    let noise = Curve { particles: 0, floor: 0.0, ..trial.problem.curve };
    let rise = covering(&window.edges, position - REACH[0] * width, position);
    noise.each(&trial.point.parameters, rise, &mut |term| entries += term.expected);
    entries > 2.0 * CORE[0] * area.sqrt()
}

/// The signal on the flank of the peak, if that turns out to be a pedestal. `least_cost` is that of all other curves.
///
/// # Errors
/// [`Reason::InPedestal`] if the peak is mostly a pedestal, but the signal does not stand apart from it.
#[inline(never)]
pub fn on_flank(curves: Curves, alone: &Trial, least_cost: f64) -> Result<Option<Trial>, Reason> {
    let (window, trial) = (curves.window, curves.as_pedestal()?);
    let (p, [lo, hi], signal) = (&trial.point.parameters, ends(window.range_of(&trial)), trial.peak);
    let Some([mean, sigma]) =
        trial.pedestal().filter(|_| trial.cost < least_cost && window.is_followed(&trial))
    else {
        return Ok(None);
    };
    if lo > mean - 0.5 * SEPARATION * sigma || trial.tail() < 2.0 * LEAST_TAIL {
        return Ok(None);
    }
    let is_measured = signal.area > FEW_ENTRIES && signal.position < hi;
    let is_proven = p[AREA] > LEAST_EXPLAINED * p[PEDESTAL_AREA]
        && trial.cost + EVIDENCE < least_cost
        && lo < mean - PROMINENCE * sigma
        && shows_noise(window, &trial);
    if is_measured && (is_proven || curves.wants_beyond_peak()) {
        return Ok(Some(trial));
    }
    // The area of a signal that peaks beyond the range is not known, but a peak without a tail of its own is not it.
    let is_minor =
        p[AREA] < 0.5 * p[PEDESTAL_AREA] || signal.position > hi && alone.tail() < 2.0 * LEAST_TAIL;
    let is_sunk = is_minor && p[XI] > alone.point.parameters[XI];
    if is_sunk { Err(Reason::InPedestal) } else { Ok(None) }
}
