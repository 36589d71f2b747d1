//! The version, the names of the statuses, and the choice of instruction set.

use super::*;
use crate::kernel::InstructionSet;
use core::ffi::CStr;
use libc::c_char;

/// The version of the library, as "major.minor.patch". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn landau_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}

/// The name of a status without its prefix, such as "NO_PEAK". The string is static, and empty for an unknown code.
#[unsafe(no_mangle)]
pub extern "C" fn landau_status_name(status: i32) -> *const c_char {
    let name = match status {
        LANDAU_OK => c"OK",
        LANDAU_NOT_CONVERGED => c"NOT_CONVERGED",
        LANDAU_INVALID_ARGUMENT => c"INVALID_ARGUMENT",
        LANDAU_EMPTY_RANGE => c"EMPTY_RANGE",
        LANDAU_OUTSIDE_RANGE => c"OUTSIDE_RANGE",
        LANDAU_KAPPA_TOO_LARGE => c"KAPPA_TOO_LARGE",
        LANDAU_LAYER_TOO_THIN => c"LAYER_TOO_THIN",
        LANDAU_POOR_FIT => c"POOR_FIT",
        LANDAU_NO_PEAK => c"NO_PEAK",
        LANDAU_LAYER_TOO_THICK => c"LAYER_TOO_THICK",
        LANDAU_PARTICLE_TOO_SLOW => c"PARTICLE_TOO_SLOW",
        _ => c"",
    };
    name.as_ptr()
}

/// The instruction set in use: "avx512", "avx2", "neon" or "portable". The string is static.
#[unsafe(no_mangle)]
pub extern "C" fn landau_instruction_set() -> *const c_char {
    InstructionSet::current().c_name().as_ptr()
}

/// Uses the named instruction set from now on, in every thread. Results stay the same; only speed
/// changes. Returns LANDAU_INVALID_ARGUMENT if the name is unknown or the CPU lacks it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_select_instruction_set(name: *const c_char) -> i32 {
    if name.is_null() {
        return LANDAU_INVALID_ARGUMENT;
    }
    let name = unsafe { CStr::from_ptr(name) };
    let set = InstructionSet::ALL.iter().find(|set| set.c_name() == name);
    set.map_or(LANDAU_INVALID_ARGUMENT, |set| status(set.select()))
}
