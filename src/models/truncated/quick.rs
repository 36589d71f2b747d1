//! The density and the draws of an ordinary range, straight from the tables of the Landau distribution.
//! What those do not cover goes to the general [`Range`].

use super::{Truncated, whole};
use crate::kernel::{Adapter, Arrays, Function, Job, Lanes, evaluate, in_one_step, map, rest, run_narrow};
use crate::models::common::model::{Core, Quantity};
use crate::models::common::placed::Placed;
use crate::models::common::range::{Range, Restricted, SLIVER};
use crate::models::common::shape::Shape;
use crate::models::landau::shape::Landau;
use crate::standard::{Cdf, Density, Inverse, Sf};
use crate::tables::cdf::FOOT;
use crate::tables::constants::{MEDIAN, MODE};

/// mpv, xi, lo and hi.
type Fields = [f64; 4];

/// Whether the upper tail is the smaller one at `lo`, and that tail's probability at `x`, to an
/// absolute error of 10⁻¹⁹. That spares the exponential of the left tail, where most ranges begin.
#[inline(always)]
fn tail(whole: &Placed<Landau>, lo: f64, x: f64) -> (bool, f64) {
    let (a, lambda) = (whole.scale.lambda_in_tables(lo), whole.scale.lambda_in_tables(x));
    let value = match (a > MEDIAN, lambda) {
        (false, _) if Cdf.in_bulk(lambda) => in_one_step(Cdf, lambda),
        (true, _) if Sf.in_bulk(lambda) => in_one_step(Sf, lambda),
        (true, 1e30..) | (false, ..-5.0) => 0.0,
        (false, ..-3.0) => FOOT.at(lambda).value(),
        (false, 1e30..) => 1.0,
        (true, _) => rest(Sf, lambda),
        (false, _) => rest(Cdf, lambda),
    };
    (a > MEDIAN, value)
}

/// The range, if the fields are valid, and it is wide and lies in neither far tail.
#[inline(always)]
fn usual_range_here(&[mpv, xi, lo, hi]: &Fields) -> Option<Range<Landau>> {
    let whole = whole(mpv, xi);
    if !(whole.scale.is_ordinary() && lo < hi) {
        return None;
    }
    let ((_, start), (_, end)) = (tail(&whole, lo, lo), tail(&whole, lo, hi));
    let mass = (end - start).abs();
    (mass >= Landau::NARROW * start.at_least(end) && mass > 1e-3).then_some(Range { whole, lo, hi, mass })
}

pub fn usual_range(fields: &Fields) -> Option<Range<Landau>> {
    run_narrow(Prepare, fields, ())
}

struct Prepare;

impl Job<&Fields, ()> for Prepare {
    type Output = Option<Range<Landau>>;

    #[inline(always)]
    fn run<V: Lanes>(self, fields: &Fields, (): ()) -> Self::Output {
        usual_range_here(fields)
    }
}

/// A function of a range that serves only this once.
struct Once(Quantity);

impl Job<&Fields, f64> for Once {
    type Output = f64;

    #[inline(always)]
    fn run<V: Lanes>(self, fields: &Fields, input: f64) -> f64 {
        match (usual_range_here(fields), self.0) {
            (Some(range), Quantity::DRAW) => Sampler::new(&range).value(input),
            (Some(range), quantity) => range.value_of(quantity, input),
            (None, quantity) => in_two_steps(fields, quantity, input),
        }
    }
}

/// The same for the density, which is so short that it would feel the others' stack frame.
struct DensityOnce;

impl Job<&Fields, f64> for DensityOnce {
    type Output = f64;

    #[inline(always)]
    fn run<V: Lanes>(self, fields: &Fields, x: f64) -> f64 {
        if let Some(range) = usual_range_here(fields) {
            let lambda = range.whole.scale.lambda_in_tables(x);
            if Density.in_bulk(lambda) {
                return Adapter::result(QuickDensity::new(&range), x, in_one_step(Density, lambda));
            }
        }
        in_two_steps(fields, Quantity::DENSITY, x)
    }
}

#[inline(never)]
fn in_two_steps(&[mpv, xi, lo, hi]: &Fields, quantity: Quantity, input: f64) -> f64 {
    Truncated::new(mpv, xi, lo, hi).as_ref().map_or(f64::NAN, |model| model.value_of(quantity, input))
}

impl Truncated {
    /// [`new`](Self::new) and one of its functions together, as C callers ask for them; NaN if it fails.
    #[inline(always)]
    pub(crate) fn value_once(fields: &Fields, quantity: Quantity, input: f64) -> f64 {
        match quantity {
            Quantity::DENSITY => run_narrow(DensityOnce, fields, input),
            _ => run_narrow(Once(quantity), fields, input),
        }
    }

