//! Takes the results back to the caller's units and polarity.

use super::data::{ENDLESS, Spectrum};
use super::measure::Measured;
use super::model::{MPV, Noise, PEDESTAL, PEDESTAL_AREA, SLOPE, XI};
use super::select::{Candidate, Choice, pedestal};
use super::solve::Derived;
use super::{Estimate, Fit, FitOptions, Parameter, Pedestal, Polarity, Quality, Reason, Refusal};

fn outward(found: Pedestal, spectrum: &Spectrum) -> Pedestal {
    let inward = [spectrum.sign * found.position, found.error, found.sigma];
    let [position, error, sigma] = inward.map(|x| spectrum.unit.outward(x, 1));
    Pedestal { position, error, sigma, ..found }
}

/// It has the pedestal, if that is its `reason`.
pub fn refusal(choice @ Choice { signal: Candidate { window, .. }, .. }: &Choice, reason: Reason) -> Refusal {
    let measured =
        || choice.pedestal.or_else(|| pedestal::measure(window.spectrum, window.outward(window.peak)));
    let pedestal = matches!(reason, Reason::OnlyPedestal | Reason::InPedestal).then(measured).flatten();
    Refusal { reason, pedestal: pedestal.map(|found| outward(found, window.spectrum)) }
}

/// `options` are the caller's own.
pub fn fit(choice: &Choice, measured: &Measured, options: &FitOptions) -> Fit {
    let (Measured { errors, goodness, .. }, Candidate { window, trial, .. }) = (measured, &choice.signal);
    let (spectrum, curve) = (window.spectrum, trial.problem.curve);
    let (sign, weight) = (spectrum.sign * window.polarity.sign(), spectrum.weight * window.weights.typical);
    let length = |x: f64| spectrum.unit.outward(x, 1);
    // A quantity, what it is multiplied by, and its power of x.
    let out = |&(quantity, factor, power): &(Derived, f64, i32)| {
        let Estimate { value, error } = errors.estimate(&quantity);
        let [value, error] = [factor * value, factor.abs() * error].map(|x| spectrum.unit.outward(x, power));
        Estimate { value, error }
    };
    let position =
        |quantity: Derived| (Derived { value: curve.origin + quantity.value, ..quantity }, sign, 1);
    let ([peak, fwhm], scale) = (errors.shape(), (errors.parameter(XI), 1.0, 1));
    let main = [position(errors.parameter(MPV)), scale, (errors.sigma(), 1.0, 1), (errors.area(), weight, 0)];
    let row = |a: (Derived, f64, i32)| {
        main.map(|b| spectrum.unit.outward(a.1 * b.1 * errors.covariance(&a.0, &b.0), a.2 + b.2))
    };
    let estimate = |i: usize, given| match given {
        Parameter::Fixed(value) => Estimate { value, error: 0.0 },
        _ => out(&main[i % 4]),
    };
    let [a, b] = measured.range.map(|x| sign * if x.abs() < ENDLESS { length(x) } else { x * f64::INFINITY });
    let mut pedestal = choice.pedestal.map(|found| outward(found, spectrum));
    let mut background = [Estimate { value: 0.0, error: 0.0 }; 2];
    match curve.noise {
        Noise::Nothing => {}
        Noise::Background { anchor } => {
            let level = errors.background(curve.origin + peak.value - anchor);
            background = [out(&(level, weight, -1)), out(&(errors.parameter(SLOPE), sign, -1))];
        }
        Noise::Pedestal { variance } => {
            let Estimate { value: position, error } = out(&position(errors.parameter(PEDESTAL)));
            let sigma = length(variance.map_or(errors.sigma().value, f64::sqrt));
            let area_in_curve = weight * errors.parameter(PEDESTAL_AREA).value;
            pedestal = Some(Pedestal { position, error, sigma, area_in_curve });
        }
    }
    Fit {
        quality: if measured.reason == Reason::Good { Quality::Good } else { Quality::Poor },
        reason: measured.reason,
        peak: out(&position(peak)),
        peak_model_error: length(measured.model_error),
        pedestal,
        other_peak: choice.other_peak().map(|x| length(spectrum.sign * x)),
        fwhm: out(&(fwhm, 1.0, 1)),
        mpv: estimate(0, options.mpv),
        xi: estimate(1, options.xi),
        sigma: estimate(2, options.sigma),
        area: out(&main[3]),
        covariance: main.map(row),
        shares: errors.shares().map(|share| out(&(share, 1.0, 0))),
        particle_origin: length(sign * curve.zero) + 0.0,
        background: background[0],
        background_slope: background[1],
        range: [a.min(b), a.max(b)],
        entries: spectrum.weight * measured.entries,
        chi2: goodness.chi2,
        ndf: goodness.ndf,
        p_value: goodness.p_value,
        polarity: Polarity::of(sign),
        sigma_per_particle: options.sigma_per_particle,
    }
}
