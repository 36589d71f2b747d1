// Both fits recover the true parameters, and their pulls are standard normal.
#include <Math/Factory.h>
#include <Math/Functor.h>
#include <Math/Minimizer.h>
#include <TFitResult.h>

#include <landau_tf1.hpp>
#include <map>

#include "check.h"
#include "spectra.hpp"

static std::map<std::string, std::vector<double>> pulls;

static void binned(TRandom &random) {
    const Truth truth{40, 5, 6};
    TH1D h("h", "", 400, 0, 160);
    truth.fill(h, random, 20000);
    const std::unique_ptr<TF1> f(landau::root::gauss_tf1(h));
    CHECK(int(h.Fit(f.get(), "LQN")) == 0);
    const double values[] = {truth.xi, truth.mpv, 20000 * h.GetBinWidth(1), truth.sigma};
    for (int i = 0; i < 4; ++i) {
        pulls[std::string("gauss ") + f->GetParName(i)].push_back((f->GetParameter(i) - values[i]) /
                                                                  f->GetParError(i));
    }
}

// Minuit2 with the analytic gradient, from a start that puts the data far into the left tail.
static void unbinned(TRandom &random) {
    const Truth truth{40, 5, 0};
    std::vector<double> data;
    while (data.size() < 5000) {
        const double x = truth.draw(random);
        if (32 <= x && x <= 120) data.push_back(x);
    }
    const auto at = [&](const double *p) { return landau::truncated(p[0], p[1], 32, 120).nll(data); };
    const ROOT::Math::GradFunctor nll([&](const double *p) { return at(p).nll; },
                                      [&](const double *p, unsigned i) { return at(p).gradient[i]; }, 2);
    const std::unique_ptr<ROOT::Math::Minimizer> minuit(ROOT::Math::Factory::CreateMinimizer("Minuit2"));
    minuit->SetErrorDef(0.5); // ROOT 6.28 ignores this after SetFunction.
    minuit->SetFunction(nll);
    minuit->SetLimitedVariable(0, "mpv", 72, 1, 0, 100);
    minuit->SetLimitedVariable(1, "xi", 5, 1, 1, 30);
    CHECK(landau::density((32 - 72) / 5.0) == 0);
    CHECK(minuit->Minimize() && minuit->Hesse());
    pulls["truncated mpv"].push_back((minuit->X()[0] - truth.mpv) / minuit->Errors()[0]);
    pulls["truncated xi"].push_back((minuit->X()[1] - truth.xi) / minuit->Errors()[1]);
}

int main() {
    constexpr int toys = 1000;
    TH1::AddDirectory(false);
    TRandom3 random(1);
    for (int toy = 0; toy < toys; ++toy) {
        binned(random);
        unbinned(random);
    }
    const double error = 1 / std::sqrt(toys);
    for (const auto &[name, values] : pulls) {
        const double mean = TMath::Mean(toys, values.data()), width = TMath::StdDev(toys, values.data());
        printf("%-14s mean %6.3f +- %.3f, width %.3f +- %.3f\n", name.c_str(), mean, error, width,
               error / std::sqrt(2));
        CHECK(std::abs(mean) < 3 * error && std::abs(width - 1) < 3 * error / std::sqrt(2));
    }
    return failures != 0;
}
