//! The loss in any step of a simulation.

use super::energy_loss::landau_particle;
use super::medium::{landau_medium, made};
use super::{
    LANDAU_INVALID_ARGUMENT, LANDAU_LAYER_TOO_THICK, LANDAU_OK, LANDAU_PARTICLE_TOO_SLOW, reason, store,
};
use crate::error::Error;
use crate::kernel::load_alone;
use crate::matter::{Call, Loss, Method, Particle, Sampler};
use libc::{c_char, c_double, c_void};

/// Draws the loss below a cut in steps of any length, in one medium. It lies in the caller's memory, and can be
/// copied, and used by many threads at once. Its layout may change between releases.
#[repr(C)]
pub struct landau_sampler {
    pub opaque: [c_double; 4096],
}

// Any bits are a `Sampler`.
const _: () = assert!(size_of::<Sampler>() <= size_of::<landau_sampler>());
const _: () = assert!(align_of::<Sampler>() <= align_of::<landau_sampler>());

/// Returns the next random number from 0 to 1. `state` is the caller's own. It must not throw.
pub type landau_uniform = Option<unsafe extern "C" fn(state: *mut c_void) -> c_double>;

/// As the mean_mev of landau_sampler_draw, it asks for the model's own mean.
pub const LANDAU_OWN_MEAN: c_double = -1.0;

/// Prepares a sampler, in about a millisecond. It keeps a copy of the medium. Returns LANDAU_OK, or
/// LANDAU_INVALID_ARGUMENT for an invalid medium.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_sampler_prepare(
    sampler: *mut landau_sampler,
    medium: *const landau_medium,
) -> i32 {
    if sampler.is_null() {
        return LANDAU_INVALID_ARGUMENT;
    }
    unsafe {
        sampler.write_bytes(0, 1);
        made(medium)
            .map(|medium| (*sampler.cast::<Sampler>()).set(medium))
            .map_or(LANDAU_INVALID_ARGUMENT, |()| LANDAU_OK)
    }
}

#[inline(always)]
unsafe fn ready<'a>(sampler: *const landau_sampler) -> Option<&'a Sampler> {
    unsafe { sampler.cast::<Sampler>().as_ref() }.filter(|sampler| sampler.is_ready())
}

#[inline(always)]
fn call(length: f64, particle: &landau_particle, cut: f64, mean: f64, uniform: f64) -> Call {
    let charge = load_alone(&particle.charge);
    let particle = Particle::from(landau_particle { charge, ..*particle });
    Call { length, particle, cut, mean: (mean != LANDAU_OWN_MEAN).then_some(mean), uniform }
}

#[inline(always)]
unsafe fn report(loss: Option<Loss>, loss_mev: *mut c_double) -> i32 {
    unsafe { store(loss_mev, loss.map_or(f64::NAN, |loss| loss.loss_mev)) };
    loss.map_or(LANDAU_INVALID_ARGUMENT, |loss| match loss.method {
        Method::Collisions => LANDAU_OK,
        Method::TooSlow => LANDAU_PARTICLE_TOO_SLOW,
        Method::TooThick => LANDAU_LAYER_TOO_THICK,
    })
}

/// It is apart, and takes its arguments in registers, so that the quickest steps pay nothing for it.
#[inline(never)]
unsafe fn report_any(
    sampler: &Sampler,
    length: f64,
    particle: &landau_particle,
    (cut, mean): (f64, f64),
    uniform: f64,
    loss_mev: *mut c_double,
) -> i32 {
    unsafe { report(sampler.any_loss(call(length, particle, cut, mean, uniform)).ok(), loss_mev) }
}

/// Stores the energy that `particle` loses in length_cm to collisions below cut_mev, which may be infinite. It lies
/// from 0 to the kinetic energy.
///
/// With LANDAU_OWN_MEAN the loss follows landau_straggling_restricted. With any other mean_mev, the numbers of all
/// collisions are scaled to give that mean. `uniform` is called once.
///
/// Returns LANDAU_OK, or with a loss from a Gaussian of Bohr's variance around mean_mev
/// - LANDAU_PARTICLE_TOO_SLOW where a layer would refuse the particle;
/// - LANDAU_LAYER_TOO_THICK where it would refuse the length, which happens only with LANDAU_OWN_MEAN.
///
/// With LANDAU_OWN_MEAN, those two losses have only the right size. Unphysical input gives NaN and
/// LANDAU_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_sampler_draw(
    sampler: *const landau_sampler,
    length_cm: c_double,
    particle: landau_particle,
    cut_mev: c_double,
    mean_mev: c_double,
    uniform: landau_uniform,
    state: *mut c_void,
    loss_mev: *mut c_double,
) -> i32 {
    let (Some(sampler), Some(uniform), false) = (unsafe { ready(sampler) }, uniform, loss_mev.is_null())
    else {
        return unsafe { report(None, loss_mev) };
    };
    let uniform = unsafe { uniform(state) };
    match sampler.ready_loss(call(length_cm, &particle, cut_mev, mean_mev, uniform)) {
        Some(loss) => unsafe { report(Some(loss), loss_mev) },
        None => unsafe { report_any(sampler, length_cm, &particle, (cut_mev, mean_mev), uniform, loss_mev) },
    }
}

/// A sentence that names which of these arguments landau_sampler_draw refuses. It is static, and empty if none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_sampler_reason(
    sampler: *const landau_sampler,
    length_cm: c_double,
    particle: landau_particle,
    cut_mev: c_double,
    mean_mev: c_double,
) -> *const c_char {
    let call = call(length_cm, &particle, cut_mev, mean_mev, 0.5);
    reason(unsafe { ready(sampler) }.ok_or(Error::Object).and_then(|sampler| sampler.loss(call)).err())
}
