//! The loss in any step of a simulation.

use super::energy_loss::landau_particle;
use super::medium::{landau_medium, made};
use super::{
    LANDAU_INVALID_ARGUMENT, LANDAU_LAYER_TOO_THICK, LANDAU_OK, LANDAU_PARTICLE_TOO_SLOW, reason, store,
};
use crate::error::Error;
use crate::matter::{Loss, Method, Sampler};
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

/// Prepares a sampler, in less than a millisecond. It keeps a copy of the medium. Returns LANDAU_OK, or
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

unsafe fn draw(
    sampler: *const landau_sampler,
    length: f64,
    particle: landau_particle,
    [cut, mean]: [f64; 2],
    uniform: impl FnMut() -> f64,
) -> Result<Loss, Error> {
    let sampler = unsafe { sampler.cast::<Sampler>().as_ref() }.filter(|sampler| sampler.is_ready());
    sampler.ok_or(Error::Object)?.draw(
        length,
        &particle.into(),
        cut,
        (mean != LANDAU_OWN_MEAN).then_some(mean),
        uniform,
    )
}

/// Stores the energy that `particle` loses along length_cm of its path to collisions below cut_mev, which may be
/// infinite. It lies from 0 to the kinetic energy.
///
/// The loss follows landau_straggling_restricted. With any mean_mev but LANDAU_OWN_MEAN, it is that along the length
/// which gives this mean. `uniform` is called once.
///
/// Returns LANDAU_OK, or with a loss that only has Bohr's variance around mean_mev
/// - LANDAU_PARTICLE_TOO_SLOW where a layer would refuse the particle;
/// - LANDAU_LAYER_TOO_THICK where it would refuse so large a loss.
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
    let loss = uniform.filter(|_| !loss_mev.is_null()).and_then(|uniform| {
        unsafe { draw(sampler, length_cm, particle, [cut_mev, mean_mev], || uniform(state)) }.ok()
    });
    unsafe { store(loss_mev, loss.map_or(f64::NAN, |loss| loss.loss_mev)) };
    loss.map_or(LANDAU_INVALID_ARGUMENT, |loss| match loss.method {
        Method::Collisions => LANDAU_OK,
        Method::TooSlow => LANDAU_PARTICLE_TOO_SLOW,
        Method::TooThick => LANDAU_LAYER_TOO_THICK,
    })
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
    reason(unsafe { draw(sampler, length_cm, particle, [cut_mev, mean_mev], || 0.5) }.err())
}
