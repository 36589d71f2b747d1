//! A shape with a location and a scale.

use super::model::{Core, Quantity};
use super::scale::{FAR, Point, Scale};
use super::shape::{Curve, Shape, Side};
use crate::kernel::{Arrays, BLOCK, Unbounded, scale, sum};
use crate::math;
use crate::standard::{Growth, open};
use crate::tables::quadrature::{LEGENDRE_8_NODES, LEGENDRE_8_WEIGHTS};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placed<S> {
    pub shape: S,
    pub scale: Scale,
}

/// How each curve goes on where the density is 1/λ².
fn growth(curve: Curve) -> Growth {
    match curve {
        Curve::Density => Growth::Power(-2),
        Curve::LogDensity => Growth::Logarithm(-2),
        Curve::Tail(Side::Lower) => Growth::Power(0),
        Curve::Tail(Side::Upper) => Growth::Power(-1),
    }
}

/// The Gauss–Legendre rule of a narrow bin. The density changes so little in it that 8 nodes are exact
/// to the last digit.
pub struct Nodes {
    pub lambdas: [f64; 8],
    /// The octaves that all nodes lie beyond their λ, and the bin's width with as many taken off.
    pub octaves: i32,
    width: f64,
}

impl<S: Shape> Placed<S> {
    #[inline(always)]
    pub fn curve(&self, curve: Curve, x: f64) -> f64 {
        let point = self.scale.locate(x);
        if point.octaves > 0 || !self.scale.is_ordinary() {
            return self.curve_anywhere(curve, point).value();
        }
        let value = self.shape.value(curve, point.lambda);
        match curve {
            Curve::Density => value / self.scale.xi,
            Curve::LogDensity => value - math::log(self.scale.xi),
            Curve::Tail(_) => value,
        }
    }

    /// The same for any units, and not yet rounded to the range of a double.
    #[cold]
    pub fn curve_anywhere(&self, curve: Curve, point: Point) -> Unbounded {
        let value = point.extend(self.shape.value(curve, point.lambda), growth(curve));
        match curve {
            // A tiny xi may bring back a density that has underflowed in λ.
            Curve::Density if !value.is_ordinary() && !self.scale.is_ordinary() => {
                Unbounded::new(math::exp_or_infinity(self.curve_anywhere(Curve::LogDensity, point).value()))
            }
            Curve::Density => value.over(self.scale.xi),
            Curve::LogDensity => Unbounded::new(value.value() - math::log(self.scale.xi)),
            Curve::Tail(_) => value,
        }
    }

    /// `curve` at each x of one block.
    pub fn fill_block(&self, curve: Curve, xs: &[f64], values: &mut [f64]) {
        let mut lambdas = [0.0; BLOCK];
        let lambdas = &mut lambdas[..xs.len().min(BLOCK)];
        if !self.scale.locate_all(xs, lambdas) {
            return values.iter_mut().zip(xs).for_each(|(value, &x)| *value = self.curve(curve, x));
        }
        self.shape.fill(curve, lambdas, values);
        match curve {
            Curve::Density => values.iter_mut().for_each(|value| *value /= self.scale.xi),
            Curve::LogDensity => {
                let log_xi = math::log(self.scale.xi);
                values.iter_mut().for_each(|value| *value -= log_xi);
            }
            Curve::Tail(_) => {}
        }
    }

    /// The probability from `a` to `b` as a difference of two tails, or `None` if the bin is narrow.
    #[inline(always)]
    pub fn difference(&self, a: f64, b: f64) -> Option<f64> {
        let tail = |side, x| self.curve(Curve::Tail(side), x);
        let (large, small) = if self.scale.locate(a).lambda > self.shape.centre() {
            (tail(Side::Upper, a), tail(Side::Upper, b))
        } else {
            (tail(Side::Lower, b), tail(Side::Lower, a))
        };
        (small <= (1.0 - S::NARROW) * large).then_some(large - small)
    }

    pub fn nodes(&self, a: f64, b: f64) -> Nodes {
        let Point { lambda, octaves } = self.scale.locate(a);
        let width = self.scale.width(a, b, octaves);
        Nodes { lambdas: LEGENDRE_8_NODES.map(|t| lambda + t * width), octaves, width }
    }

    #[inline(never)]
    fn narrow_mass(&self, a: f64, b: f64) -> f64 {
        let (nodes, mut densities) = (self.nodes(a, b), [0.0; 8]);
        self.shape.fill(Curve::Density, &nodes.lambdas, &mut densities);
        let mean = densities.iter().zip(LEGENDRE_8_WEIGHTS).map(|(density, weight)| density * weight).sum();
        if nodes.width == 0.0 {
            0.0
        } else {
            Unbounded::new(mean).times(nodes.width).doubled(-nodes.octaves).value()
        }
    }

    /// The x with the probability `p` on `side`.
    pub fn inverse(&self, side: Side, p: f64) -> f64 {
        if !(0.0..=1.0).contains(&p) {
            return f64::NAN;
        }
        let (side, p) = if p > 0.5 { (side.other(), 1.0 - p) } else { (side, p) };
        if p == 0.0 {
            return -side.sign() * f64::INFINITY;
        }
        let far = scale(1.0, FAR);
        if side == Side::Upper && p * far < 1.0 {
            // Beyond 2^FAR the tail is weight/λ, and x may be finite where λ is not.
            let weight = far * self.shape.value(Curve::Tail(side), far);
            if p * far < weight {
                return sum(self.scale.origin, Unbounded::new(self.scale.xi).times(weight).over(p).value());
            }
        }
        self.scale.position(self.shape.inverse(side, p))
    }
}

impl<S: Shape> Core for Placed<S> {
    #[inline(always)]
    fn value_of(&self, quantity: Quantity, input: f64) -> f64 {
        match quantity {
            Quantity::Curve(curve) => self.curve(curve, input),
            Quantity::Inverse(side) => self.inverse(side, input),
            Quantity::Draw => self.inverse(Side::Lower, open(input)).clamp(f64::MIN, f64::MAX),
        }
    }

    fn fill_with(&self, quantity: Quantity, arrays: Arrays) {
        match quantity {
            Quantity::Curve(curve) => arrays.in_blocks(|xs, values| self.fill_block(curve, xs, values)),
            _ => arrays.each(|input| self.value_of(quantity, input)),
        }
    }

    #[inline(always)]
    fn mass_between(&self, a: f64, b: f64) -> f64 {
        self.difference(a, b).unwrap_or_else(|| self.narrow_mass(a, b))
    }
}
