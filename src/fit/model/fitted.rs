//! The curve of a result, in the caller's units.

use super::curve::{normal_above, normal_density};
use crate::math;
use crate::models::Gauss;

/// The part of a [`Fit`](crate::Fit) that makes its curve. Any content gives a number or NaN.
pub struct FittedCurve {
    /// mpv, xi, sigma and area.
    pub parameters: [f64; 4],
    pub shares: [f64; 4],
    /// The x of no particle.
    pub origin: f64,
    /// Its level, its slope, and the x where it has that level.
    pub background: [f64; 3],
    /// Its area, its position and its sigma.
    pub pedestal: [f64; 3],
    pub sign: f64,
    pub sigma_per_particle: bool,
}

impl FittedCurve {
    /// The area times the mean of `f` over the numbers of particles. `f` sees the mirrored models.
    fn signal(&self, f: impl Fn(&Gauss) -> f64) -> f64 {
        let [mpv, xi, sigma, area] = self.parameters;
        let term = |(&share, n): (&f64, u8)| {
            let n = f64::from(n);
            let sigma = if self.sigma_per_particle { n.sqrt() * sigma } else { sigma };
            let mpv = self.sign * (n * mpv - (n - 1.0) * self.origin) + n * xi * math::log(n);
            Gauss::new(mpv, n * xi, sigma).map_or(f64::NAN, |model| share * f(&model))
        };
        area * self.shares.iter().zip(1..=4).filter(|(share, _)| **share != 0.0).map(term).sum::<f64>()
    }

    fn background_at(&self, x: f64) -> f64 {
        let [level, slope, centre] = self.background;
        if slope == 0.0 || level == 0.0 { level } else { level * math::exp_or_infinity(slope * (x - centre)) }
    }

    /// The pedestal's area times `f`, which is given the distance of an x from it, in sigmas.
    fn pedestal(&self, f: impl Fn(&dyn Fn(f64) -> f64) -> f64) -> f64 {
        let [area, position, sigma] = self.pedestal;
        if area == 0.0 { 0.0 } else { area * f(&|x| ((x - position) / sigma).clamp(-1e3, 1e3)) }
    }

    pub fn at(&self, x: f64) -> f64 {
        let pedestal = self.pedestal(|z| normal_density(z(x)) / self.pedestal[2]);
        self.signal(|model| model.density(self.sign * x)) + self.background_at(x) + pedestal
    }

    pub fn between(&self, a: f64, b: f64) -> f64 {
        let (from, to) = if self.sign < 0.0 { (-b, -a) } else { (a, b) };
        let [level, slope, _] = self.background;
        let background = match slope {
            _ if level == 0.0 => 0.0,
            0.0 => level * (b - a),
            _ => {
                self.background_at(if slope > 0.0 { b } else { a }) * -math::expm1(-slope.abs() * (b - a))
                    / slope.abs()
            }
        };
        let pedestal = self.pedestal(|z| normal_above(z(a)) - normal_above(z(b)));
        self.signal(|model| model.probability(from, to)) + background + pedestal
    }
}
