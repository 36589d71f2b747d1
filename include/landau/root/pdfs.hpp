// The RooFit pdfs. Include landau_roofit.hpp rather than this file.
#ifndef LANDAU_ROOT_PDFS_HPP
#define LANDAU_ROOT_PDFS_HPP

#include <RooAbsPdf.h>
#include <RooFit/EvalContext.h>
#include <RooRandom.h>
#include <RooRealProxy.h>
#include <TBuffer.h>
#include <TClass.h>

#include <algorithm>
#include <stdexcept>

#include "nll.hpp"

// ROOT's ClassDef would make every program link the dictionary. This finds it at run time instead. Files
// hold the version: raise it whenever a data member changes.
#define LANDAU_CLASS(name, version) \
  public: \
    static constexpr Version_t Class_Version() { return version; } \
    static TClass *Class() { \
        static TClass *const found = ::landau::root::detail::dictionary("landau::root::" #name); \
        return found ? found : RooAbsPdf::Class(); \
    } \
    TClass *IsA() const override { return Class(); } \
    void Streamer(TBuffer &buffer) override { ::landau::root::detail::stream(buffer, Class(), this); }

namespace landau::root {
namespace detail {

/// Null if ROOT cannot load it.
inline TClass *dictionary(const char *name) {
    TClass *found = TClass::GetClass(name, true, true);
    return found && found->HasDictionary() ? found : nullptr;
}

inline void stream(TBuffer &buffer, TClass *type, void *object) {
    if (type == RooAbsPdf::Class()) {
        throw std::runtime_error(
            "A Landau pdf cannot be stored without its dictionary. Build it with "
            "cmake -P DIR/share/landau/root/build.cmake, and put liblandau_root on LD_LIBRARY_PATH.");
    }
    buffer.IsReading() ? buffer.ReadClassBuffer(type, object) : buffer.WriteClassBuffer(type, object);
}

/// A subnormal density has few digits, and rounding it up would flatter the likelihood. NaN stays NaN.
inline double flushed(double density) { return density < std::numeric_limits<double>::min() ? 0 : density; }

/// What both pdfs share. Their only analytic integral, and their only generator, is over x.
class LandauPdf : public RooAbsPdf {
    LANDAU_CLASS(detail::LandauPdf, 1)

    int getAnalyticalIntegral(RooArgSet &all, RooArgSet &analytic, const char * = nullptr) const override {
        return matchArgs(all, analytic, x_) ? 1 : 0;
    }
    double analyticalIntegral(int, const char *range = nullptr) const override {
        return model().probability(x_.min(range), x_.max(range));
    }

    int getGenerator(const RooArgSet &direct, RooArgSet &generated, bool = true) const override {
        return matchArgs(direct, generated, x_) ? 1 : 0;
    }
    /// Most ranges hold most draws. After a few misses it inverts the distribution function instead.
    void generateEvent(int) override {
        const gauss g = model();
        const double lo = x_.min(), hi = x_.max();
        TRandom &random = *RooRandom::randomGenerator();
        for (int attempt = 0; attempt < 8; ++attempt) {
            double value = distribution::from_peak(g.mpv(), g.xi()).draw(random.Rndm());
            if (g.sigma() != 0) value += g.sigma() * random.Gaus();
            if (lo <= value && value <= hi) {
                x_ = value;
                return;
            }
        }
        const double u = random.Rndm(), part = u * g.probability(lo, hi);
        x_ = g.sigma() == 0
                 ? truncated(g.mpv(), g.xi(), lo, hi).draw(u)
                 : std::clamp(lo > g.mpv() ? g.isf(g.sf(hi) + part) : g.quantile(g.cdf(lo) + part), lo, hi);
    }

    const RooAbsReal &x() const { return x_.arg(); }
    const RooAbsReal &mpv() const { return mpv_.arg(); }
    const RooAbsReal &xi() const { return xi_.arg(); }

  protected:
    LandauPdf() = default;
    LandauPdf(const char *name, const char *title, RooAbsReal &x, RooAbsReal &mpv, RooAbsReal &xi)
        : RooAbsPdf(name, title), x_("x", "Observable", this, x),
          mpv_("mpv", "Peak of the Landau", this, mpv), xi_("xi", "Scale of the Landau", this, xi) {}
    LandauPdf(const LandauPdf &other, const char *name)
        : RooAbsPdf(other, name), x_("x", this, other.x_), mpv_("mpv", this, other.mpv_),
          xi_("xi", this, other.xi_) {}

    /// At the present values of the parameters.
    virtual gauss model() const = 0;
    virtual RooArgList parameters() const { return {mpv(), xi()}; }

    std::unique_ptr<RooAbsReal> createNLLImpl(RooAbsData &data, const RooLinkedList &options) override {
        const std::string name = std::string("nll_") + GetName() + "_" + data.GetName();
        auto exact = normRange() ? nullptr : ExactNll::create(name, x(), parameters(), data, options);
        if (!exact) return RooAbsPdf::createNLLImpl(data, options);
        // An earlier fit over a range has left this, and plotOn would keep to it.
        removeStringAttribute("fitrange");
        return exact;
    }

    /// Fills the output with the density of `make(parameters...)`: in one call, unless a parameter
    /// changes from event to event.
    template <class Make, class... Spans>
    void fill(RooFit::EvalContext &context, Make make, Spans... spans) const {
        const auto x = context.at(x_);
        const auto out = context.output();
        if (x.size() == out.size() && ((spans.size() == 1) && ...)) {
            make(spans[0]...).density(x, out);
            for (double &value : out) value = flushed(value);
            return;
        }
        for (std::size_t i = 0; i < out.size(); ++i) {
            const auto at = [i](std::span<const double> values) { return values[values.size() > 1 ? i : 0]; };
            out[i] = flushed(make(at(spans)...).density(at(x)));
        }
    }

    RooRealProxy x_, mpv_, xi_;
};

} // namespace detail

/// The Landau distribution, truncated to the range of x. A parameter may be a plain number.
class TruncatedPdf : public detail::LandauPdf {
    LANDAU_CLASS(TruncatedPdf, 1)

    TruncatedPdf() = default;
    TruncatedPdf(const char *name, const char *title, RooAbsReal &x, RooAbsReal &mpv, RooAbsReal &xi)
        : LandauPdf(name, title, x, mpv, xi) {}
    TruncatedPdf(const char *name, const char *title, RooAbsReal::Ref x, RooAbsReal::Ref mpv,
                 RooAbsReal::Ref xi)
        : LandauPdf(name, title, x, mpv, xi) {}
    TruncatedPdf(const TruncatedPdf &other, const char *name = nullptr) : LandauPdf(other, name) {}
    TObject *clone(const char *name = nullptr) const override { return new TruncatedPdf(*this, name); }

  protected:
    gauss model() const override { return {mpv_, xi_, 0}; }
    double evaluate() const override {
        return detail::flushed(distribution::from_peak(mpv_, xi_).density(x_));
    }
    void doEval(RooFit::EvalContext &context) const override {
        fill(context, distribution::from_peak, context.at(mpv_), context.at(xi_));
    }
};

/// Landau (x) Gauss. A parameter may be a plain number.
class GaussPdf : public detail::LandauPdf {
    LANDAU_CLASS(GaussPdf, 1)

    GaussPdf() = default;
    GaussPdf(const char *name, const char *title, RooAbsReal &x, RooAbsReal &mpv, RooAbsReal &xi,
             RooAbsReal &sigma)
        : LandauPdf(name, title, x, mpv, xi), sigma_("sigma", "Width of the Gaussian", this, sigma) {}
    GaussPdf(const char *name, const char *title, RooAbsReal::Ref x, RooAbsReal::Ref mpv, RooAbsReal::Ref xi,
             RooAbsReal::Ref sigma)
        : LandauPdf(name, title, x, mpv, xi), sigma_("sigma", "Width of the Gaussian", this, sigma) {}
    GaussPdf(const GaussPdf &other, const char *name = nullptr)
        : LandauPdf(other, name), sigma_("sigma", this, other.sigma_) {}
    TObject *clone(const char *name = nullptr) const override { return new GaussPdf(*this, name); }

    const RooAbsReal &sigma() const { return sigma_.arg(); }

  protected:
    gauss model() const override { return {mpv_, xi_, sigma_}; }
    RooArgList parameters() const override { return {mpv(), xi(), sigma()}; }
    double evaluate() const override { return detail::flushed(model().density(x_)); }
    void doEval(RooFit::EvalContext &context) const override {
        const auto make = [](double mpv, double xi, double sigma) { return gauss(mpv, xi, sigma); };
        fill(context, make, context.at(mpv_), context.at(xi_), context.at(sigma_));
    }

  private:
    RooRealProxy sigma_;
};

} // namespace landau::root

#undef LANDAU_CLASS

#endif
