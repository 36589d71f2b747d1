"""The ufuncs of λ."""

import pickle
import re
import sys
import threading
from pathlib import Path

import liblandau as landau
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

CHECKOUT = Path(__file__).parents[2]
NAMES = re.findall(r"F\((\w+)\)", (CHECKOUT / "include/landau/lists.h").read_text().split("OF_FLOATS")[0])
X = np.concatenate([np.linspace(-9, 40, 700), np.linspace(0, 1, 700), [np.nan, np.inf, -np.inf, 1e300, 5e-324]])


@pytest.mark.parametrize("name", NAMES)
def test_each_is_a_ufunc_with_the_bits_of_c(c, name):
    function, expected = getattr(landau, name), np.array([c(name, x) for x in X])
    assert isinstance(function, np.ufunc) and len(function.__doc__.split("\n\n", 1)[1]) > 20
    with np.errstate(all="raise"):
        assert_array_equal(function(X), expected)
    assert_array_equal(function(X[::-3]), expected[::-3])
    assert_array_equal(function(X.reshape(5, -1).T), expected.reshape(5, -1).T)
    assert_allclose(getattr(landau.distribution(), name)(X), expected, rtol=1e-15)


def test_other_types_become_doubles(c):
    for values in (np.float32([0.1, 7]), np.int16([0, 7]), [True, False], np.array([1, 2], ">f8")):
        result = landau.cdf(values)
        assert result.dtype == np.float64 and list(result) == [c("cdf", float(x)) for x in values]
    assert landau.density(2) == c("density", 2) and landau.density([]).shape == (0,)
    with pytest.raises(TypeError):
        landau.density(1j)


@pytest.mark.parametrize(("source", "target"), [(0, 0), (0, 3), (3, 0)])
def test_the_output_may_overlap_the_input(source, target):
    x = np.linspace(-3, 30, 3003)
    expected, out = landau.sf(x[source:][:3000]), x[target:][:3000]
    assert landau.sf(x[source:][:3000], out=out) is out
    assert_array_equal(out, expected)


def test_out_broadcasts_and_where_selects():
    out = np.zeros((2, 3), np.float32)
    landau.quantile([0.1, 0.5, 0.9], out=out, where=[True, True, False])
    assert list(out[1, 1:]) == [np.float32(1.3557804209908013), 0]


def test_they_can_be_pickled():
    assert pickle.loads(pickle.dumps(landau.density)) is landau.density


def test_they_release_the_gil():
    """With so long an interval, this thread gets the GIL back only if the other gives it up."""
    x, finished, interval = np.zeros(20_000_000), [], sys.getswitchinterval()
    worker = threading.Thread(target=lambda: finished.extend(landau.cdf(x, out=x)[0] for _ in range(10)))
    sys.setswitchinterval(1000)
    try:
        worker.start()
        assert len(finished) < 10
    finally:
        sys.setswitchinterval(interval)
        worker.join()


def test_the_layouts_and_codes_are_those_of_the_header():
    """The record has them from the C compiler."""
    recorded, layouts = (CHECKOUT / "tests/abi.txt").read_text(), landau._layouts
    for name, dtype in [("options", layouts.OPTIONS), ("result", layouts.RESULT)]:
        fields = re.findall(rf"field landau_fit_{name}\.(\w+): \w+ at (\d+)", recorded)
        named = {
            field.removesuffix("_code"): dtype.fields[field][1] for field in dtype.names if "reserved" not in field
        }
        assert {field: int(offset) for field, offset in fields} == named
        assert f"struct landau_fit_{name}: {dtype.itemsize} bytes" in recorded
    assert f"struct landau_medium: {8 * layouts.MEDIUM_SIZE} bytes" in recorded
    assert [status.value for status in landau.Status] == list(range(len(landau.Status.__members__)))
    assert all(f"constant LANDAU_{status.name}: {status.value}\n" in recorded for status in landau.Status)
    reasons = re.findall(r"constant LANDAU_REASON_(\w+): (\d+)", recorded)
    assert {name: int(code) for name, code in reasons} == {
        r.name: r.value for r in landau.Reason if r.name != "UNKNOWN"
    }
