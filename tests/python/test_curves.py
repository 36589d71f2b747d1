"""The plain functions for other fitters."""

import itertools

import liblandau as landau
import lmfit
import numpy as np
import pytest
from iminuit import Minuit, cost
from numpy.testing import assert_allclose, assert_array_equal
from scipy import optimize, stats

X = np.linspace(10, 60, 101)
# With mpv 20 and xi 2: SciPy's peak lies at -0.42931 of its scale.
SHARP = 500 * stats.landau(20 + 0.429314 * np.pi, np.pi).pdf(X)


def test_the_limits_of_langau():
    assert_allclose(landau.landau(X, 20, -2, 500), SHARP, rtol=1e-3)
    for xi in (0, 1e-300, -1e-12):
        assert_allclose(landau.langau(X, 20, xi, -3, 5), 5 * stats.norm.pdf(X, 20, 3), atol=1e-9)
    assert_array_equal(landau.langau(X, 20, -2, -3, 1), landau.gauss(20, 2, 3).density(X))


@pytest.mark.filterwarnings("error")
def test_any_finite_parameter_gives_a_number():
    for parameters in itertools.product([-1e100, -1, 0, 1e-100, 20, 1e100], repeat=4):
        assert np.isfinite(landau.langau(X, *parameters)).all(), parameters


def test_three_fitters_cross_a_width_of_zero():
    start = {"mpv": 23, "xi": 1, "sigma": 3, "area": 300}
    minuit = Minuit(cost.LeastSquares(X, SHARP, 0.1, landau.langau), **start).migrad()
    for found in (
        optimize.curve_fit(landau.langau, X, SHARP, list(start.values()))[0],
        list(lmfit.Model(landau.langau).fit(SHARP, x=X, **start).best_values.values()),
        minuit.values,
    ):
        assert_allclose(np.abs(found), [20, 2, 0, 500], rtol=1e-3, atol=0.05)
