// The likelihood of one pdf, from logarithms. Include landau_roofit.hpp rather than this file.
//
// RooFit takes the logarithm of each density, and the Landau density underflows 7.6 xi left of its peak.
// One event there makes RooFit's likelihood invalid. This one stays exact, and so leads a fit back.
#ifndef LANDAU_ROOT_NLL_HPP
#define LANDAU_ROOT_NLL_HPP

#include <RooAbsData.h>
#include <RooGlobalFunc.h>
#include <RooLinkedList.h>
#include <RooListProxy.h>
#include <RooRealVar.h>

#include <cmath>
#include <memory>
#include <vector>

#include "../models.hpp"

namespace landau::root::detail {

class ExactNll : public RooAbsReal {
  public:
    /// `parameters` are mpv, xi and perhaps sigma. Null unless this class does all that is asked for.
    static std::unique_ptr<RooAbsReal> create(const std::string &name, const RooAbsReal &observable,
                                              const RooArgList &parameters, RooAbsData &data,
                                              const RooLinkedList &options) {
        const auto *x = dynamic_cast<const RooRealVar *>(&observable);
        if (!x || x->getBinning().isParameterized() || data.getGlobalObservables()) return nullptr;
        for (const TObject *option : options) {
            if (!changes_nothing(static_cast<const RooCmdArg &>(*option))) return nullptr;
        }
        for (const RooAbsArg *parameter : parameters) {
            if (parameter->dependsOn(*data.get())) return nullptr;
        }
        std::unique_ptr<ExactNll> nll(new ExactNll(name, *x, parameters));
        return nll->setData(data) ? std::move(nll) : nullptr;
    }

    ExactNll(const ExactNll &other, const char *name)
        : RooAbsReal(other, name), parameters_("parameters", this, other.parameters_), x_(other.x_),
          lo_(other.lo_), hi_(other.hi_), events_(other.events_), squared_(other.squared_) {}
    TObject *clone(const char *name = nullptr) const override { return new ExactNll(*this, name); }
    double defaultErrorLevel() const override { return 0.5; }

    /// False if the data lack x, or leave its range.
    bool setData(RooAbsData &data, bool = true) override {
        const auto *x = dynamic_cast<const RooRealVar *>(data.get()->find(x_.c_str()));
        if (!x) return false;
        auto events = std::make_shared<Events>();
        for (int i = 0; i < data.numEntries(); ++i) {
            data.get(i);
            if (data.weight() == 0) continue;
            if (!(lo_ <= x->getVal() && x->getVal() <= hi_)) return false;
            events->values.push_back(x->getVal());
            events->weights[0].push_back(data.weight());
            events->weights[1].push_back(data.weightSquared());
        }
        events_ = events;
        setValueDirty();
        return true;
    }

    void applyWeightSquared(bool squared) override {
        squared_ = squared;
        setValueDirty();
    }

  protected:
    double evaluate() const override {
        const gauss g(value(0), value(1), parameters_.size() > 2 ? value(2) : 0);
        const std::vector<double> &x = events_->values, &weights = events_->weights[squared_];
        const double probability = g.probability(lo_, hi_), log_probability = std::log(probability);
        long double sum = 0;
        double logs[512];
        for (std::size_t first = 0; first < x.size(); first += std::size(logs)) {
            const std::size_t n = std::min(std::size(logs), x.size() - first);
            ::landau_gauss_log_density_array(&x[first], logs, n, g.mpv(), g.xi(), g.sigma());
            for (std::size_t i = 0; i < n; ++i) {
                // The library's own likelihood is slower, but finite however far out the range lies.
                const bool is_far = probability < 1e-200 || logs[i] < -1e200;
                sum += weights[first + i] *
                       (is_far ? g.nll(std::array{x[first + i]}, lo_, hi_).nll : log_probability - logs[i]);
            }
        }
        return static_cast<double>(sum);
    }

  private:
    struct Events {
        /// The weights, and their squares.
        std::vector<double> values, weights[2];
    };

    ExactNll(const std::string &name, const RooRealVar &x, const RooArgList &parameters)
        : RooAbsReal(name.c_str(), "-log(likelihood)"), parameters_("parameters", "", this), x_(x.GetName()),
          lo_(x.getMin()), hi_(x.getMax()) {
        parameters_.add(parameters);
    }

    /// Whether the option only says how to compute the value.
    static bool changes_nothing(const RooCmdArg &option) {
        const std::string name = option.GetName();
        if (name == "EvalBackend")
            return option.getInt(0) <= static_cast<int>(RooFit::EvalBackend::Value::Cpu);
        if (name == "OffsetLikelihood") return option.getInt(0) == 0;
        return name.empty() || name == "NumCPU" || name == "CloneData" || name == "Optimize" ||
               name == "Verbose";
    }

    double value(int i) const { return static_cast<const RooAbsReal &>(parameters_[i]).getVal(); }

    RooListProxy parameters_;
    std::string x_;
    double lo_, hi_;
    std::shared_ptr<const Events> events_;
    bool squared_ = false;
};

} // namespace landau::root::detail

#endif
