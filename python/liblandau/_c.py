"""The C functions that are no ufuncs, and the layouts of landau.h. ctypes releases the GIL in each call."""

import ctypes
import enum
from ctypes import c_char_p, c_double, c_int32, c_size_t, c_void_p
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _ufuncs

Floats = NDArray[np.float64]

library = ctypes.CDLL(_ufuncs.__file__)


class Status(enum.IntEnum):
    """The status codes of the C library."""

    OK = 0
    NOT_CONVERGED = 1
    INVALID_ARGUMENT = 2
    EMPTY_RANGE = 3
    OUTSIDE_RANGE = 4
    KAPPA_TOO_LARGE = 5
    LAYER_TOO_THIN = 6
    POOR_FIT = 7
    NO_PEAK = 8
    LAYER_TOO_THICK = 9
    PARTICLE_TOO_SLOW = 10


class Reason(enum.IntEnum):
    """Why a fit has its status: the LANDAU_REASON constants of the C library."""

    # Of a result that was pickled before there were reasons.
    UNKNOWN = -1
    GOOD = 0
    MISFIT = 1
    UNTESTED = 2
    AMBIGUOUS = 3
    MAYBE_THRESHOLD = 4
    NOT_FINITE = 10
    BAD_ARRAY = 11
    BAD_EDGES = 12
    BAD_VARIANCES = 13
    BAD_OPTION = 14
    NOT_ENTRIES = 15
    TOO_FEW_ENTRIES = 20
    ONLY_PEDESTAL = 21
    IN_PEDESTAL = 22
    NO_MAXIMUM = 23
    COARSE_BINS = 24
    MINOR_PEAK = 25
    FAR_PARAMETER = 26
    NO_MINIMUM = 30
    OUT_OF_MEMORY = 31


class Particle(ctypes.Structure):
    _fields_ = [(name, c_double) for name in ("mass_mev", "charge", "momentum_mev")]


class Truncated(ctypes.Structure):
    _fields_ = [(name, c_double) for name in ("mpv", "xi", "lo", "hi")]


def _fields(kind: str, names: str) -> list[Any]:
    return [(name, kind) for name in names.split()]


OPTIONS = np.dtype(
    _fields("f8", "lo hi mpv xi sigma")
    + _fields("i4", "start fixed polarity background particles sigma_per_particle assume_peak omit_nan")
    + [("reserved", "f8", 15)]
)
RESULT = np.dtype(
    _fields("f8", "peak peak_error fwhm fwhm_error mpv mpv_error xi xi_error sigma sigma_error area area_error")
    + [("covariance", "f8", (4, 4)), ("shares", "f8", 4), ("share_errors", "f8", 4)]
    + _fields("f8", "background background_error background_slope background_slope_error lo hi entries chi2 p_value")
    + _fields("i4", "ndf status polarity sigma_per_particle")
    + [("reserved", "f8", 26)]
    + _fields("f8", "peak_model_error pedestal pedestal_sigma pedestal_in_curve other_peak")
    + _fields("i4", "reason_code reserved_code")
)
# In doubles.
MEDIUM_SIZE, STRAGGLING_SIZE, SAMPLER_SIZE = 512, 4096, 4096
OWN_MEAN = -1.0


def function(name: str, result: Any, *arguments: Any) -> Any:
    """The C function landau_NAME."""
    return ctypes.CFUNCTYPE(result, *arguments)((f"landau_{name}", library))


fit_events = function("fit_weighted_events", c_int32, c_void_p, c_void_p, c_size_t, c_void_p, c_void_p)
reason_text = function("reason_text", c_char_p, c_int32)
fit_histogram = function("fit_histogram", c_int32, *[c_void_p] * 3, c_size_t, c_void_p, c_void_p)
gauss_nll = function("gauss_nll", c_int32, c_void_p, c_size_t, *[c_double] * 5, c_void_p, c_void_p)
truncated_nll = function("truncated_nll", c_int32, Truncated, c_void_p, c_size_t, c_void_p, c_void_p)
medium_name = function("medium_name", c_char_p, c_int32)

# The arguments of what makes or changes an opaque object, after that object.
MAKERS: dict[str, list[Any]] = {
    "medium_named": [c_char_p],
    "medium_from_atoms": [c_void_p, c_void_p, c_size_t, c_double, c_double],
    "medium_from_masses": [c_void_p, c_void_p, c_size_t, c_double, c_double],
    "medium_by_volume": [c_void_p, c_void_p, c_size_t],
    "medium_by_mass": [c_void_p, c_void_p, c_size_t],
    "medium_set_density": [c_double],
    "medium_set_conditions": [c_double, c_double],
    "straggling_vavilov": [c_double, c_double],
    "straggling_layer": [c_void_p, c_double, Particle],
    "straggling_deposit": [c_void_p, c_double, Particle],
    "straggling_restricted": [c_void_p, c_double, Particle, c_double],
    "sampler_prepare": [c_void_p],
}
makers = {name: function(name, c_int32, c_void_p, *arguments) for name, arguments in MAKERS.items()}
sampler_reason = function("sampler_reason", c_char_p, c_void_p, c_double, Particle, c_double, c_double)


def number_of(name: str, opaque: Floats) -> float:
    """What a function of one opaque object returns."""
    return float(function(name, c_double, c_void_p)(opaque.ctypes.data))


def version() -> str:
    """The library's version."""
    return str(function("version", c_char_p)().decode())


def instruction_set() -> str:
    """The instructions in use: "avx512", "avx2", "neon" or "portable". The results do not depend on them."""
    return str(function("instruction_set", c_char_p)().decode())


def floats(value: ArrayLike) -> Floats:
    """Contiguous doubles, copied only if need be."""
    return np.asarray(value, dtype=np.float64, order="C")


def unmasked(value: ArrayLike) -> Floats:
    """The same, without the masked elements of a masked array."""
    return floats(value.compressed() if isinstance(value, np.ma.MaskedArray) else value)


def require(holds: Any, name: str, value: Any, rule: str) -> None:
    """Raises ValueError unless all of `holds` is true."""
    if not (holds is True or np.all(holds)):
        raise ValueError(f"{name} must be {rule}, not {value}")
