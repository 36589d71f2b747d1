// The TF1 factories converge without help, whatever the units, the shape and the options.
#include <Math/MinimizerOptions.h>
#include <TFitResult.h>
#include <TH2D.h>
#include <TROOT.h>

#include <landau_tf1.hpp>
#include <map>
#include <thread>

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

using landau::root::gauss_tf1, landau::root::truncated_tf1;

static void keeps_its_range_with_every_option(TRandom &random) {
    const Truth truth{20, 2, 0};
    TH1D h("h", "", 200, 0, 100);
    truth.fill(h, random, 200000);
    for (const auto &[lo, hi, bins] : {std::tuple(15.0, 30.2, 30), {15.2, 30.4, 31}, {15.3, 30, 29}}) {
        for (const char *options : {"LQN", "LIQN", "IQN", "LIRQN", "PIQN"}) {
            recovers(h, truncated_tf1(h, lo, hi), options, truth);
            const std::unique_ptr<TF1> f(truncated_tf1(h, lo, hi));
            h.Fit(f.get(), options);
            CHECK(f->GetNumberFitPoints() == bins);
            CHECK_CLOSE(f->GetParameter("Area"), f->Integral(lo, hi), 1e-6);
        }
    }
}

static void leaves_out_the_overflow(TRandom &random) {
    TH1D h("h", "", 100, 15, 50);
    Truth{20, 2, 0}.fill(h, random, 20000);
    h.GetXaxis()->SetRangeUser(0, 100);
    for (const char *options : {"LQN", "LIQN"}) {
        for (TF1 *made : {gauss_tf1(h), truncated_tf1(h)}) {
            const std::unique_ptr<TF1> f(made);
            h.Fit(f.get(), options);
            CHECK(f->GetNumberFitPoints() == 100 && std::abs(f->GetParameter("MP") - 20) < 0.2);
        }
    }
}

// A TF1 from 500 entries meets 400 times as many. From such a start Minuit2 may fail, but must say so.
static void no_limit_decides(TRandom &random) {
    std::map<std::string, int> right;
    for (int toy = 0; toy < 30; ++toy) {
        const double unit = std::pow(1e-3, toy % 3);
        const Truth truth{20 * unit, 2 * unit, 3 * unit};
        TH2D both("both", "", 2, 0, 2, 100, 0, 100 * unit);
        for (int i = 0; i < 200500; ++i) both.Fill(i < 500 ? 0 : 1, truth.draw(random));
        const std::unique_ptr<TH1> small(both.ProjectionY("small", 1, 1)),
            large(both.ProjectionY("large", 2, 2));
        for (const std::string options : {"LQN", "QN", "L WIDTH QN"}) {
            const std::unique_ptr<TF1> f(gauss_tf1(*small));
            if (large->Fit(f.get(), options.c_str()) != 0) continue;
            right[options] +=
                CHECK_CLOSE(f->GetParameter("Area"), options.size() > 3 ? 2e5 : 2e5 * unit, 0.01);
        }
        const std::unique_ptr<TF1> f(gauss_tf1(*small));
        TObjArray slices;
        slices.SetOwner();
        both.FitSlicesY(f.get(), 1, 2, 0, "LQN", &slices);
        right["slices"] += std::abs(static_cast<TH1 *>(slices[2])->GetBinContent(2) / unit - 2e5) < 2e3;
    }
    CHECK(right.size() == 4);
    for (const auto &[options, count] : right) {
        printf("%s: %d of 30\n", options.c_str(), count);
        CHECK(count >= 27);
    }
}

static void stays_alive(TF1 *made) {
    const std::unique_ptr<TF1> f(made), clone(static_cast<TF1 *>(f->Clone()));
    clone->SetParameter("Area", 3 * f->GetParameter("Area"));
    CHECK(f->Eval(20) > 0 && CHECK_CLOSE(clone->Eval(20), 3 * f->Eval(20), 1e-14));
}

static void threads_keep_to_their_own_ranges(const TH1D &h) {
    const auto work = [h = h](double hi, int &wrong) mutable {
        for (int i = 0; i < 100; ++i) {
            const std::unique_ptr<TF1> f(truncated_tf1(h, 15, hi, hi < 40 ? "near" : "far"));
            wrong += h.Fit(f.get(), "LRQN") != 0 || f->GetNumberFitPoints() != hi - 15;
        }
    };
    int wrong[2] = {};
    std::thread first(work, 30, std::ref(wrong[0])), second(work, 60, std::ref(wrong[1]));
    first.join(), second.join();
    CHECK(wrong[0] + wrong[1] == 0);
}

// With an argument, the library is linked statically.
int main(int argc, char **) {
    ROOT::EnableThreadSafety();
    // The default of ROOT 6.28 is TMinuit, which cannot run in threads.
    ROOT::Math::MinimizerOptions::SetDefaultMinimizer("Minuit2");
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

    keeps_its_range_with_every_option(random);
    no_limit_decides(random);
    leaves_out_the_overflow(random);

    TH1D plain("plain", "", 100, 0, 100), buffered("buffered", "", 100, 0, 0);
    Truth{20, 2, 0}.fill(plain, random, 10000);
    if (argc == 1) stays_alive(gauss_tf1(plain)), stays_alive(truncated_tf1(plain, 15, 30));
    threads_keep_to_their_own_ranges(plain);
    for (int i = 0; i < 900; ++i) buffered.Fill(std::min(Truth{20, 2, 3}.draw(random), 70.0));
    CHECK(buffered.GetBufferLength() == 900 && gauss_tf1(buffered) && truncated_tf1(buffered));

    TH1D h("h", "", 10, 0, 10);
    CHECK(!gauss_tf1(h) && !truncated_tf1(h));
    h.Fill(5);
    CHECK(gauss_tf1(h) && !gauss_tf1(h, 7, 9) && !truncated_tf1(h, 9, 1) && !gauss_tf1(h, NAN, 9));
    return failures != 0;
}
