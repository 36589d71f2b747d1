"""What earlier releases pickled. The values are those that the release which wrote each file gave."""

import pickle
from pathlib import Path

import liblandau as landau
import matplotlib
import numpy as np
import pytest
from liblandau import Reason, Status
from numpy.testing import assert_allclose, assert_array_equal

matplotlib.use("agg")


def load(version):
    return pickle.loads((Path(__file__).parents[1] / f"formats/objects_{version}.pickle").read_bytes())


def test_version_1():
    stored = load(1)
    # A layer is stored as its arguments, so it follows corrections of the model.
    assert stored["layer"].peak() == pytest.approx(0.08461265233499812, rel=0.005)
    assert stored["events"].peak == 23.256293564759236 and stored["events"].reason_code is Reason.UNKNOWN
    channels = stored["channels"]
    assert_allclose(channels.peak, [23.36827089, np.nan])
    assert channels[0].curve(23) == pytest.approx(424.92260883)
    assert list(channels.table()["status"]) == ["OK", "NO_PEAK"] and np.isnan(channels.pedestal).all()
    assert len(channels[0].plot().axes) == 2
    assert_array_equal(pickle.loads(pickle.dumps(channels)).peak, channels.peak)


def test_version_2():
    stored = load(2)
    events, channels = stored["events"], stored["channels"]
    assert (events.status, events.peak, events.pedestal) == (Status.OK, 23.136354608016568, 0.12352536846337633)
    assert channels["dead"].reason_code is Reason.ONLY_PEDESTAL
    assert_allclose([channels.peak, channels.pedestal], [[23.29354663, np.nan], [13.97099243, 13.98455654]])
    assert_allclose(channels["overlap"].curve([14, 23]), [3665.4259519961765, 1699.3706975850564])
    assert list(channels.table()["channel"]) == ["overlap", "dead"] and len(events.plot().axes) == 2

    medians = {"distribution": 23.1571268045, "gauss": [23.1571268045, 23.7201106723], "truncated": 22.5849661913}
    for name, median in (medians | {"vavilov": 0.0201495603711}).items():
        assert_allclose(stored[name].quantile(0.5), median)
    for name, median in {"layer": 0.0933816, "deposit": 0.782925, "restricted": 0.00464804}.items():
        assert stored[name].quantile(0.5) == pytest.approx(median, rel=0.005)
    assert stored["sampler"].draw(1, stored["particle"], 0.01, size=4000, rng=1)[0].mean() == pytest.approx(
        stored["restricted"].mean(), rel=0.03
    )
    assert stored["mixture"].density_g_cm3 == pytest.approx(2 / (1 + 1 / 2.3)) and stored["density"] is landau.density
