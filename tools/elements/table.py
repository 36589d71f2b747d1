"""Prints src/tables/elements.rs, from the databases of the packages xraydb and mendeleev."""

import json
import lzma
import math
import re
import sqlite3
from importlib.metadata import distribution
from itertools import pairwise

# In eV, from ICRU Report 37 (1984), as NIST's ESTAR lists them. Carbon is amorphous.
EXCITATION = """
    19.2 41.8 40 63.7 76 81 82 95 115 137 149 156 166 173 173 180 174 188 190 191 216 233 245 257 272 286 297 311
    322 330 334 350 347 348 343 352 363 366 379 393 417 424 428 441 449 470 470 469 488 488 487 485 491 482 488 491
    501 523 535 546 560 574 580 591 614 628 650 658 674 684 694 705 718 727 736 746 757 790 790 800 810 823 823 830
    825 794 827 826 841 847 878 890"""

# In eV. Deeper shells get their share of the electrons from the photoabsorption.
# src/matter/medium/shells.rs has the same limit.
INNER = 500
# The Thomas-Reiche-Kuhn sum rule: one electron absorbs 2π² rₑ ħc, here in barn·eV.
ONE_ELECTRON = 1.0976e8
BARNS_IN_A_MOLE = 0.602214076

HEAD = """\
//! The elements from hydrogen to uranium.
//!
//! Made by `scripts/generate.sh`. Do not edit.
//!
//! - Molar masses and absorption edges: Elam, Ravel and Sieber, Radiat. Phys. Chem. 63 (2002) 121, through xraydb.
//! - Photoabsorption: Chantler, J. Phys. Chem. Ref. Data 29 (2000) 597, through xraydb.
//! - Ground configurations and ionisation energies: NIST's Atomic Spectra Database, through mendeleev.
//! - Mean excitation energies: ICRU Report 37 (1984), as in NIST's ESTAR.
//!
//! A shell's binding energy is the mean of its edges, and at least the atom's first ionisation energy.
//! A shell below 500 eV has its electrons' share of what the deeper ones leave. A deeper one has the oscillator
//! strength of all photoabsorption from its edge up to the next.

/// The molar mass in g, I in eV, and from the deepest shell on, the binding energy in eV and the electrons.
pub type Element = (f64, f64, &'static [(f32, f32)]);
"""


def database(package: str, name: str) -> sqlite3.Connection:
    return sqlite3.connect(str(distribution(package).locate_file(f"{package}/{name}")))


XRAYS, ATOMS = database("xraydb", "xraydb.sqlite"), database("mendeleev", "elements.db")


def configuration(symbol: str) -> list[tuple[int, int, int]]:
    """The quantum numbers n and l of each shell, and its electrons."""
    (text,) = ATOMS.execute("select electronic_configuration from elements where symbol = ?", (symbol,)).fetchone()
    core = [shell for noble in re.findall(r"\[(\w+)]", text) for shell in configuration(noble)]
    return core + [
        (int(n), "spdf".index(kind), int(count or 1)) for n, kind, count in re.findall(r"(\d)([spdf])(\d*)", text)
    ]


def strength(symbol: str, mass: float, lo: float, hi: float) -> float:
    """The oscillator strength of one atom between two energies in eV, by the trapezoid rule in ln E."""
    columns = XRAYS.execute("select energy, mu_photo from Chantler where element = ?", (symbol,)).fetchone()
    points = zip(*(json.loads(lzma.decompress(column)) for column in columns), strict=True)
    absorbed = sum(
        0.5 * (a * mu_a + b * mu_b) * math.log(min(b, hi) / max(a, lo))
        for (a, mu_a), (b, mu_b) in pairwise(points)
        if b > lo and a < hi
    )
    return float(absorbed * mass / BARNS_IN_A_MOLE / ONE_ELECTRON)


def row(z: int, excitation: float) -> str:
    symbol, mass = XRAYS.execute("select element, molar_mass from elements where atomic_number = ?", (z,)).fetchone()
    edges = dict(XRAYS.execute("select iupac_symbol, absorption_edge from xray_levels where element = ?", (symbol,)))
    query = "select ionization_energy from ionizationenergies where atomic_number = ? and ion_charge = 0"
    (least,) = ATOMS.execute(query, (z,)).fetchone()
    shells = []
    for n, orbit, electrons in configuration(symbol):
        # The levels j = l - 1/2 and j = l + 1/2 have 2l and 2l + 2 places.
        names = {"K": 2} if n == 1 else {f"{'KLMNOPQ'[n - 1]}{2 * orbit + k}": 2 * (orbit + k) for k in (0, 1)}
        known = {name: places for name, places in names.items() if places and name in edges}
        energy = sum(edges[name] * places for name, places in known.items()) / max(sum(known.values()), 1)
        shells.append((round(max(energy, least), 1), electrons))
    assert sum(electrons for _, electrons in shells) == z
    shells.sort(reverse=True)
    edges_above = [math.inf, *(binding for binding, _ in shells if binding > INNER)]
    inner = [(lo, strength(symbol, mass, lo, hi)) for hi, lo in pairwise(edges_above)]
    outer = shells[len(inner) :]
    factor = (z - sum(electrons for _, electrons in inner)) / sum(electrons for _, electrons in outer)
    shared = inner + [(binding, factor * electrons) for binding, electrons in outer]
    return f"    ({float(mass)}, {excitation}, &{[(u, round(f, 4)) for u, f in shared]}), // {symbol}"


if __name__ == "__main__":
    rows = [row(z, float(value)) for z, value in enumerate(EXCITATION.split(), 1)]
    print(HEAD, f"pub static ELEMENTS: [Element; {len(rows)}] = [", *rows, "];", sep="\n")
