//! Evaluates a function that is made of regions, for one argument or an array.

use super::dispatch::{Job, run, run_narrow};
use super::{Arrays, Lanes, WIDEST};

/// A function with a vector form for its bulk, perhaps one for a tail, and a scalar form for the rest.
///
/// A region's formula only ever sees arguments of that region, so no lane raises a stray flag.
pub trait Function: Copy {
    /// An argument in the bulk, which stands in for lanes outside it.
    const IN_BULK: f64 = 0.5;
    /// The same for the tail, if there is one.
    const IN_TAIL: Option<f64> = None;

    fn in_bulk<V: Lanes>(self, x: V) -> V::Mask;
    fn bulk<V: Lanes>(self, x: V) -> V;

    /// The bulk has the arguments that both regions claim.
    #[inline(always)]
    fn in_tail<V: Lanes>(self, x: V) -> V::Mask {
        self.in_bulk(x)
    }

    #[inline(always)]
    fn tail<V: Lanes>(self, x: V) -> V {
        self.bulk(x)
    }

    fn rest(self, x: f64) -> f64;
}

/// `f` at one argument.
#[inline(always)]
pub fn evaluate<F: Function>(f: F, x: f64) -> f64 {
    run_narrow(Scalar, f, x)
}

/// `f` at every element.
#[inline(always)]
pub fn map<F: Function>(f: F, arrays: Arrays) {
    run(Map, f, arrays);
}

struct Scalar;

impl<F: Function> Job<F, f64> for Scalar {
    type Output = f64;

    #[inline(always)]
    fn run<V: Lanes>(self, f: F, x: f64) -> f64 {
        if f.in_bulk(x) {
            f.bulk(x)
        } else if F::IN_TAIL.is_some() && f.in_tail(x) {
            f.tail(x)
        } else {
            rest(f, x)
        }
    }
}

struct Rest;

impl<F: Function> Job<F, f64> for Rest {
    type Output = f64;

    #[inline(always)]
    fn run<V: Lanes>(self, f: F, x: f64) -> f64 {
        f.rest(x)
    }
}

#[cold]
#[inline(never)]
fn rest<F: Function>(f: F, x: f64) -> f64 {
    run_narrow(Rest, f, x)
}

struct Map;

impl<F: Function> Job<F, Arrays<'_>> for Map {
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes>(self, f: F, mut arrays: Arrays) {
        // The inner loop makes no call, so its constants stay in registers.
        loop {
            while let Some(x) = arrays.peek::<V>()
                && V::all(f.in_bulk(x))
            {
                arrays.put(f.bulk(x));
            }
            let Some(x) = arrays.peek::<V>() else { break };
            arrays.put(mixed(f, x));
        }
        while let Some(x) = arrays.peek::<f64>() {
            arrays.put(Scalar.run::<V>(f, x));
        }
    }
}

/// A vector with lanes outside the bulk: each region computes its own lanes.
#[inline(always)]
fn mixed<F: Function, V: Lanes>(f: F, x: V) -> V {
    let (mut y, mut done) = (x, 0);
    if let Some(stand_in) = F::IN_TAIL {
        let mask = f.in_tail(x);
        done = V::flags(mask);
        if done != 0 {
            y = f.tail(V::select(mask, x, V::splat(stand_in)));
        }
    }
    let mask = f.in_bulk(x);
    if V::flags(mask) != 0 {
        y = V::select(mask, f.bulk(V::select(mask, x, V::splat(F::IN_BULK))), y);
        done |= V::flags(mask);
    }
    let mut missing = !done & ((1 << V::COUNT) - 1);
    if missing == 0 {
        return y;
    }
    let (mut arguments, mut results) = ([0.0; WIDEST], [0.0; WIDEST]);
    x.store(&mut arguments);
    y.store(&mut results);
    while missing != 0 {
        let lane = missing.trailing_zeros() as usize % WIDEST;
        results[lane] = rest(f, arguments[lane]);
        missing &= missing - 1;
    }
    V::load(&results)
}
