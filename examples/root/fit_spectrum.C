// Fits Landau (x) Gauss to a histogram, prints the results, and saves a plot with the residuals.
//
//     root -l -b -q fit_spectrum.C                                     a simulated spectrum
//     root -l -b -q 'fit_spectrum.C("run.root", "charge")'             yours
//     root -l -b -q 'fit_spectrum.C("run.root", "charge", 150, 700)'   yours, from 150 to 700
R__LOAD_LIBRARY(liblandau)
#include <landau_tf1.hpp>

#include <TCanvas.h>
#include <TFile.h>
#include <TH1D.h>
#include <TRandom3.h>
#include <TStyle.h>

// Half of the triggers have no particle, and the amplifier saturates.
static TH1 *simulate() {
    auto *h = new TH1D("simulated", "Simulated spectrum;charge, 1000 electrons;entries", 140, -8, 62);
    const landau::random_distribution loss(landau::distribution::from_peak(22.5, 1.6));
    TRandom3 random(1);
    for (int i = 0; i < 200000; ++i) {
        const double charge = i % 2 ? std::min(loss(random), 55.0) : 0;
        h->Fill(random.Gaus(charge, 2.2));
    }
    return h;
}

static TH1 *read_histogram(const char *path, const char *name) {
    TFile *file = TFile::Open(path);
    TH1 *h = file ? file->Get<TH1>(name) : nullptr;
    if (h) h->SetDirectory(nullptr);
    delete file;
    return h;
}

static void plot(TH1 &h, const landau::fit_result &fit, const char *path) {
    const TAxis &axis = *h.GetXaxis();
    std::vector<double> edges;
    for (int bin = 1; bin <= axis.GetNbins() + 1; ++bin) edges.push_back(axis.GetBinLowEdge(bin));
    auto *residuals = new TH1D("residuals", "", axis.GetNbins(), edges.data());
    residuals->SetDirectory(nullptr);
    for (int bin = 1; bin <= axis.GetNbins(); ++bin) {
        const double x = axis.GetBinCenter(bin), n = h.GetBinContent(bin);
        const double mean = fit.expected(edges[bin - 1], edges[bin]);
        const double weight = n > 0 ? std::pow(h.GetBinError(bin), 2) / n : 1;
        if (fit.lo < x && x < fit.hi && mean > 0)
            residuals->SetBinContent(bin, (n - mean) / std::sqrt(weight * mean));
    }

    gStyle->SetOptStat(0);
    gStyle->SetOptFit(111);
    gStyle->SetStatX(0.9);
    gStyle->SetStatY(0.9);
    auto *canvas = new TCanvas("fit", "", 900, 700);
    auto *top = new TPad("top", "", 0, 0.3, 1, 1), *bottom = new TPad("bottom", "", 0, 0, 1, 0.3);
    top->SetBottomMargin(0.02);
    bottom->SetTopMargin(0.04);
    bottom->SetBottomMargin(0.3);
    top->Draw();
    bottom->Draw();

    top->cd();
    h.SetLabelSize(0, "x");
    h.SetLineColor(kBlack);
    h.SetMaximum(1.9 * h.GetFunction(landau::root::curve_name)->Eval(fit.peak));
    h.Draw("E");

    bottom->cd();
    residuals->SetTitle(Form(";%s;residual, #sigma", axis.GetTitle()));
    residuals->SetLabelSize(0.085, "xy");
    residuals->SetTitleSize(0.09, "xy");
    residuals->SetTitleOffset(0.45, "y");
    residuals->SetNdivisions(505, "y");
    residuals->SetFillColor(kAzure - 9);
    residuals->Draw("HIST");
    canvas->SaveAs(path);
}

void fit_spectrum(const char *path = "", const char *name = "", double lo = -INFINITY, double hi = INFINITY,
                  const char *picture = "fit_spectrum.png") {
    TH1 *h = *path ? read_histogram(path, name) : simulate();
    if (!h) return Error("fit_spectrum", "found no histogram \"%s\" in %s", name, path);
    landau::fit_options options;
    if (std::isfinite(lo) || std::isfinite(hi)) options.range(lo, hi);

    const landau::fit_result fit = landau::root::fit(h, options);
    if (!fit.has_peak()) return Error("fit_spectrum", "%s", fit.reason_text());
    if (fit.status != landau::status::ok) Warning("fit_spectrum", "%s", fit.reason_text());

    printf("Fitted from %g to %g, with chi2/ndf = %.1f/%d\n", fit.lo, fit.hi, fit.chi2, fit.ndf);
    const TF1 &f = *h->GetFunction(landau::root::curve_name);
    for (int i = 0; i < f.GetNpar(); ++i) {
        printf("%-7s %.6g +- %.2g\n", f.GetParName(i), f.GetParameter(i), f.GetParError(i));
    }
    plot(*h, fit, picture);
}
