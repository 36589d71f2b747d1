//! How the collisions with free electrons differ from Rutherford's xi/E²: by a factor that depends on ε = E/T_max.

use super::kinematics::Kind::{self, Electron, Heavy, Ion, Positron};
use crate::kernel::{Lanes, prompt_logarithm};

/// The numbers of each kind, and zeros. In an enum the unused ones would hold any bits, and could raise flags.
///
/// | kind | factor | numbers |
/// |---|---|---|
/// | heavy | 1 − β²ε | −β² |
/// | ion | 1 + a√ε + bε | a, b |
/// | electron | 1 + square·ε² + exchange·r + r², where r = E/(T − E) = ε/(2 − ε) | square, exchange |
/// | positron | 1 + aε + bε² + cε³ + dε⁴ | a, b, c, d |
#[derive(Clone, Copy)]
pub struct Spectrum(Kind, [f64; 4]);

impl Spectrum {
    /// For a particle without spin: Bhabha, Proc. R. Soc. A 164 (1938) 257.
    #[inline(always)]
    pub fn heavy(beta2: f64) -> Self {
        Self(Heavy, [-beta2, 0.0, 0.0, 0.0])
    }

    /// See [`ion`](super::ion).
    #[inline(always)]
    pub fn ion(a: f64, b: f64) -> Self {
        Self(Ion, [a, b, 0.0, 0.0])
    }

    /// Møller's, Ann. Phys. 406 (1932) 531.
    #[inline(always)]
    pub fn electron(per_gamma: f64) -> Self {
        let y = per_gamma;
        Self(Electron, [0.25 * (1.0 - y) * (1.0 - y), y * (y - 2.0), 0.0, 0.0])
    }

    /// Bhabha's, Proc. R. Soc. A 154 (1936) 195.
    #[inline(always)]
    pub fn positron(gamma: f64, beta2: f64) -> Self {
        let y = 1.0 / (gamma + 1.0);
        let u = 1.0 - 2.0 * y;
        Self(Positron, [y * y - 2.0, u * (3.0 + y * y), -u * u * (1.0 + u), u * u * u].map(|c| beta2 * c))
    }

    pub fn is_of_an_ion(&self) -> bool {
        self.0 == Ion
    }

    #[inline(always)]
    pub fn factor(&self, e: f64) -> f64 {
        1.0 + match *self {
            Self(Heavy, [slope, ..]) => slope * e,
            Self(Ion, [a, b, ..]) => a * e.abs().sqrt() + b * e,
            Self(Electron, [square, exchange, ..]) => {
                let r = e / (2.0 - e);
                square * e * e + r * (exchange + r)
            }
            Self(Positron, [a, b, c, d]) => e * (a + e * (b + e * (c + e * d))),
        }
    }

    /// A bound above the factor up to `e`.
    #[inline(always)]
    pub fn ceiling(&self, e: f64) -> f64 {
        match *self {
            Self(Heavy | Positron, _) => 1.0,
            // It is convex.
            Self(Electron, _) => self.factor(e).at_least(1.0),
            Self(Ion, [a, b, ..]) => 1.0 + a.at_least(0.0) * e.abs().sqrt() + b.at_least(0.0) * e,
        }
    }

    /// What the collisions up to `e` add to Rutherford's mean loss, over xi: ∫ (factor − 1) dε/ε.
    #[inline(always)]
    pub fn excess(&self, e: f64) -> f64 {
        match *self {
            Self(Heavy, [slope, ..]) => slope * e,
            Self(Ion, [a, b, ..]) => 2.0 * a * e.abs().sqrt() + b * e,
            Self(Electron, [square, exchange, ..]) => {
                0.5 * square * e * e + e / (2.0 - e) + (1.0 - exchange) * prompt_logarithm(1.0 - 0.5 * e)
            }
            Self(Positron, [a, b, c, d]) => e * (a + e * (b / 2.0 + e * (c * (1.0 / 3.0) + e * d / 4.0))),
        }
    }

    /// The sum of f times the excess up to W, for small energies W, from the sums of f √W and of f W.
    #[inline(always)]
    pub fn small_excess(&self, roots: f64, energies: f64, per_t_max: f64) -> f64 {
        match *self {
            Self(Heavy | Positron, [slope, ..]) => slope * per_t_max * energies,
            Self(Ion, [a, b, ..]) => 2.0 * a * per_t_max.abs().sqrt() * roots + b * per_t_max * energies,
            Self(Electron, [_, exchange, ..]) => 0.5 * exchange * per_t_max * energies,
        }
    }

    /// The second and third cumulants of the collisions up to E = e·T_max, over xi·E and xi·E². They come from Gauss's
    /// rule with two points, and are good to 1%.
    #[inline(always)]
    pub fn cumulants(&self, e: f64) -> [f64; 2] {
        let offset = (1.0f64 / 12.0).sqrt();
        let (low, high) = (self.factor((0.5 - offset) * e), self.factor((0.5 + offset) * e));
        [0.5 * (low + high), 0.25 * (low + high) + 0.5 * offset * (high - low)]
    }
}
