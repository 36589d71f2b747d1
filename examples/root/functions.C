// The library in a TF1, in a formula string and in RDataFrame. Run it as docs/root.md says.
R__LOAD_LIBRARY(liblandau)
#include <landau_root.hpp>

#include <ROOT/RDataFrame.hxx>
#include <TF1.h>
#include <TROOT.h>

void functions() {
    TF1 callable(
        "callable", [](double *x, double *p) { return landau::root::Landau(x[0], p[0], p[1]); }, 0, 100, 2);
    callable.SetParameters(20, 5);
    printf("TF1: peak at %.4f\n", callable.GetMaximumX());

    TF1 formula("formula", "[0] * landau_density(x) + landau::cdf(x)", -5, 20);
    formula.SetParameter(0, 2);
    printf("formula: %.13f\n", formula.Eval(1.5));

    ROOT::EnableImplicitMT(2);
    auto events = ROOT::RDataFrame(100000)
                      .Define("p", "(rdfentry_ + 0.5) / 100000")
                      .Define("x", "landau::quantile(p)")
                      .Define("sf", [](double x) { return landau::sf(x); }, {"x"});
    printf("RDataFrame: %llu below 0, mean sf %.9f\n", *events.Filter("x < 0").Count(),
           *events.Mean<double>("sf"));
}
