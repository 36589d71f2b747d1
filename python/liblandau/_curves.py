"""Plain functions for curve_fit, lmfit and iminuit, which try any value of a parameter."""

import numpy as np
from numpy.typing import ArrayLike

from . import _c, _ufuncs
from ._c import Floats


def langau(x: ArrayLike, mpv: ArrayLike, xi: ArrayLike, sigma: ArrayLike, area: ArrayLike) -> Floats:
    """`area` times the density of `gauss(mpv, abs(xi), abs(sigma))`. It never raises for a finite parameter.

    With xi = 0 it is the Gaussian, and 0 if sigma is 0 too.
    """
    x, mpv, xi, sigma = _c.floats(x), _c.floats(mpv), np.abs(_c.floats(xi)), np.abs(_c.floats(sigma))
    density = _ufuncs.gauss_density(x, mpv, xi, sigma)
    with np.errstate(all="ignore"):
        if (xi == 0).any():
            normal = np.exp(-0.5 * ((x - mpv) / sigma) ** 2) / (np.sqrt(2 * np.pi) * sigma)
            density = np.where(xi == 0, np.where(sigma == 0, 0 * (x - mpv), normal), density)
        result: Floats = density * _c.floats(area)
    return result


def landau(x: ArrayLike, mpv: ArrayLike, xi: ArrayLike, area: ArrayLike) -> Floats:
    """`langau` without a Gaussian: the Landau curve that peaks at mpv."""
    return langau(x, mpv, xi, 0.0, area)
