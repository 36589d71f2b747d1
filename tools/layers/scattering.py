"""Prints tests/data/layers/scattering.csv: deposits of electrons and positrons whose paths Geant4 follows.

Usage: scattering.py SLAB_PROGRAM, with examples/geant4 on the PYTHONPATH. The collisions along a path are those of
our sampler, so the table tests the length of the path and the escape of electrons, and nothing else.
"""

import sys

from compare import Slab, simulate

# Our name, Geant4's, and the thickness in mm for each kinetic energy in MeV.
LAYERS: list[tuple[str, str, dict[float, list[float]]]] = [
    ("silicon", "G4_Si", {0.1: [0.002, 0.006], 0.3: [0.02, 0.05], 0.546: [0.05, 0.1, 0.15], 0.8: [0.3]}),
    ("silicon", "G4_Si", {1: [0.05, 0.15, 0.3, 0.4], 1.5: [0.3, 0.5], 2.28: [0.3, 1], 5: [0.3, 2], 20: [5]}),
    ("plastic scintillator", "G4_PLASTIC_SC_VINYLTOLUENE", {0.3: [0.1], 1: [0.3, 0.8], 3: [2.5]}),
    ("germanium", "G4_Ge", {0.3: [0.01], 1: [0.02, 0.06], 3: [0.1, 0.4], 10: [1]}),
    ("lead", "G4_Pb", {0.3: [0.002], 1: [0.005, 0.012], 3: [0.03, 0.08], 10: [0.2]}),
    ("argon", "G4_Ar", {0.05: [1, 3], 0.2: [10, 30], 1: [100, 400]}),
    ("xenon", "G4_Xe", {0.2: [3], 1: [10, 40]}),
]

print("medium,thickness_cm,charge,kinetic_mev,path,peak,fwhm,median,q90,mean")
for name, material, thicknesses in LAYERS:
    for kinetic, millimetres in thicknesses.items():
        for thickness in millimetres:
            for charge in (-1, 1) if kinetic == 1 and thickness == millimetres[-1] else (-1,):
                slab = Slab(material, thickness, "e-" if charge < 0 else "e+", kinetic)
                run = simulate(sys.argv[1], "landau", slab, steps=10, events=30_000)
                values = run.paths.mean() / thickness, *run.peak_and_fwhm(), *run.quantiles()[1:], run.deposits.mean()
                print(name, f"{thickness / 10:g}", charge, kinetic, *(f"{x:.4g}" for x in values), sep=",", flush=True)
