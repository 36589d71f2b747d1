"""Plots the error of the library, ROOT and Boost. Usage: error.py LIBRARY REFERENCE_CSV PICTURE"""

import csv
import ctypes
import math
import sys
from collections.abc import Callable
from decimal import Decimal
from pathlib import Path

import matplotlib.pyplot as plt
import ROOT
from scipy.stats import landau

Function = Callable[[float], float]

# SciPy's parameters for Landau's own variable.
BOOST = landau(loc=math.log(math.pi / 2), scale=math.pi / 2)
LEAST = 0.01


def ours(library: str, name: str) -> Function:
    function: Function = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_double)((f"landau_{name}", ctypes.CDLL(library)))
    return function


def ulps(value: float, exact: str) -> float:
    return float(abs(Decimal(value) - Decimal(exact)) / Decimal(math.ulp(float(exact))))


def main(library: str, reference: str, picture: str) -> None:
    with Path(reference).open() as file:
        rows = [row for row in csv.DictReader(file) if -7.5 <= float(row["x"]) <= 1e6]
    xs = [float(row["x"]) for row in rows]
    peers: dict[str, tuple[Function, Function]] = {
        "density": (ROOT.Math.landau_pdf, BOOST.pdf),
        "cdf": (ROOT.Math.landau_cdf, BOOST.cdf),
    }
    figure, panels = plt.subplots(1, 2, figsize=(11, 4.4), sharey=True, layout="constrained")
    for panel, (name, (root, boost)) in zip(panels, peers.items(), strict=True):
        curves = [("ROOT", root, "#d55e00"), ("Boost, through SciPy", boost, "#009e73")]
        for label, function, colour in [*curves, ("landau", ours(library, name), "#0072b2")]:
            errors = [max(ulps(function(x), row[name]), LEAST) for x, row in zip(xs, rows, strict=True)]
            panel.plot(xs, errors, ".", markersize=2.5, color=colour, label=label)
            print(f"{name}, {label}: at most {max(errors):.3g} ULP")
        panel.axhline(1, color="black", linewidth=0.7)
        panel.set_xscale("symlog", linthresh=10, linscale=2.5)
        panel.set_xticks([-7, -3, 0, 5, 10, 1e2, 1e4, 1e6], ["−7", "−3", "0", "5", "10", "10²", "10⁴", "10⁶"])
        panel.set(title=name, xlabel="λ, linear up to 10", yscale="log", xlim=(-8, 1.5e6))
    panels[0].set_ylabel(f"error in ULP, drawn at {LEAST} if less")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside upper center", ncols=3, markerscale=5)
    figure.savefig(picture, dpi=90)


if __name__ == "__main__":
    main(*sys.argv[1:])
