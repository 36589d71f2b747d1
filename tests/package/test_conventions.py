"""The constructors that are named for another library give that library's curve."""

import ctypes

import numpy as np
import pytest
from scipy import integrate, stats


class Distribution(ctypes.Structure):
    _fields_ = [("location", ctypes.c_double), ("xi", ctypes.c_double)]


def density(prefix, constructor, position, width, x):
    library = ctypes.CDLL(prefix / "lib/liblandau.so")
    make = getattr(library, f"landau_distribution_from_{constructor}")
    make.restype, library.landau_distribution_density.restype = Distribution, ctypes.c_double
    made = make(ctypes.c_double(position), ctypes.c_double(width))
    return library.landau_distribution_density(made, ctypes.c_double(x))


@pytest.mark.parametrize(("loc", "scale"), [(0, 1), (20, 5), (-3, 0.01)])
def test_scipy(prefix, loc, scale):
    for x in loc + scale * np.array([-2.5, -0.4, 1, 30]):
        expected = stats.landau.pdf(x, loc, scale)
        assert density(prefix, "scipy", loc, scale, x) == pytest.approx(expected, rel=1e-11)
        assert density(prefix, "root", loc, scale, x) != pytest.approx(expected, rel=1e-2)


@pytest.mark.parametrize(("mu", "c"), [(0, 1), (2, 3), (-1, 0.5)])
def test_boost_by_the_integral_that_defines_it(prefix, mu, c):
    def integrand(t, x):
        return np.exp(-t) * np.cos(t * (x - mu) / c + 2 * t / np.pi * np.log(t / c)) / (np.pi * c)

    for x in mu + c * np.array([-0.5, 1, 4]):
        expected = integrate.quad(integrand, 0, 40, (x,), epsabs=1e-12, limit=500)[0]
        assert density(prefix, "boost", mu, c, x) == pytest.approx(expected, rel=1e-7)
