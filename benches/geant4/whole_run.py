"""Times whole runs of examples/geant4 with our model and the default. Usage: whole_run.py SLAB_PROGRAM

The time is the processor's, the least of five runs that take turns.
"""

import resource
import sys

from compare import SLABS, Slab, simulate


def seconds(model: str, slab: Slab) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    simulate(sys.argv[1], model, slab, steps=10, events=50_000)
    return resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before


for name, slab in SLABS.items():
    runs = [(seconds("landau", slab), seconds("default", slab)) for _ in range(5)]
    ours, usual = map(min, zip(*runs, strict=True))
    print(f"{name}: a whole run takes {ours / usual:.2f} times the default's", flush=True)