    /// The range, if 1/(xi·mass) is far from overflowing.
    #[inline(always)]
    pub(super) fn quick_range(&self) -> Option<&Range<Landau>> {
        match &self.range {
            Restricted::Usual(range) if range.whole.scale.is_ordinary() && range.mass > 1e-100 => Some(range),
            _ => None,
        }
    }
}

#[derive(Clone, Copy)]
pub struct QuickDensity<'a> {
    range: &'a Range<Landau>,
    /// 1/(xi·mass).
    factor: f64,
}

impl<'a> QuickDensity<'a> {
    #[inline(always)]
    pub fn new(range: &'a Range<Landau>) -> Self {
        Self { range, factor: 1.0 / (range.whole.scale.xi * range.mass) }
    }
}

impl Adapter for QuickDensity<'_> {
    type Inner = Density;

    #[inline(always)]
    fn argument<V: Lanes>(self, x: V) -> V {
        self.range.whole.scale.lambda_in_tables(x)
    }

    #[inline(always)]
    fn result<V: Lanes>(self, x: V, density: V) -> V {
        let inside = x.within(self.range.lo, self.range.hi).equals(x);
        V::select(inside, density * V::splat(self.factor), V::splat(0.0))
    }

    #[inline(always)]
    fn rest(self, x: f64) -> f64 {
        self.range.value_of(Quantity::DENSITY, x)
    }
}

/// Draws by inverting the probability `start` + `slope`·uniform, of the upper tail if `SURVIVAL`.
#[derive(Clone, Copy)]
pub struct Inversion<'a, const SURVIVAL: bool> {
    range: &'a Range<Landau>,
    start: f64,
    slope: f64,
}

impl<const SURVIVAL: bool> Adapter for Inversion<'_, SURVIVAL> {
    type Inner = Inverse<SURVIVAL>;

    /// A number that is not below 1 gets the probability 0, which no table covers.
    #[inline(always)]
    fn argument<V: Lanes>(self, uniform: V) -> V {
        let below_one = uniform.shr_bits(52).below_bits(1023);
        V::select(below_one, uniform.fma(V::splat(self.slope), V::splat(self.start)), V::splat(0.0))
    }

    #[inline(always)]
    fn result<V: Lanes>(self, _: V, lambda: V) -> V {
        let scale = self.range.whole.scale;
        let x = (lambda - V::splat(MODE)).fma(V::splat(scale.xi), V::splat(scale.origin));
        x.within(self.range.lo, self.range.hi)
    }

    #[inline(always)]
    fn rest(self, uniform: f64) -> f64 {
        self.range.value_of(Quantity::DRAW, uniform)
    }
}

/// [`tail`] at the start of a range.
struct Start;

impl Job<&Range<Landau>, ()> for Start {
    type Output = (bool, f64);

    #[inline(always)]
    fn run<V: Lanes>(self, range: &Range<Landau>, (): ()) -> (bool, f64) {
        tail(&range.whole, range.lo, range.lo)
    }
}

/// Works in whichever tail is the smaller at the start of the range.
pub enum Sampler<'a> {
    Lower(Inversion<'a, false>),
    Upper(Inversion<'a, true>),
    General(&'a Range<Landau>),
}

impl<'a> Sampler<'a> {
    #[inline(always)]
    pub fn new(range: &'a Range<Landau>) -> Self {
        match run_narrow(Start, range, ()) {
            // The tables of the inverses only serve probabilities above 10⁻⁴, so `start` is good enough.
            (_, start) if range.mass < SLIVER * start => Self::General(range),
            (false, start) => Self::Lower(Inversion { range, start, slope: range.mass }),
            (true, start) => Self::Upper(Inversion { range, start, slope: -range.mass }),
        }
    }

    #[inline(always)]
    pub fn value(self, uniform: f64) -> f64 {
        match self {
            Self::Lower(inversion) => evaluate(inversion, uniform),
            Self::Upper(inversion) => evaluate(inversion, uniform),
            Self::General(range) => range.value_of(Quantity::DRAW, uniform),
        }
    }

    #[inline(always)]
    pub fn fill(self, arrays: Arrays) {
        match self {
            Self::Lower(inversion) => map(inversion, arrays),
            Self::Upper(inversion) => map(inversion, arrays),
            Self::General(range) => range.fill_with(Quantity::DRAW, arrays),
        }
    }
}
