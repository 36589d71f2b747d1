//! Chooses the signal among the peaks of a spectrum.
//!
//! Each of the [`proposals`] gets a [`window`] of bins. Several [`curves`] are fitted to it, with either [`polarity`],
//! with and without [`noise`], and each over its own [`range`]. The cheapest makes it a [`candidate`]. The [`verdict`] refuses one that is no [`maximum`] or is a [`pedestal`], and
//! those that remain are [`rivals`].
//!
//! Stages that hold several fits are never inlined, so that their stack frames do not add up.

mod candidate;
mod curves;
pub mod goodness;
mod maximum;
mod noise;
mod pedestal;
mod polarity;
mod proposals;
mod range;
mod rivals;
mod verdict;
mod window;

use super::data::Spectrum;
use super::search::{Found, Peak};
use super::tunables::*;
use super::{FitOptions, Pedestal, Reason, Refusal};
pub use candidate::{Agreement, Candidate};

pub struct Choice {
    pub signal: Candidate,
    pub pedestal: Option<Pedestal>,
    pub other_peak: Option<f64>,
    /// The odds that the other peak is the signal.
    pub other_odds: f64,
}

#[inline(never)]
pub fn choose(spectrum: &Spectrum, options: &FitOptions) -> Result<Choice, Refusal> {
    let peaks = proposals::proposals(spectrum, options)?;
    let (mut best, mut refused, mut tries) = (None::<Choice>, None::<(Reason, Peak)>, 0);
    for &found @ Found { peak, .. } in peaks.iter() {
        let is_choice_made = options.mpv.value().is_some() || options.particles > 1;
        let has_a_chance = match (&best, refused) {
            (Some(best), _) => !is_choice_made && rivals::has_a_chance(peak, &best.signal),
            (None, Some((reason, larger))) if options.mpv.value().is_none() => {
                counts_beside(found, larger, reason)
            }
            (None, _) => true,
        };
        if !has_a_chance || tries == MOST_CANDIDATES {
            continue;
        }
        tries += 1;
        let candidate = Candidate::new(spectrum, options, peak);
        let verdict = candidate
            .as_ref()
            .map_err(|&reason| reason)
            .and_then(|own| verdict::check(own, spectrum, options));
        match verdict.and(candidate) {
            Err(Reason::OutOfMemory) => return Err(Reason::OutOfMemory.into()),
            Err(reason) => {
                refused = refused.or(Some((reason, peak)));
            }
            Ok(signal) => match &mut best {
                None => best = Some(Choice { signal, pedestal: None, other_peak: None, other_odds: 0.0 }),
                Some(best) => best.challenge(signal),
            },
        }
    }
    best.map(|best| best.with_neighbours(spectrum, &peaks)).ok_or_else(|| {
        let reason = match refused.map_or(Reason::NoMaximum, |(reason, _)| reason) {
            Reason::NoMaximum if proposals::is_unresolved(spectrum) => Reason::CoarseBins,
            reason => reason,
        };
        let pedestal = refused.filter(|_| matches!(reason, Reason::OnlyPedestal | Reason::InPedestal));
        Refusal { reason, pedestal: pedestal.and_then(|(_, peak)| pedestal::measure(spectrum, peak)) }
    })
}

/// Whether `peak` could be the signal, although a `larger` one was refused for that `reason`.
fn counts_beside(Found { peak, is_clear }: Found, larger: Peak, reason: Reason) -> bool {
    match reason {
        // A signal has the pedestal's noise in its width.
        Reason::OnlyPedestal | Reason::InPedestal => {
            peak.width > 0.5 * larger.width && !peak.is_within(&larger)
        }
        // A spectrum that is flat or falls has many places for a fluctuation.
        _ if !is_clear
            && (peak.position - larger.position).abs() < REACH[1] * larger.width
            && peak.width < larger.width =>
        {
            false
        }
        // Beside a far larger structure of another kind, a peak explains too little.
        _ => peak.size() * peak.width > LEAST_SHARE * larger.size() * larger.width,
    }
}

impl Choice {
    #[inline(never)]
    fn challenge(&mut self, mut rival: Candidate) {
        let mut odds = rivals::odds(&rival, &self.signal);
        if odds > 1.0 {
            core::mem::swap(&mut self.signal, &mut rival);
            (odds, self.other_odds) = (1.0 / odds, self.other_odds / odds);
        }
        if odds > self.other_odds {
            (self.other_peak, self.other_odds) = (Some(rival.peak().position), odds);
        }
    }

    /// Looks among the other `peaks` for a pedestal, which is the fullest one below the signal, and a runner-up.
    #[inline(never)]
    fn with_neighbours(mut self, spectrum: &Spectrum, peaks: &[Found]) -> Self {
        let (own, sign) = (self.signal.peak(), self.signal.window.polarity.sign());
        let others = || {
            peaks
                .iter()
                .map(|found| found.peak)
                .filter(|&peak| !peak.is_within(&own) && !own.is_within(&peak))
        };
        let below = others().filter(|peak| sign * peak.position < sign * own.position);
        self.pedestal =
            below.max_by(|a, b| a.area.total_cmp(&b.area)).and_then(|peak| pedestal::measure(spectrum, peak));
        let is_pedestal = |x: f64| {
            self.signal.has_pedestal_at(x)
                || self.pedestal.is_some_and(|p| (x - p.position).abs() < 2.0 * p.sigma)
        };
        let sizeable = others().filter(|peak| peak.size() > LEAST_EXPLAINED.powi(2) * own.size());
        self.other_peak =
            self.other_peak.into_iter().chain(sizeable.map(|peak| peak.position)).find(|&x| !is_pedestal(x));
        self
    }
}

#[cfg(test)]
mod tests;
