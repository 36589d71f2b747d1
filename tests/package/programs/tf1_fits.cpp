// The TF1 factories converge without help, whatever the units and the shape.
#include <TFitResult.h>

#include <landau_tf1.hpp>

#include "check.h"
#include "spectra.hpp"

static void recovers(TH1 &h, TF1 *made, const char *options, const Truth &truth) {
    const std::unique_ptr<TF1> f(made);
    const int before = failures;
    CHECK(int(h.Fit(f.get(), options)) == 0);
    const auto pull = [&](const char *name, double value) {
        return std::abs(f->GetParameter(name) - value) / f->GetParError(f->GetParNumber(name));
    };
    CHECK(pull("MP", truth.mpv) < 4.5 && pull("Width", truth.xi) < 4.5);
    CHECK(f->GetParError(1) < 0.1 * (truth.xi + truth.sigma));
    CHECK(truth.sigma == 0 || pull("GSigma", truth.sigma) < 4.5);
    if (failures == before) return;
    printf("%s with mpv %g, xi %g, sigma %g:", options, truth.mpv, truth.xi, truth.sigma);
    for (int i = 0; i < f->GetNpar(); ++i) printf(" %g +- %g", f->GetParameter(i), f->GetParError(i));
    printf("\n");
}

int main() {
    using landau::root::gauss_tf1, landau::root::truncated_tf1;
    TH1::AddDirectory(false);
    TRandom3 random(1);
    // Joules, GeV, MeV, ADC counts and electrons; then a large pedestal.
    for (const auto &[xi, offset] :
         {std::pair(1e-15, 0.0), {5e-6, 0}, {0.03, 0}, {12, 0}, {1500, 0}, {1, 1e4}}) {
        for (const double ratio : {0.0, 0.5, 2.0, 8.0, 20.0}) {
            const double width = xi * (1 + ratio / 2);
            const Truth truth{offset + 10 * width, xi, ratio * xi};
            const double lo = truth.mpv - 1.5 * width, hi = truth.mpv + 12 * width;
            TH1D h("h", "", 300, offset, offset + 40 * width);
            truth.fill(h, random, 50000);
            if (ratio == 0) {
                recovers(h, truncated_tf1(h), "LQN", truth);
                recovers(h, truncated_tf1(h, lo, hi), "LQN", truth);
                recovers(h, truncated_tf1(h, lo, hi), "QN", truth);
                CHECK(int(h.Fit(gauss_tf1(h), "LQN")) == 0);
            } else {
                recovers(h, gauss_tf1(h), "LQN", truth);
                recovers(h, gauss_tf1(h), "QN", truth);
                // A noise peak outside the range does not mislead it.
                h.SetBinContent(3, 1e6);
                recovers(h, gauss_tf1(h, lo, hi), "LRQN", truth);
            }
        }
    }

    TH1D h("h", "", 10, 0, 10);
    CHECK(!gauss_tf1(h) && !truncated_tf1(h));
    h.Fill(5);
    CHECK(gauss_tf1(h) && !gauss_tf1(h, 7, 9) && !truncated_tf1(h, 9, 1) && !gauss_tf1(h, NAN, 9));
    return failures != 0;
}
