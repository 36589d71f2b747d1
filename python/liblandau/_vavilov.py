"""Vavilov's distribution of Landau's λ without set-up, for a κ that differs from value to value."""

import numpy as np
from numpy.typing import ArrayLike

from . import _ufuncs
from ._c import Floats, require


def _call(ufunc: np.ufunc, x: ArrayLike, kappa: ArrayLike, beta2: ArrayLike) -> Floats:
    require(np.greater_equal(kappa, 1e-10) & np.less_equal(kappa, 1000), "kappa", kappa, "from 1e-10 to 1000")
    require(np.greater_equal(beta2, 0) & np.less_equal(beta2, 1), "beta2", beta2, "from 0 to 1")
    result: Floats = ufunc(x, kappa, beta2)
    return result


def vavilov_density(x: ArrayLike, kappa: ArrayLike, beta2: ArrayLike) -> Floats:
    """The density, to 1e-7 of its peak."""
    return _call(_ufuncs.vavilov_density, x, kappa, beta2)


def vavilov_cdf(x: ArrayLike, kappa: ArrayLike, beta2: ArrayLike) -> Floats:
    """The probability of a value below x, to 1e-7."""
    return _call(_ufuncs.vavilov_cdf, x, kappa, beta2)


def vavilov_draw(kappa: ArrayLike, beta2: ArrayLike, uniform: ArrayLike) -> Floats:
    """A random λ from each uniform number, to 1e-5 in probability."""
    return _call(_ufuncs.vavilov_draw, uniform, kappa, beta2)
