// Prepared distributions of energy loss, and the sampler. Include landau.hpp rather than this file.
#ifndef LANDAU_STRAGGLING_HPP
#define LANDAU_STRAGGLING_HPP

#include "medium.hpp"
#include "random.hpp"

namespace landau {

/// A prepared distribution, of 32 KiB. Unless check() is status::ok, every function gives NaN.
class straggling {
  public:
    /// Vavilov's distribution of Landau's lambda.
    static straggling vavilov(double kappa, double beta2) noexcept {
        straggling made;
        made.status_ = status{::landau_straggling_vavilov(&made.c_, kappa, beta2)};
        return made;
    }
    /// The loss in a layer, in MeV.
    static straggling layer(const medium &m, double thickness_cm, const particle &p) noexcept {
        straggling made;
        made.status_ = status{::landau_straggling_layer(&made.c_, m.c(), thickness_cm, p)};
        return made;
    }
    /// The loss along a path of that length, without the collisions above a cut.
    static straggling restricted(const medium &m, double thickness_cm, const particle &p,
                                 double cut_mev) noexcept {
        straggling made;
        made.status_ = status{::landau_straggling_restricted(&made.c_, m.c(), thickness_cm, p, cut_mev)};
        return made;
    }
    /// What stays in the layer, as a sensor measures it.
    static straggling deposit(const medium &m, double thickness_cm, const particle &p) noexcept {
        straggling made;
        made.status_ = status{::landau_straggling_deposit(&made.c_, m.c(), thickness_cm, p)};
        return made;
    }

    /// The distribution of its value plus Gaussian noise, with sigma in the same unit.
    straggling with_noise(double sigma) const noexcept {
        straggling made;
        made.status_ = status{::landau_straggling_with_noise(&made.c_, &c_, sigma)};
        return made;
    }

    status check() const noexcept { return status_; }
    /// Why it was refused, or "".
    const char *reason() const noexcept { return ::landau_straggling_reason(&c_); }
    bool valid() const noexcept { return status_ == status::ok; }
    double peak() const noexcept { return ::landau_straggling_peak(&c_); }
    double fwhm() const noexcept { return ::landau_straggling_fwhm(&c_); }
    double mean() const noexcept { return ::landau_straggling_mean(&c_); }
    double variance() const noexcept { return ::landau_straggling_variance(&c_); }
    const ::landau_straggling *c() const noexcept { return &c_; }

#define LANDAU_CALL(name, ...) ::landau_straggling_##name(&c_, __VA_ARGS__)
    LANDAU_FUNCTIONS_OF_MODELS(LANDAU_METHOD)
    LANDAU_METHOD(moment1)
    LANDAU_METHOD(moment2)
    LANDAU_BIN_METHODS
#undef LANDAU_CALL

    /// A draw from an engine of <random> or of ROOT.
    template <class Engine>
    double sample(Engine &engine) const {
        return draw(detail::uniform(engine));
    }

  private:
    ::landau_straggling c_{};
    status status_ = status::invalid_argument;
};

/// Draws the loss below a cut in steps of any length: see landau_sampler_draw. It takes 32 KiB.
class sampler {
  public:
    sampler() = default;
    explicit sampler(const medium &m) noexcept { ::landau_sampler_prepare(&c_, m.c()); }

    /// `engine` is one of <random> or of ROOT, or a function that returns numbers from 0 to 1. It must not throw.
    template <class Engine>
    step_result draw(double length_cm, const particle &p, double cut_mev, Engine &&engine) const noexcept {
        return draw(length_cm, p, cut_mev, LANDAU_OWN_MEAN, engine);
    }
    /// The same around the caller's mean.
    template <class Engine>
    step_result draw(double length_cm, const particle &p, double cut_mev, double mean_mev,
                     Engine &&engine) const noexcept {
        using Source = std::remove_reference_t<Engine>;
        Source *source = &engine;
        const ::landau_uniform next = [](void *state) -> double {
            Source &own = **static_cast<Source **>(state);
            if constexpr (detail::gives_integers<Source> || detail::is_roots<Source>) {
                return detail::uniform(own);
            } else {
                return own();
            }
        };
        step_result result{};
        result.status = status{
            ::landau_sampler_draw(&c_, length_cm, p, cut_mev, mean_mev, next, &source, &result.loss_mev)};
        return result;
    }

    /// Why draw refuses these arguments, or "".
    const char *reason(double length_cm, const particle &p, double cut_mev,
                       double mean_mev = LANDAU_OWN_MEAN) const noexcept {
        return ::landau_sampler_reason(&c_, length_cm, p, cut_mev, mean_mev);
    }
    const ::landau_sampler *c() const noexcept { return &c_; }

  private:
    ::landau_sampler c_{};
};

/// Vavilov's distribution without set-up.
inline double vavilov_density(double x, double kappa, double beta2) noexcept {
    return ::landau_vavilov_density(x, kappa, beta2);
}
inline double vavilov_cdf(double x, double kappa, double beta2) noexcept {
    return ::landau_vavilov_cdf(x, kappa, beta2);
}
inline double vavilov_draw(double kappa, double beta2, double uniform) noexcept {
    return ::landau_vavilov_draw(kappa, beta2, uniform);
}

} // namespace landau

#endif
