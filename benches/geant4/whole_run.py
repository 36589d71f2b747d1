"""Times whole runs of examples/geant4 with our model and the default. Usage: whole_run.py SLAB_PROGRAM

The time is the processor's, the least of five runs that take turns. A run of two events shows what the start takes.
"""

import resource
import sys

from compare import SLABS, Slab, simulate


def seconds(model: str, slab: Slab, events: int) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime
    simulate(sys.argv[1], model, slab, steps=10, events=events)
    return resource.getrusage(resource.RUSAGE_CHILDREN).ru_utime - before


for name, slab in SLABS.items():
    kinds = ("landau", 50_000), ("default", 50_000), ("default", 2)
    runs = [[seconds(model, slab, events) for model, events in kinds] for _ in range(5)]
    ours, usual, start = map(min, zip(*runs, strict=True))
    events_alone = (ours - start) / (usual - start)
    print(
        f"{name}: a whole run takes {ours / usual:.2f} times the default's, and its events {events_alone:.2f}",
        flush=True,
    )
