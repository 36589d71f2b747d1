// Whole fits beside langaus.C, RooLandau and RooFFTConvPdf.
#include <RooDataSet.h>
#include <RooFFTConvPdf.h>
#include <RooFitResult.h>
#include <RooGaussian.h>
#include <RooLandau.h>
#include <RooRealVar.h>
#include <TH1D.h>

#include <landau_roofit.hpp>
#include <landau_tf1.hpp>

#include "bench.hpp"

namespace {

// A spectrum from 0 to 500, with its Landau peak at 40 and xi = 5.
Vector spectrum(std::size_t n, double sigma) {
    std::mt19937_64 engine(1);
    std::normal_distribution noise;
    const landau::random_distribution loss(landau::distribution::from_peak(40, 5));
    Vector values;
    while (values.size() < n) {
        const double x = loss(engine) + sigma * noise(engine);
        if (0 < x && x < 500) values.push_back(x);
    }
    return values;
}

void row(const char *name, const Vector &t, double target, double peer_xi, double our_xi) {
    printf("| %s | %.3g | %s | %.3f | %.3f |\n", name, t[0], speed(t[0], t[1], target).c_str(), peer_xi,
           our_xi);
}

// Both fits start from the same values.
void binned() {
    TH1D h("h", "", 200, 0, 200);
    for (const double x : spectrum(100000, 6)) h.Fill(x);
    const std::unique_ptr<TF1> start(landau::root::gauss_tf1(h));
    TF1 tutorial("tutorial", langaufun, 0, 200, 4);
    double xi[2];
    const Work theirs = [&] {
        for (int i = 0; i < 4; ++i) {
            double lo, hi;
            start->GetParLimits(i, lo, hi);
            tutorial.SetParameter(i, start->GetParameter(i));
            tutorial.SetParError(i, start->GetParError(i));
            tutorial.SetParLimits(i, lo, hi);
        }
        h.Fit(&tutorial, "LQN");
        xi[0] = tutorial.GetParameter(0);
    };
    const Work ours = [&] {
        const std::unique_ptr<TF1> f(landau::root::gauss_tf1(h, 0, 200, "ours"));
        h.Fit(f.get(), "LQN");
        xi[1] = f->GetParameter(0);
    };
    const Vector t = race({theirs, ours}, 1e6, 20);
    row("`langaus.C`, 200 bins", t, 5, xi[0], xi[1]);
}

void unbinned() {
    RooRealVar x("x", "", 0, 500), mpv("mpv", "", 20, 60), xi("xi", "", 1, 20), sigma("sigma", "", 1, 20);
    const auto compare = [&](const char *name, RooAbsPdf &peer, RooAbsPdf &&ours, double true_sigma) {
        RooDataSet data("data", "", x);
        for (const double value : spectrum(1000000, true_sigma)) {
            x.setVal(value);
            data.add(x);
        }
        double fitted[2];
        const auto fit = [&](RooAbsPdf &pdf, int side) -> Work {
            return [&, side] {
                for (const auto &[variable, value] : {std::pair(&mpv, 38.0), {&xi, 5.5}, {&sigma, 5.0}}) {
                    variable->setVal(value);
                    variable->setError(0.5);
                }
                pdf.fitTo(data, RooFit::PrintLevel(-1), RooFit::Offset(true));
                fitted[side] = xi.getVal();
            };
        };
        const Vector t = race({fit(peer, 0), fit(ours, 1)}, 1e6, 3);
        row(name, t, 1, fitted[0], fitted[1]);
    };
    RooLandau plain("plain", "", x, mpv, xi);
    compare("`RooLandau`, 10⁶ events", plain, landau::root::TruncatedPdf("cut", "", x, mpv, xi), 0);

    RooRealVar zero("zero", "", 0);
    RooGaussian resolution("resolution", "", x, zero, sigma);
    x.setBins(10000, "cache"); // As in ROOT's tutorial on convolution.
    RooFFTConvPdf convolved("convolved", "", x, plain, resolution);
    compare("`RooFFTConvPdf`, 10⁶ events", convolved,
            landau::root::GaussPdf("smeared", "", x, mpv, xi, sigma), 6);
}

} // namespace

void fits() {
    table("Whole fits relative to the peer", {"peer", "peer, ms", "ours", "peer's xi (true 5)", "our xi"});
    binned();
    unbinned();
}
