"""Plots the density's speed beside its peers, from the benchmark's tables. Usage: speed.py TABLES PICTURE"""

import sys
from pathlib import Path

import matplotlib.pyplot as plt

Row = dict[str, str]


def table(text: str, title: str) -> list[Row]:
    block = text.split(f"### {title}\n\n")[1].split("\n\n")[0]
    header, _, *rows = ([cell.strip() for cell in line.strip("|").split("|")] for line in block.splitlines())
    return [dict(zip(header, row, strict=True)) for row in rows]


def ratio(cell: str) -> float:
    return float(cell.split("×")[0])


def main(tables: str, picture: str) -> None:
    text = Path(tables).read_text()
    ours = [row for row in table(text, "Speed relative to ROOT's scalar function") if row["function"] == "density"]
    figure, panels = plt.subplots(1, 3, figsize=(11, 3.2), sharex=True, sharey=True, layout="constrained")
    for panel, row, peers in zip(panels, ours, table(text, "The density beside GSL and RooFit"), strict=True):
        forms = [form for form in ("scalar", "array, AVX2", "array, AVX-512") if row[form] != "-"]
        # Only ratios within a row are comparable, since the machine's load changes between rows.
        speeds = {
            "ROOT": 1,
            "GSL": ratio(row["scalar"]) / ratio(peers["our scalar"]),
            "RooFit batch": ratio(row[forms[-1]]) / ratio(peers["our array"]),
        }
        speeds |= {f"landau {form}": ratio(row[form]) for form in forms}
        bars = panel.barh(list(speeds), list(speeds.values()), color=["#999999"] * 3 + ["#0072b2"] * len(forms))
        panel.bar_label(bars, fmt="%.1f×", padding=3)
        panel.margins(x=0.25)
        panel.set(title=row["arguments"], xlabel="speed of the density relative to ROOT")
    panels[0].invert_yaxis()
    figure.savefig(picture, dpi=90)


if __name__ == "__main__":
    main(*sys.argv[1:])
