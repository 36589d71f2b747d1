// Fits Landau (x) Gauss to a histogram, prints the parameters, and saves a plot with the residuals.
//
//     root -l -b -q fit_spectrum.C                                     a simulated spectrum
//     root -l -b -q 'fit_spectrum.C("run.root", "charge", 150, 700)'   yours, from 150 to 700
R__LOAD_LIBRARY(liblandau)
#include <landau_tf1.hpp>

#include <TCanvas.h>
#include <TFile.h>
#include <TH1D.h>
#include <TRandom3.h>
#include <TStyle.h>

static TH1 *simulate() {
    auto *h = new TH1D("simulated", "Simulated spectrum;charge, 1000 electrons;entries", 120, 5, 65);
    const auto loss = landau::distribution::from_peak(22.5, 1.6);
    TRandom3 random(1);
    for (int i = 0; i < 50000; ++i) {
        const double charge = loss.draw(random.Rndm());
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

static void plot(TH1 &h, TF1 &f, const char *path) {
    // Signed deviances, which are standard normal also where the counts are low.
    const TAxis &axis = *h.GetXaxis();
    std::vector<double> edges;
    for (int bin = 1; bin <= axis.GetNbins() + 1; ++bin) edges.push_back(axis.GetBinLowEdge(bin));
    auto *residuals = new TH1D("residuals", "", axis.GetNbins(), edges.data());
    for (int bin = 1; bin <= axis.GetNbins(); ++bin) {
        const double x = axis.GetBinCenter(bin), n = h.GetBinContent(bin), mean = f.Eval(x);
        if (x < f.GetXmin() || x > f.GetXmax() || mean <= 0) continue;
        const double deviance = 2 * (mean - n + (n > 0 ? n * std::log(n / mean) : 0));
        residuals->SetBinContent(bin, std::copysign(std::sqrt(std::max(deviance, 0.0)), n - mean));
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
    h.SetMaximum(1.2 * f.GetMaximum());
    h.GetListOfFunctions()->Add(&f);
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
    TF1 *f = landau::root::gauss_tf1(*h, lo, hi);
    if (!f)
        return Error("fit_spectrum", "\"%s\" is not one-dimensional, or is empty from %g to %g", name, lo,
                     hi);

    const int status = h->Fit(f, "LRQN");
    if (status != 0) return Error("fit_spectrum", "the fit failed with status %d", status);
    for (int i = 0; i < f->GetNpar(); ++i) {
        printf("%-7s %.6g +- %.2g\n", f->GetParName(i), f->GetParameter(i), f->GetParError(i));
    }
    const landau::gauss curve(f->GetParameter("MP"), f->GetParameter("Width"), f->GetParameter("GSigma"));
    printf("The convolved curve peaks at %.6g, and its FWHM is %.6g\n", curve.peak(), curve.fwhm());
    plot(*h, *f, picture);
}
