// The RooFit pdfs, from the header alone: integrals, batch evaluation, likelihoods, fits and generators.
#include <RooAddPdf.h>
#include <RooDataSet.h>
#include <RooExtendPdf.h>
#include <RooFitResult.h>
#include <RooLandau.h>
#include <RooMsgService.h>
#include <RooRealVar.h>
#include <RooUniform.h>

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

static std::vector<double> values_of(const RooDataSet &data) {
    std::vector<double> values;
    for (int i = 0; i < data.numEntries(); ++i) values.push_back(data.get(i)->getRealValue("y"));
    return values;
}

// Alone, a pdf has the true likelihood everywhere. Inside another it may have none, but never a better one.
static void far_from_the_data(double width) {
    RooRealVar y("y", "", 0, 100), peak("peak", "", 40, 0, 1000), yield("yield", "", 1000);
    landau::root::GaussPdf pdf("pdf", "", y, peak, 5, width);
    RooExtendPdf outer("outer", "", pdf, yield);
    const std::unique_ptr<RooDataSet> data(pdf.generate(y, 1000));
    const std::unique_ptr<RooAbsReal> alone(pdf.createNLL(*data));
    const std::unique_ptr<RooAbsReal> inside(outer.createNLL(*data, RooFit::Extended(false)));
    RooAbsReal::setEvalErrorLoggingMode(RooAbsReal::Ignore);
    for (const double position : {40.0, 55.0, 70.0, 100.0, 136.9, 140.0, 1000.0}) {
        peak.setVal(position);
        const double truth = landau::gauss(position, 5, width).nll(values_of(*data), 0, 100).nll;
        CHECK_CLOSE(alone->getVal(), truth, 1e-10);
        CHECK(!(inside->getVal() < truth * (1 - 1e-10)));
        if (position == 40) CHECK_CLOSE(inside->getVal(), truth, 1e-10);
    }
    RooAbsReal::setEvalErrorLoggingMode(RooAbsReal::PrintErrors);
}

// One event 9 xi left of the peak.
static void with_a_stray_event() {
    RooRealVar y("y", "", 0, 100), peak("peak", "", 20, 0, 100), scale("scale", "", 2, 0.5, 20);
    RooRealVar yield("yield", "", 2001), share("share", "", 0.01, 0, 1);
    landau::root::TruncatedPdf pdf("pdf", "", y, peak, scale);
    RooExtendPdf outer("outer", "", pdf, yield);
    RooUniform flat("flat", "", y);
    RooAddPdf sum("sum", "", flat, pdf, share);
    const std::unique_ptr<RooDataSet> data(pdf.generate(y, 2000));
    y.setVal(2);
    data->add(y);
    const auto succeeds = [&](RooAbsPdf &model, double start) {
        peak.setVal(20), scale.setVal(start), peak.setError(0.1), scale.setError(0.1);
        const std::unique_ptr<RooFitResult> result(
            model.fitTo(*data, RooFit::Save(), RooFit::PrintLevel(-1), RooFit::PrintEvalErrors(-1)));
        return result->status() == 0;
    };
    const auto is_at_the_minimum = [&] {
        const auto slope =
            landau::truncated(peak.getVal(), scale.getVal(), 0, 100).nll(values_of(*data)).gradient;
        return std::abs(slope[0] * peak.getError()) < 0.1 && std::abs(slope[1] * scale.getError()) < 0.1;
    };
    for (const double start : {1.5, 2.0, 3.0, 6.0}) {
        CHECK(succeeds(pdf, start) && is_at_the_minimum());
        CHECK(!succeeds(outer, start) || is_at_the_minimum());
    }
    CHECK(succeeds(sum, 2) && std::abs(scale.getVal() - 2) < 4 * scale.getError());
}

// RooFit's own likelihood, which a wrapper brings in, gives the same fit of weighted events.
static void with_weights(TRandom &random) {
    RooRealVar weight("weight", "", 1), yield("yield", "", 1);
    RooDataSet data("data", "", {x, weight}, RooFit::WeightVar(weight));
    for (int i = 0; i < 3000; ++i) {
        x.setVal(std::clamp(Truth{40, 5, 6}.draw(random), 0.0, 500.0));
        data.add(x, random.Uniform(0.1, 3));
    }
    landau::root::GaussPdf pdf("pdf", "", x, mpv, xi, sigma);
    RooExtendPdf outer("outer", "", pdf, yield);
    pdf.fitTo(data, RooFit::SumW2Error(true), RooFit::PrintLevel(-1));
    const double value = xi.getVal(), error = xi.getError();
    outer.fitTo(data, RooFit::SumW2Error(true), RooFit::Extended(false), RooFit::PrintLevel(-1));
    CHECK(std::abs(xi.getVal() - value) < 0.05 * error);
    CHECK_CLOSE(xi.getError(), error, 0.01);
}

static void with_options() {
    landau::root::GaussPdf pdf("pdf", "", x, mpv, xi, sigma);
    mpv.setVal(40), xi.setVal(5), sigma.setVal(6);
    const std::unique_ptr<RooDataSet> data(pdf.generate(x, 1000));
    pdf.fitTo(*data, RooFit::Range(30, 60), RooFit::PrintLevel(-1));
    CHECK(pdf.getStringAttribute("fitrange"));
    pdf.fitTo(*data, RooFit::PrintLevel(-1));
    CHECK(!pdf.getStringAttribute("fitrange"));
    RooAbsReal::setHideOffset(false);
    CHECK(std::abs(std::unique_ptr<RooAbsReal>(pdf.createNLL(*data, RooFit::Offset("initial")))->getVal()) <
          1e-6);
    RooAbsReal::setHideOffset(true);
}

static void generates(double width, double lo, double hi) {
    RooRealVar y("y", "", std::clamp(40.0, lo, hi), lo, hi);
    landau::root::GaussPdf blurred("blurred", "", y, 40, 5, width);
    landau::root::TruncatedPdf sharp("sharp", "", y, 40, 5);
    RooAbsPdf &pdf = width > 0 ? static_cast<RooAbsPdf &>(blurred) : sharp;
    std::vector<double> values = values_of(*std::unique_ptr<RooDataSet>(pdf.generate(y, 5000)));
    std::sort(values.begin(), values.end());
    const landau::gauss g(40, 5, width);
    double distance = 0, rank = 0;
    for (const double value : values) {
        distance =
            std::max(distance, std::abs(g.probability(lo, value) / g.probability(lo, hi) - ++rank / 5000));
    }
    CHECK(rank == 5000 && distance * std::sqrt(5000) < 1.95); // Kolmogorov and Smirnov's test at 0.1%.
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
    with_weights(random);
    RooMsgService::instance().setGlobalKillBelow(RooFit::FATAL);
    with_options();
    with_a_stray_event();
    for (const double width : {0.0, 3.0}) {
        far_from_the_data(width);
        for (const auto &[lo, hi] :
             {std::pair<double, double>(-INFINITY, INFINITY), {0, 100}, {45, 50}, {10, 18}, {1e4, 2e4}}) {
            generates(width, lo, hi);
        }
    }
    return failures != 0;
}
