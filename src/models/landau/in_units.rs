//! The functions of λ in the units of x = location + xi·λ.
//!
//! For an ordinary scale the change of units rides along with the polynomial, in the same registers.
//! Everything else takes [`anywhere`], which is slower but holds for all doubles.

use crate::kernel::{
    Adapter, Arrays, Job, Lanes, evaluate, evaluate_here, map, product, quotient, run_narrow,
};
use crate::kernel::{Unbounded, scale, sum};
use crate::math;
use crate::models::common::scale::{FAR, Point, Scale, is_ordinary};
use crate::standard::{Moment1, Scaling, Units};
use core::marker::PhantomData;

/// Two doubles, so that they travel in registers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Placement {
    pub location: f64,
    pub xi: f64,
}

impl Placement {
    /// Adding −0 changes no double, so the compiler leaves it out.
    #[inline(always)]
    pub fn scale(self) -> Scale {
        Scale { origin: self.location, xi: self.xi, shift: -0.0 }
    }

    #[inline(always)]
    fn is_quick<F: Scaling>(self) -> bool {
        F::UNITS != Units::Square && self.scale().is_ordinary()
    }

    /// NaN unless the location is finite, and xi positive and finite.
    #[inline(always)]
    pub fn value<F: Scaling>(self, input: f64) -> f64 {
        if self.is_quick::<F>() {
            run_narrow(One::<F>(PhantomData), self, input)
        } else {
            anywhere::<F>(self, input)
        }
    }

    #[inline(always)]
    pub fn fill<F: Scaling>(self, arrays: Arrays) {
        if self.is_quick::<F>() {
            map(InUnits::<F>::new(self), arrays);
        } else {
            arrays.each(|input| anywhere::<F>(self, input));
        }
    }

    pub fn is_valid(self) -> bool {
        self.location.is_finite() && self.xi.is_finite() && self.xi > 0.0
    }
}

struct One<F>(PhantomData<F>);

impl<F: Scaling> Job<Placement, f64> for One<F> {
    type Output = f64;

    #[inline(always)]
    fn run<V: Lanes>(self, placement: Placement, input: f64) -> f64 {
        evaluate_here(InUnits::<F>::new(placement), input)
    }
}

/// `F` for an ordinary scale.
#[derive(Clone, Copy)]
struct InUnits<F> {
    placement: Placement,
    /// What the value of a density is multiplied by, or what is added to that of its logarithm.
    change: f64,
    function: PhantomData<F>,
}

impl<F: Scaling> InUnits<F> {
    #[inline(always)]
    fn new(placement: Placement) -> Self {
        let change = match F::UNITS {
            Units::PerLength(n) => 1.0 / (1..n).fold(placement.xi, |power, _| power * placement.xi),
            Units::LogPerLength => -math::log(placement.xi),
            _ => 0.0,
        };
        Self { placement, change, function: PhantomData }
    }
}

impl<F: Scaling> Adapter for InUnits<F> {
    type Inner = F;

    #[inline(always)]
    fn argument<V: Lanes>(self, input: V) -> V {
        match F::UNITS {
            Units::Inverse | Units::Draw => input,
            _ => self.placement.scale().lambda_in_tables(input),
        }
    }

    #[inline(always)]
    fn result<V: Lanes>(self, _: V, value: V) -> V {
        match F::UNITS {
            Units::Probability => value,
            Units::PerLength(_) => value * V::splat(self.change),
            Units::LogPerLength => value + V::splat(self.change),
            _ => value.fma(V::splat(self.placement.xi), V::splat(self.placement.location)),
        }
    }

    #[inline(always)]
    fn rest(self, input: f64) -> f64 {
        // Histograms often reach beyond the tables, so that should be quick too.
        let of_lambda_alone =
            matches!(F::UNITS, Units::Probability | Units::PerLength(_) | Units::LogPerLength);
        if of_lambda_alone && is_ordinary(input) {
            return Adapter::result(self, input, F::default().rest(Adapter::argument(self, input)));
        }
        anywhere::<F>(self.placement, input)
    }
}

#[inline(never)]
fn anywhere<F: Scaling>(placement: Placement, input: f64) -> f64 {
    let (f, units) = (F::default(), placement.scale());
    if !placement.is_valid() {
        return f64::NAN;
    }
    let point = match F::UNITS {
        Units::Inverse | Units::Draw => Point { lambda: input, octaves: 0 },
        _ => units.locate(input),
    };
    // Far to the left, all that lies below x lies at x.
    if point.lambda < -scale(1.0, FAR) && matches!(F::UNITS, Units::Position | Units::Square) {
        return if F::UNITS == Units::Square { product(input, input) } else { input };
    }
    // The upper tail is 1/λ, and x may be finite where that λ is not.
    if F::UNITS == Units::Inverse && input > 0.0 && input < scale(1.0, -FAR) && evaluate(f, 0.25) > 1.0 {
        return sum(units.origin, quotient(units.xi, input));
    }
    let value = point.extend(evaluate(f, point.lambda), F::GROWTH);
    match F::UNITS {
        Units::Probability => value.value(),
        Units::PerLength(n) => (0..n).fold(value, |value, _| value.over(units.xi)).value(),
        Units::LogPerLength => value.value() - math::log(units.xi),
        Units::Position | Units::Inverse => units.position(value.value()),
        Units::Draw => units.position(value.value()).clamp(f64::MIN, f64::MAX),
        Units::Square => mean_square(units, point, value),
    }
}

/// The square of the mean plus the variance, given the mean square of λ.
fn mean_square(units: Scale, point: Point, of_lambda: Unbounded) -> f64 {
    if !point.lambda.is_finite() {
        return of_lambda.value();
    }
    let mean = point.extend(evaluate(Moment1, point.lambda), Moment1::GROWTH).value();
    let variance = if point.octaves > 0 {
        of_lambda
    } else {
        Unbounded::new((of_lambda.value() - mean * mean).max(0.0))
    };
    let centre = units.position(mean);
    sum(product(centre, centre), variance.times(units.xi).times(units.xi).value())
}
