// Value types for the models. Include landau.hpp rather than this file.
//
// Bad parameters make a model for which valid() is false and every function gives NaN. Range forms
// work as in functions.hpp, and also return status::invalid_argument for such a model.
#ifndef LANDAU_MODELS_HPP
#define LANDAU_MODELS_HPP

#include <array>
#include <limits>

#include "functions.hpp"

// Defines the range form of `name`, given the call that fills `y` from `x` for `n` elements.
#define LANDAU_RANGE_FORM(name, call) \
    template <class In, class Out> \
    detail::if_ranges<In, Out> name(const In &input, Out &&out) const noexcept { \
        const auto array = [this](const double *x, double *y, std::size_t n) { call; }; \
        const status filled = detail::fill(input, out, array); \
        return valid() ? filled : status::invalid_argument; \
    }

// Defines both forms of `name` for a model that wraps a C struct.
#define LANDAU_METHOD(model, name) \
    double name(double x) const noexcept { return ::landau_##model##_##name(c_, x); } \
    LANDAU_RANGE_FORM(name, ::landau_##model##_##name##_array(c_, x, y, n))

#define LANDAU_GAUSS_METHOD(name) \
    double name(double x) const noexcept { return ::landau_gauss_##name(x, mpv_, xi_, sigma_); } \
    LANDAU_RANGE_FORM(name, ::landau_gauss_##name##_array(x, y, n, mpv_, xi_, sigma_))

namespace landau {

/// The distribution of x = location + xi * lambda, with every function in the units of x.
class distribution {
  public:
    /// The distribution of lambda itself.
    constexpr distribution() noexcept : c_{0, 1} {}
    constexpr distribution(::landau_distribution c) noexcept : c_(c) {}
    constexpr operator ::landau_distribution() const noexcept { return c_; }

    /// `location` is what ROOT calls mpv or x0, and is not the peak.
    static distribution from_root(double location, double xi) noexcept {
        return ::landau_distribution_from_root(location, xi);
    }
    static distribution from_peak(double peak, double xi) noexcept {
        return ::landau_distribution_from_peak(peak, xi);
    }
    static distribution from_peak_fwhm(double peak, double fwhm) noexcept {
        return ::landau_distribution_from_peak_fwhm(peak, fwhm);
    }
    static distribution from_scipy(double loc, double scale) noexcept {
        return ::landau_distribution_from_scipy(loc, scale);
    }
    static distribution from_boost(double mu, double c) noexcept {
        return ::landau_distribution_from_boost(mu, c);
    }

    bool valid() const noexcept { return ::landau_distribution_check(c_) == LANDAU_OK; }
    constexpr double location() const noexcept { return c_.location; }
    constexpr double xi() const noexcept { return c_.xi; }
    double mode() const noexcept { return ::landau_distribution_mode(c_); }
    double median() const noexcept { return ::landau_distribution_median(c_); }
    double fwhm() const noexcept { return ::landau_distribution_fwhm(c_); }

    LANDAU_METHOD(distribution, density)
    LANDAU_METHOD(distribution, cdf)
    LANDAU_METHOD(distribution, sf)
    LANDAU_METHOD(distribution, derivative)
    LANDAU_METHOD(distribution, moment1)
    LANDAU_METHOD(distribution, moment2)
    LANDAU_METHOD(distribution, quantile)
    LANDAU_METHOD(distribution, isf)
    LANDAU_METHOD(distribution, log_density)
    LANDAU_METHOD(distribution, log_cdf)
    LANDAU_METHOD(distribution, log_sf)
    LANDAU_METHOD(distribution, moment1_inverse)
    LANDAU_METHOD(distribution, draw)

  private:
    ::landau_distribution c_;
};

/// A negative log-likelihood, and its derivatives in mpv and xi. They are NaN unless the status is ok.
struct likelihood {
    double nll;
    std::array<double, 2> gradient;
    landau::status status;
};

/// The Landau distribution with its true peak at mpv, restricted to [lo, hi].
class truncated {
    static constexpr double infinity = std::numeric_limits<double>::infinity();

  public:
    constexpr truncated() noexcept : c_{0, 1, -infinity, infinity} {}
    constexpr truncated(double mpv, double xi, double lo, double hi) noexcept : c_{mpv, xi, lo, hi} {}
    constexpr truncated(::landau_truncated c) noexcept : c_(c) {}
    constexpr operator ::landau_truncated() const noexcept { return c_; }

    static truncated from_distribution(distribution d, double lo, double hi) noexcept {
        return ::landau_truncated_from_distribution(d, lo, hi);
    }
    /// `d` cut off on the right where its mean becomes `mean`.
    static truncated from_mean(distribution d, double mean) noexcept {
        return ::landau_truncated_from_mean(d, mean);
    }

    status check() const noexcept { return status{::landau_truncated_check(c_)}; }
    bool valid() const noexcept { return check() == status::ok; }
    constexpr double mpv() const noexcept { return c_.mpv; }
    constexpr double xi() const noexcept { return c_.xi; }
    constexpr double lo() const noexcept { return c_.lo; }
    constexpr double hi() const noexcept { return c_.hi; }

    LANDAU_METHOD(truncated, density)
    LANDAU_METHOD(truncated, draw)
    double log_density(double x) const noexcept { return ::landau_truncated_log_density(c_, x); }
    double cdf(double x) const noexcept { return ::landau_truncated_cdf(c_, x); }
    double sf(double x) const noexcept { return ::landau_truncated_sf(c_, x); }
    double probability(double a, double b) const noexcept { return ::landau_truncated_probability(c_, a, b); }
    double mean() const noexcept { return ::landau_truncated_mean(c_); }
    double variance() const noexcept { return ::landau_truncated_variance(c_); }

    /// For a contiguous range of double.
    template <class Range>
    likelihood nll(const Range &measurements) const noexcept {
        likelihood result{};
        result.status = status{::landau_truncated_nll(c_, std::data(measurements), std::size(measurements),
                                                      &result.nll, result.gradient.data())};
        return result;
    }

  private:
    ::landau_truncated c_;
};

/// The Landau distribution with its true peak at mpv, convolved with a Gaussian of width sigma.
class gauss {
  public:
    constexpr gauss(double mpv, double xi, double sigma) noexcept : mpv_(mpv), xi_(xi), sigma_(sigma) {}

    bool valid() const noexcept { return ::landau_gauss_check(mpv_, xi_, sigma_) == LANDAU_OK; }
    constexpr double mpv() const noexcept { return mpv_; }
    constexpr double xi() const noexcept { return xi_; }
    constexpr double sigma() const noexcept { return sigma_; }
    /// Where the convolved density peaks, which is to the right of mpv.
    double peak() const noexcept { return ::landau_gauss_peak(mpv_, xi_, sigma_); }
    double fwhm() const noexcept { return ::landau_gauss_fwhm(mpv_, xi_, sigma_); }

    LANDAU_GAUSS_METHOD(density)
    LANDAU_GAUSS_METHOD(cdf)
    LANDAU_GAUSS_METHOD(sf)
    LANDAU_GAUSS_METHOD(log_density)

    /// Derivatives in mpv, xi and sigma.
    std::array<double, 3> density_gradient(double x) const noexcept {
        return gradient(::landau_gauss_density_gradient, x);
    }
    std::array<double, 3> cdf_gradient(double x) const noexcept {
        return gradient(::landau_gauss_cdf_gradient, x);
    }
    std::array<double, 3> log_density_gradient(double x) const noexcept {
        return gradient(::landau_gauss_log_density_gradient, x);
    }

  private:
    template <class Function>
    std::array<double, 3> gradient(Function function, double x) const noexcept {
        std::array<double, 3> result{};
        function(x, mpv_, xi_, sigma_, result.data());
        return result;
    }

    double mpv_, xi_, sigma_;
};

} // namespace landau

#undef LANDAU_GAUSS_METHOD
#undef LANDAU_METHOD
#undef LANDAU_RANGE_FORM

#endif
