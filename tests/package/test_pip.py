"""The ways to install the Python package. scripts/test.sh has already run `pip install .`."""

import re
import sys
import zipfile
from pathlib import Path

import pytest
from support import CERNLIB, MEDIAN, numbers, path_without_rust, run, symbols

USE = "import liblandau, sys; print(liblandau.quantile(0.5)); assert not {'scipy', 'matplotlib'} & set(sys.modules)"


@pytest.mark.slow
def test_from_a_git_url(repository, prefix):
    """The next test has cargo build for pip."""
    install = "pip", "install", "--no-deps", "--target=site", f"git+file://{repository}"
    run(sys.executable, "-m", *install, env={"LANDAU_PREBUILT": prefix / "lib"})
    assert numbers(run(sys.executable, "-c", USE, env={"PYTHONPATH": "site"})) == [MEDIAN]


@pytest.mark.slow
def test_an_sdist_builds_a_wheel_that_needs_only_numpy(repository):
    run(sys.executable, "-m", "build", "--outdir=dist", repository)
    (wheel,) = Path("dist").glob("liblandau-*-abi3-*.whl")
    names = zipfile.ZipFile(wheel).namelist()
    assert "liblandau/py.typed" in names and all(name.startswith("liblandau") for name in names)

    run(sys.executable, "-m", "venv", "fresh")
    clean = {"PATH": path_without_rust(), "PYTHONPATH": ""}
    assert re.search(r"installed liblandau-\S+ numpy-\S+\n", run("fresh/bin/pip", "install", wheel, env=clean))
    assert numbers(run("fresh/bin/python", "-c", USE, env=clean)) == [MEDIAN]
    (extension,) = Path("fresh").glob("lib/*/site-packages/liblandau/*.so")
    defined = symbols("--dynamic", "--defined-only", extension)
    assert "landau_density" in defined and not defined & CERNLIB
