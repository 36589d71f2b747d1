"""The rows of docs/moving.md for pylandau and landaupy, against those packages."""

import inspect
import itertools

import liblandau as landau
import numpy as np
import pylandau
import pytest
from landaupy import landau as plain
from landaupy import langauss
from numpy.testing import assert_allclose

X = np.linspace(16, 60, 23)


@pytest.mark.parametrize("name", ["landau_pdf", "langau_pdf", "landau", "langau"])
def test_pylandau(name):
    theirs, ours = getattr(pylandau, name), getattr(landau.pylandau, name)
    defaults = [{key: p.default for key, p in inspect.signature(f).parameters.items()} for f in (theirs, ours)]
    assert list(defaults[0].items()) == list(defaults[1].items())
    for eta, sigma, scale in itertools.product([0.5, 2, 7], [-3, 0, 1], [True, False]):
        given = {"array": X, "mu": 20, "mpv": 20, "eta": eta, "sigma": sigma, "A": 7, "scale_langau": scale}
        if sigma > 0 or name != "langau_pdf":
            arguments = {key: given[key] for key in defaults[0]}
            # pylandau sums its convolution over a coarse grid.
            assert_allclose(ours(**arguments), theirs(**arguments), rtol=1e-3, atol=1e-4 * theirs(**arguments).max())


def test_landaupy(monkeypatch):
    # Its cdf needs a name that NumPy has dropped.
    monkeypatch.setattr(np, "trapz", np.trapezoid, raising=False)
    d, g = landau.distribution.from_peak(20, 2), landau.gauss(20, 2, 3)
    assert_allclose(plain.pdf(X, 20, 2), d.density(X), rtol=1e-5)
    assert_allclose(langauss.pdf(X, 20, 2, 3), g.density(X), rtol=5e-3)
    assert_allclose(plain.cdf(X, 20, 2), d.cdf(X), atol=5e-3)
    assert_allclose(langauss.cdf(X, 20, 2, 3), g.cdf(X), atol=5e-3)
