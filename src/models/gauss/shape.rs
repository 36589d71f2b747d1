//! The peak and the width of the convolved curve, by bisection: it has one maximum.

use super::Gauss;
use crate::math;
use crate::tables::constants::MODE;

/// The point between `inside` and `outside` where `holds` stops holding.
fn bisect(mut inside: f64, mut outside: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..54 {
        let middle = 0.5 * (inside + outside);
        *(if holds(middle) { &mut inside } else { &mut outside }) = middle;
    }
    inside
}

impl Gauss {
    /// Where the convolved density peaks, which is to the right of mpv.
    #[must_use]
    pub fn peak(&self) -> f64 {
        self.mpv + self.xi * self.peak_offset()
    }

    /// The full width at half maximum of the convolved density.
    #[must_use]
    pub fn fwhm(&self) -> f64 {
        let (standard, peak) = (Self { mpv: 0.0, xi: 1.0, sigma: self.s, s: self.s }, self.peak_offset());
        let half = 0.5 * standard.density(peak);
        let crossing =
            |side: f64| bisect(peak, peak + side * (4.0 + 2.0 * self.s), |x| standard.density(x) > half);
        self.xi * (crossing(1.0) - crossing(-1.0))
    }

    /// (peak − mpv)/xi, which grows as ln s.
    fn peak_offset(&self) -> f64 {
        bisect(0.0, 2.0 * math::log1p(self.s), |y| self.log_derivatives(y + MODE)[0] > 0.0)
    }
}
