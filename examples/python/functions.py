"""The library from PyROOT: in a TF1, in a formula string and in RDataFrame. Run it as docs/root.md says."""

import ROOT

ROOT.gSystem.Load("liblandau")
ROOT.gInterpreter.Declare("#include <landau_root.hpp>")


def shape(x: list[float], p: list[float]) -> float:
    return float(ROOT.landau.root.Landau(x[0], p[0], p[1]))


function = ROOT.TF1("function", shape, 0, 100, 2)
function.SetParameters(20, 5)
print(f"TF1: peak at {function.GetMaximumX():.4f}")

formula = ROOT.TF1("formula", "[0] * landau_density(x) + landau::cdf(x)", -5, 20)
formula.SetParameter(0, 2)
print(f"formula: {formula.Eval(1.5):.13f}")

ROOT.EnableImplicitMT(2)
events = ROOT.RDataFrame(100000).Define("p", "(rdfentry_ + 0.5) / 100000")
events = events.Define("x", "landau::quantile(p)").Define("sf", "landau::sf(x)")
print(f"RDataFrame: {events.Filter('x < 0').Count().GetValue()} below 0, mean sf {events.Mean('sf').GetValue():.9f}")
