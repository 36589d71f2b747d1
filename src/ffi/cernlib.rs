//! CERNLIB's package G110, with gfortran's ABI: a default REAL by reference, and a REAL back.
//!
//! They are not in the header, where they could conflict with the caller's own declarations.

use crate::standard::rough_quantile::rough_quantile;
use libc::c_float;

/// NaN for a null pointer.
#[inline(always)]
pub(super) unsafe fn argument(x: *const c_float) -> f64 {
    unsafe { x.as_ref() }.map_or(f64::NAN, |&x| widen(x))
}

/// `f` in single precision.
#[inline(always)]
pub(super) unsafe fn single(f: impl Fn(f64) -> f64, x: *const c_float) -> c_float {
    f(unsafe { argument(x) }) as f32
}

/// The processor's own conversion would lose a subnormal in the denormals-are-zero mode.
#[inline(always)]
fn widen(x: f32) -> f64 {
    let magnitude = x.to_bits() & !(1 << 31);
    if magnitude >= f32::MIN_POSITIVE.to_bits() {
        return x.into();
    }
    let least = f64::from(f32::MIN_POSITIVE) * f64::from(f32::EPSILON);
    f64::from(magnitude) * if x.is_sign_negative() { -least } else { least }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn denlan_(x: *const c_float) -> c_float {
    unsafe { x.as_ref() }.map_or(f32::NAN, |&x| crate::densityf(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn dislan_(x: *const c_float) -> c_float {
    unsafe { x.as_ref() }.map_or(f32::NAN, |&x| crate::cdff(x))
}

/// The old name of DISLAN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn dstlan_(x: *const c_float) -> c_float {
    unsafe { x.as_ref() }.map_or(f32::NAN, |&x| crate::cdff(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn diflan_(x: *const c_float) -> c_float {
    unsafe { single(crate::derivative, x) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn xm1lan_(x: *const c_float) -> c_float {
    unsafe { x.as_ref() }.map_or(f32::NAN, |&x| crate::moment1f(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn xm2lan_(x: *const c_float) -> c_float {
    unsafe { x.as_ref() }.map_or(f32::NAN, |&x| crate::moment2f(x))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn ranlan_(x: *const c_float) -> c_float {
    let Some(&p) = (unsafe { x.as_ref() }) else { return f32::NAN };
    rough_quantile(p).unwrap_or_else(|| finite_quantile(p))
}

/// Callers of RANLAN pass a uniform number and use the result at once, so it must be finite. 0 and 1
/// count as the nearest floats between them.
#[cold]
#[inline(never)]
fn finite_quantile(p: f32) -> f32 {
    let p = match widen(p) {
        0.0 => widen(f32::from_bits(1)),
        1.0 => 1f32.next_down().into(),
        p => p,
    };
    crate::quantile(p) as f32
}
