"""Muons through a silicon telescope in RDataFrame, in one process or on a Dask cluster.

Every worker needs the library on its paths, as docs/root.md says.
"""

import argparse
from typing import Any

import ROOT
from dask.distributed import Client, LocalCluster

SIMULATION = """
#include <landau.hpp>
#include <random>

// The mean loss in MeV in six planes. The event's number seeds the engine, so the result does not
// depend on how the events are shared out.
double mean_loss(unsigned long long event) {
    static const auto plane = landau::energy_loss(landau::material_silicon(), 0.05, {105.6583755, -1, 10000});
    std::mt19937_64 engine(event);
    landau::random_distribution draw(plane.distribution);
    double sum = 0;
    for (int i = 0; i < 6; ++i) sum += draw(engine);
    return sum / 6;
}
"""


def load() -> None:
    """Runs in each process, perhaps more than once."""
    import ROOT

    # Loading the library again would make the interpreter forget all that followed.
    if not hasattr(ROOT, "mean_loss"):
        ROOT.gSystem.Load("liblandau")
        ROOT.gInterpreter.Declare(SIMULATION)


def simulate(frame: Any) -> None:
    histogram = frame.Define("loss", "mean_loss(rdfentry_)").Histo1D(("loss", "", 40, 0.1, 0.3), "loss").GetValue()
    print("MeV    events")
    for i in range(1, histogram.GetNbinsX() + 1):
        print(f"{histogram.GetBinCenter(i):.4f} {histogram.GetBinContent(i):.0f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--events", type=int, default=100_000)
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--workers", type=int, help="start a local cluster with so many workers")
    where.add_argument("--scheduler", help="the address of a running cluster")
    options = parser.parse_args()

    if not options.workers and not options.scheduler:
        load()
        simulate(ROOT.RDataFrame(options.events))
        return
    ROOT.RDF.Distributed.initialize(load)
    cluster = options.scheduler or LocalCluster(
        n_workers=options.workers, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    )
    with Client(cluster) as client:
        simulate(ROOT.RDataFrame(options.events, executor=client, npartitions=8))


if __name__ == "__main__":
    main()
