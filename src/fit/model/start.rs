//! The parameters' starting values and bounds, for each kind of curve. The bounds only keep numbers finite.

use super::curve::*;
use crate::fit::search::Peak;
use crate::fit::solve::leeway::Leeway;
use crate::fit::solve::matrix::{N, Vector};
use crate::fit::solve::minimise::Problem;
use crate::fit::{Background, FitOptions, Reason};
use crate::tables::constants::FWHM;

/// With sigma = xi, the FWHM is so many xi, and the peak lies so many to the right of mpv.
const USUAL_SHAPE: [f64; 2] = [4.9, 0.32];
/// The FWHM of a Gaussian, in sigmas: √(8 ln 2).
pub const GAUSSIAN_FWHM: f64 = 2.3548;

/// A background falls by at most so many factors of e in a FWHM.
pub const STEEPEST: f64 = 20.0;

/// A problem, and the parameters to start from.
#[derive(Clone, Copy)]
pub struct Start {
    pub problem: Problem,
    pub parameters: Vector,
}

impl Start {
    /// A curve without any part, whose bounds suit that `peak`. `floor` is that of [`Curve`].
    pub fn empty(Peak { position, width, area }: Peak, floor: f64) -> Self {
        let curve = Curve {
            particles: 0,
            sigma_per_particle: false,
            noise: Noise::Nothing,
            origin: position,
            floor,
            blur: 0.0,
        };
        let (mut least, mut most) = ([0.0; N], [1e6 * area; N]);
        // At its least xi the curve is a Gaussian to all intents.
        (least[MPV], least[XI], least[AREA]) = (-30.0 * width, width / 5000.0, 1e-6 * area);
        (most[MPV], most[XI], most[VARIANCE]) = (30.0 * width, 30.0 * width, 900.0 * width * width);
        let problem = Problem { curve, free: [false; N], least, most, leeway: Leeway::USUAL };
        let (mut parameters, xi) = ([0.0; N], width / USUAL_SHAPE[0]);
        (parameters[XI], parameters[VARIANCE], parameters[AREA]) = (xi, xi * xi, least[AREA]);
        Self { problem, parameters }
    }

    /// The curve that the `options` ask for, shaped like `peak`. `sign` is the polarity, by which that is mirrored.
    pub fn signal(options: &FitOptions, sign: f64, peak: Peak, floor: f64) -> Result<Self, Reason> {
        let (Peak { position, width, area }, mut start) = (peak, Self::empty(peak, floor));
        let (sigma, usual) = (options.sigma.value(), start.parameters[XI]);
        let landau_width = |sigma: f64| (width * width - 8.0 * sigma * sigma).max(0.1 * width * width).sqrt();
        let xi = options.xi.value().unwrap_or(sigma.map_or(usual, |sigma| landau_width(sigma) / FWHM));
        let sigma = sigma.unwrap_or(usual);
        // A starting mpv has chosen the peak, which is a better start.
        let mpv = options.mpv.value().filter(|_| options.mpv.is_fixed());
        let mpv = mpv.map_or(-USUAL_SHAPE[1] * xi.min(sigma), |mpv| sign * mpv - position);
        if mpv.abs().max(xi).max(sigma) > 1e3 * width || xi < 1e-9 * width {
            return Err(Reason::FarParameter);
        }
        let Problem { curve, free, least, most, .. } = &mut start.problem;
        (curve.particles, curve.sigma_per_particle) = (options.particles, options.sigma_per_particle);
        let given = [(options.mpv, mpv), (options.xi, xi), (options.sigma, sigma * sigma)];
        for (i, (parameter, value)) in given.into_iter().enumerate() {
            (least[i], most[i], free[i]) = (least[i].min(value), most[i].max(value), !parameter.is_fixed());
            start.parameters[i] = value;
        }
        for extra in 0..options.particles.min(4) {
            let share = if extra == 0 { 1.0 } else { 0.1 / extra as f64 };
            (free[AREA + extra], start.parameters[AREA + extra]) = (true, share * area);
        }
        let steepest = if options.background == Background::Flat { 0.0 } else { STEEPEST / width };
        Ok(match options.background {
            Background::None => start,
            _ => start.on_background(position, [0.025 * area / width, 0.0], [-steepest, steepest]),
        })
    }

    /// Adds a background with that `level` at the `anchor`, and a `slope` within `bounds`.
    pub fn on_background(mut self, anchor: f64, [level, slope]: [f64; 2], bounds: [f64; 2]) -> Self {
        let Problem { curve, free, least, most, .. } = &mut self.problem;
        (curve.noise, free[LEVEL], free[SLOPE]) = (Noise::Background { anchor }, true, bounds[0] < bounds[1]);
        (most[LEVEL], least[SLOPE], most[SLOPE]) = (1e200, bounds[0], bounds[1]);
        (self.parameters[LEVEL], self.parameters[SLOPE]) = (level, slope.max(bounds[0]).min(bounds[1]));
        self
    }

    /// Adds a pedestal shaped like `peak`.
    pub fn beside_pedestal(mut self, Peak { position, width, area }: Peak) -> Self {
        let Problem { curve, free, least, most, .. } = &mut self.problem;
        (curve.noise, free[PEDESTAL_AREA], free[PEDESTAL]) = (Noise::Pedestal, true, true);
        (most[PEDESTAL_AREA], least[PEDESTAL], most[PEDESTAL]) = (1e200, least[MPV], most[MPV]);
        (self.parameters[PEDESTAL_AREA], self.parameters[PEDESTAL]) = (area, position - curve.origin);
        free[VARIANCE] |= curve.particles == 0;
        if free[VARIANCE] {
            self.parameters[VARIANCE] = (width / GAUSSIAN_FWHM).powi(2);
            least[VARIANCE] = 0.01 * self.parameters[VARIANCE];
        }
        self
    }
}
