// RooFit pdfs with analytic integrals and batch evaluation. They are tested with ROOT 6.40.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// mpv is the true peak of the Landau distribution, unlike the mean of RooLandau. The classes have no
// dictionary, so they cannot be written to a file. Their values stop falling at 1e-300, so that the
// likelihood stays finite when the minimiser puts the data far into the left tail.
#ifndef LANDAU_ROOFIT_HPP
#define LANDAU_ROOFIT_HPP

#include <RooAbsPdf.h>
#include <RooFit/EvalContext.h>
#include <RooRealProxy.h>

#include "landau.hpp"

namespace landau::root {
namespace detail {

/// NaN stays NaN.
inline double positive(double density) { return density < 1e-300 ? 1e-300 : density; }

/// What both pdfs share. Their only analytic integral is over x.
class LandauPdf : public RooAbsPdf {
  public:
    int getAnalyticalIntegral(RooArgSet &all, RooArgSet &analytic, const char * = nullptr) const override {
        return matchArgs(all, analytic, x_) ? 1 : 0;
    }

  protected:
    LandauPdf(const char *name, const char *title, RooAbsReal &x, RooAbsReal &mpv, RooAbsReal &xi)
        : RooAbsPdf(name, title), x_("x", "Observable", this, x),
          mpv_("mpv", "Peak of the Landau", this, mpv), xi_("xi", "Scale of the Landau", this, xi) {}
    LandauPdf(const LandauPdf &other, const char *name)
        : RooAbsPdf(other, name), x_("x", this, other.x_), mpv_("mpv", this, other.mpv_),
          xi_("xi", this, other.xi_) {}

    /// Fills the output with the density of `make(parameters...)`: in one call, unless a parameter
    /// changes from event to event.
    template <class Make, class... Spans>
    void fill(RooFit::EvalContext &context, Make make, Spans... parameters) const {
        const auto x = context.at(x_);
        const auto out = context.output();
        if (x.size() == out.size() && ((parameters.size() == 1) && ...)) {
            make(parameters[0]...).density(x, out);
            for (double &value : out) value = positive(value);
            return;
        }
        for (std::size_t i = 0; i < out.size(); ++i) {
            const auto at = [i](auto values) { return values[values.size() > 1 ? i : 0]; };
            out[i] = positive(make(at(parameters)...).density(at(x)));
        }
    }

    RooRealProxy x_, mpv_, xi_;
};

} // namespace detail

/// The Landau distribution, truncated to the range of x.
class TruncatedPdf : public detail::LandauPdf {
  public:
    TruncatedPdf(const char *name, const char *title, RooAbsReal &x, RooAbsReal &mpv, RooAbsReal &xi)
        : LandauPdf(name, title, x, mpv, xi) {}
    TruncatedPdf(const TruncatedPdf &other, const char *name = nullptr) : LandauPdf(other, name) {}
    TObject *clone(const char *name = nullptr) const override { return new TruncatedPdf(*this, name); }

    double analyticalIntegral(int, const char *range = nullptr) const override {
        const double infinity = std::numeric_limits<double>::infinity();
        return truncated(mpv_, xi_, -infinity, infinity).probability(x_.min(range), x_.max(range));
    }

  protected:
    double evaluate() const override {
        return detail::positive(distribution::from_peak(mpv_, xi_).density(x_));
    }
    void doEval(RooFit::EvalContext &context) const override {
        fill(context, distribution::from_peak, context.at(mpv_), context.at(xi_));
    }
};

/// Landau (x) Gauss.
class GaussPdf : public detail::LandauPdf {
  public:
    GaussPdf(const char *name, const char *title, RooAbsReal &x, RooAbsReal &mpv, RooAbsReal &xi,
             RooAbsReal &sigma)
        : LandauPdf(name, title, x, mpv, xi), sigma_("sigma", "Width of the Gaussian", this, sigma) {}
    GaussPdf(const GaussPdf &other, const char *name = nullptr)
        : LandauPdf(other, name), sigma_("sigma", this, other.sigma_) {}
    TObject *clone(const char *name = nullptr) const override { return new GaussPdf(*this, name); }

    double analyticalIntegral(int, const char *range = nullptr) const override {
        const gauss g(mpv_, xi_, sigma_);
        const double lo = x_.min(range), hi = x_.max(range), below = g.cdf(lo);
        return below < 0.5 ? g.cdf(hi) - below : g.sf(lo) - g.sf(hi);
    }

  protected:
    double evaluate() const override { return detail::positive(gauss(mpv_, xi_, sigma_).density(x_)); }
    void doEval(RooFit::EvalContext &context) const override {
        const auto make = [](double mpv, double xi, double sigma) { return gauss(mpv, xi, sigma); };
        fill(context, make, context.at(mpv_), context.at(xi_), context.at(sigma_));
    }

  private:
    RooRealProxy sigma_;
};

} // namespace landau::root

#endif
