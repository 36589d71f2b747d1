//! Takes the results back to the caller's units and polarity.

use super::data::bins::{ENDLESS, Unit};
use super::model::curve::{Curve, MPV, Noise, PEDESTAL, PEDESTAL_AREA, SLOPE, XI};
use super::select::Choice;
use super::select::goodness::Goodness;
use super::solve::errors::{Derived, Errors};
use super::{Estimate, Fit, FitOptions, Parameter, Pedestal, Polarity, Quality, Reason};

/// The results in the fit's own unit and direction.
pub struct Report {
    pub errors: Errors,
    pub curve: Curve,
    pub unit: Unit,
    pub polarity: Polarity,
    /// What one entry weighs.
    pub weight: f64,
    pub range: [f64; 2],
    pub entries: f64,
    pub goodness: Goodness,
    pub reason: Reason,
    pub model_error: f64,
}

impl Pedestal {
    pub(super) fn outward(self, unit: Unit) -> Self {
        Self { position: unit.outward(self.position, 1), sigma: unit.outward(self.sigma, 1), ..self }
    }
}

impl Report {
    pub fn fit(&self, options: &FitOptions, choice: &Choice) -> Fit {
        let ([lo, hi], goodness, origin) = (self.range, &self.goodness, self.curve.origin);
        let (errors, sign) = (&self.errors, self.polarity.sign());
        // A quantity, what it is multiplied by, and its power of x.
        let out = |&(quantity, factor, power): &(Derived, f64, i32)| {
            let Estimate { value, error } = errors.estimate(&quantity);
            Estimate {
                value: self.unit.outward(factor * value, power),
                error: self.unit.outward(factor.abs() * error, power),
            }
        };
        let position = |mut quantity: Derived| {
            quantity.value += origin;
            (quantity, sign, 1)
        };
        let [peak, fwhm] = errors.shape();
        let main = [
            position(errors.parameter(MPV)),
            (errors.parameter(XI), 1.0, 1),
            (errors.sigma(), 1.0, 1),
            (errors.area(), self.weight, 0),
        ];
        let covariance = main
            .map(|a| main.map(|b| self.unit.outward(a.1 * b.1 * errors.covariance(&a.0, &b.0), a.2 + b.2)));
        let [mpv, xi, sigma, area] = main.each_ref().map(out);
        let as_given = |estimate, parameter| {
            if let Parameter::Fixed(value) = parameter { Estimate { value, error: 0.0 } } else { estimate }
        };
        let end = |x: f64| {
            if x.abs() < ENDLESS { self.unit.outward(sign * x, 1) } else { sign * x * f64::INFINITY }
        };
        let (mut pedestal, mut background) = (choice.pedestal, [Estimate { value: 0.0, error: 0.0 }; 2]);
        match self.curve.noise {
            Noise::Nothing => {}
            Noise::Background { anchor } => {
                let level = errors.background(origin + peak.value - anchor);
                background = [out(&(level, self.weight, -1)), out(&(errors.parameter(SLOPE), sign, -1))];
            }
            Noise::Pedestal => {
                pedestal = Some(Pedestal {
                    position: sign * (origin + errors.parameter(PEDESTAL).value),
                    sigma: errors.sigma().value,
                    area_in_curve: self.weight * errors.parameter(PEDESTAL_AREA).value,
                });
            }
        }
        Fit {
            quality: if self.reason == Reason::Good { Quality::Good } else { Quality::Poor },
            reason: self.reason,
            peak_model_error: self.unit.outward(self.model_error, 1),
            pedestal: pedestal.map(|pedestal| pedestal.outward(self.unit)),
            other_peak: choice.other_peak.map(|x| self.unit.outward(x, 1)),
            peak: out(&position(peak)),
            fwhm: out(&(fwhm, 1.0, 1)),
            mpv: as_given(mpv, options.mpv),
            xi: as_given(xi, options.xi),
            sigma: as_given(sigma, options.sigma),
            area,
            covariance,
            shares: errors.shares().map(|share| out(&(share, 1.0, 0))),
            background: background[0],
            background_slope: background[1],
            range: if sign > 0.0 { [end(lo), end(hi)] } else { [end(hi), end(lo)] },
            entries: self.entries,
            chi2: goodness.chi2,
            ndf: goodness.ndf,
            p_value: goodness.p_value,
            polarity: self.polarity,
            sigma_per_particle: options.sigma_per_particle,
        }
    }
}
