//! From C's pointers, which may be null or unaligned, to the safe API and back.

use super::status;
use crate::error::Error;
use crate::kernel::Arrays;
use crate::kernel::floats::{FloatFunction, map_floats};
use crate::models::{Core, Quantity};
use crate::models::{Likelihood, Model};
use libc::{c_double, c_float, size_t};

/// A double of any alignment.
#[repr(C, packed)]
#[derive(Clone, Copy)]
pub(super) struct Unaligned(c_double);

impl From<Unaligned> for f64 {
    fn from(value: Unaligned) -> Self {
        value.0
    }
}

/// The `n` doubles at `from`, which may be null only if there are none.
pub(super) unsafe fn doubles<'a>(from: *const c_double, n: size_t) -> Result<&'a [Unaligned], Error> {
    match n {
        0 => Ok(&[]),
        _ if from.is_null() => Err(Error::InvalidArgument),
        _ => Ok(unsafe { core::slice::from_raw_parts(from.cast(), n) }),
    }
}

/// Stores `value` unless `to` is null.
pub(super) unsafe fn store<T>(to: *mut T, value: T) {
    if !to.is_null() {
        unsafe { to.write_unaligned(value) }
    }
}

/// Has `fill` compute `out` from `input`. A refused model or a null input gives NaN throughout.
#[inline(always)]
pub(super) unsafe fn array<M>(
    model: Result<M, Error>,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
    fill: impl FnOnce(M, Arrays),
) {
    match model {
        _ if out.is_null() => {}
        Ok(model) if !input.is_null() => fill(model, unsafe { Arrays::from_raw(input, out, n) }),
        _ => unsafe { refuse(out, n) },
    }
}

#[cold]
#[inline(never)]
pub(super) unsafe fn refuse(out: *mut c_double, n: size_t) {
    for i in 0..n {
        unsafe { out.add(i).write_unaligned(f64::NAN) }
    }
}

/// `array` for floats.
#[inline(always)]
pub(super) unsafe fn float_array<F: FloatFunction>(input: *const c_float, out: *mut c_float, n: size_t) {
    match (input.is_null(), out.is_null()) {
        (_, true) => {}
        (true, _) => (0..n).for_each(|i| unsafe { out.add(i).write_unaligned(f32::NAN) }),
        _ => unsafe { map_floats::<F>(input, out, n) },
    }
}

#[inline(always)]
pub(super) fn model_value(model: Result<impl Core, Error>, quantity: Quantity, input: c_double) -> c_double {
    let Ok(model) = model else { return f64::NAN };
    model.value_of(quantity, input)
}

#[inline(always)]
pub(super) unsafe fn model_array(
    model: Result<impl Core, Error>,
    quantity: Quantity,
    input: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    unsafe { array(model, input, out, n, |model, arrays| model.fill_with(quantity, arrays)) }
}

/// The probabilities of `n` bins. Each edge is read before its place is written, so `out` may be `edges`.
pub(super) unsafe fn bins(
    model: Result<impl Model, Error>,
    edges: *const c_double,
    out: *mut c_double,
    n: size_t,
) {
    match model {
        _ if out.is_null() => {}
        Ok(model) if !edges.is_null() => (0..n).for_each(|i| unsafe {
            let [a, b] = edges.add(i).cast::<[f64; 2]>().read_unaligned();
            out.add(i).write_unaligned(model.probability(a, b));
        }),
        _ => unsafe { refuse(out, n) },
    }
}

/// Stores a likelihood or NaN, and returns the status.
pub(super) unsafe fn store_likelihood<const N: usize>(
    result: Result<Likelihood<N>, Error>,
    nll: *mut c_double,
    gradient: *mut c_double,
) -> i32 {
    unsafe {
        store(nll, result.map_or(f64::NAN, |likelihood| likelihood.nll));
        store(gradient.cast(), result.map_or([f64::NAN; N], |likelihood| likelihood.gradient));
    }
    status(result.map(drop))
}
