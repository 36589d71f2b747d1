// The RooFit pdfs: their integrals, their batch evaluation and their fits.
#include <RooDataSet.h>
#include <RooFitResult.h>
#include <RooLandau.h>
#include <RooMsgService.h>
#include <RooRealVar.h>

#include <landau_roofit.hpp>

#include "check.h"
#include "spectra.hpp"

static RooRealVar x("x", "", 0, 500), mpv("mpv", "", 20, 60), xi("xi", "", 1, 20), sigma("sigma", "", 1, 20);
static const RooArgSet observables(x);

static void integrates_analytically(RooAbsPdf &pdf) {
    RooArgSet all(x), analytic;
    CHECK(pdf.getAnalyticalIntegral(all, analytic) == 1);
    for (const auto &[lo, hi] : {std::pair(0.0, 500.0), {25, 45}, {400, 401}}) {
        x.setRange("part", lo, hi);
        double simpson = 0;
        for (int i = 0; i <= 20000; ++i) {
            x.setVal(lo + (hi - lo) * i / 20000);
            simpson += pdf.getVal() * (i % 20000 == 0 ? 1 : i % 2 ? 4 : 2) * (hi - lo) / 60000;
        }
        CHECK_CLOSE(std::unique_ptr<RooAbsReal>(pdf.createIntegral(x, "part"))->getVal(), simpson, 1e-9);
    }
}

// The batch likelihood equals the sum over events, also where xi changes from event to event.
template <class Pdf, class... More>
static void batches(TRandom &random, More &...more) {
    for (const bool conditional : {false, true}) {
        RooRealVar scale("scale", "", 1, 20);
        Pdf pdf("pdf", "", x, mpv, scale, more...);
        RooDataSet data("data", "", conditional ? RooArgSet(x, scale) : RooArgSet(x));
        double expected = 0;
        for (int i = 0; i < 100; ++i) {
            x.setVal(random.Uniform(35, 300));
            scale.setVal(conditional ? random.Uniform(4, 8) : 5);
            data.add({x, scale});
            expected -= std::log(pdf.getVal(observables));
        }
        const RooCmdArg given = conditional ? RooFit::ConditionalObservables(scale) : RooCmdArg::none();
        const std::unique_ptr<RooAbsReal> nll(pdf.createNLL(data, RooFit::EvalBackend::Cpu(), given));
        CHECK_CLOSE(nll->getVal(), expected, 1e-12);
    }
}

static void recovers(RooAbsPdf &pdf, const Truth &truth, TRandom &random) {
    RooDataSet data("data", "", x);
    while (data.numEntries() < 30000) {
        const double value = truth.draw(random);
        if (!x.inRange(value, nullptr)) continue;
        x.setVal(value);
        data.add(x);
    }
    mpv.setVal(35), xi.setVal(7), sigma.setVal(4);
    const std::unique_ptr<RooFitResult> result(pdf.fitTo(data, RooFit::Save(), RooFit::PrintLevel(-1)));
    CHECK(result->status() == 0 && result->numInvalidNLL() == 0);
    CHECK(std::abs(mpv.getVal() - truth.mpv) < 4 * mpv.getError() && mpv.getError() < 0.2);
    CHECK(std::abs(xi.getVal() - truth.xi) < 4 * xi.getError());
    CHECK(truth.sigma == 0 || std::abs(sigma.getVal() - truth.sigma) < 4 * sigma.getError());
}

int main() {
    RooMsgService::instance().setGlobalKillBelow(RooFit::WARNING);
    TRandom3 random(1);
    landau::root::TruncatedPdf truncated("truncated", "", x, mpv, xi);
    landau::root::GaussPdf gauss("gauss", "", x, mpv, xi, sigma);

    x.setVal(50), mpv.setVal(40), xi.setVal(5), sigma.setVal(6);
    RooRealVar location("location", "", 40 + 0.2227829812564085 * 5);
    CHECK_CLOSE(truncated.getVal(observables), RooLandau("peer", "", x, location, xi).getVal(observables),
                1e-5);
    integrates_analytically(truncated);
    integrates_analytically(gauss);
    batches<landau::root::TruncatedPdf>(random);
    batches<landau::root::GaussPdf>(random, sigma);
    recovers(truncated, {40, 5, 0}, random);
    recovers(gauss, {40, 5, 6}, random);
    return failures != 0;
}
