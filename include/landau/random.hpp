// Sampling with the engines of <random>. Include landau.hpp rather than this file.
#ifndef LANDAU_RANDOM_HPP
#define LANDAU_RANDOM_HPP

#include <cstring>
#include <istream>
#include <ostream>

#include "models.hpp"

namespace landau {
namespace detail {

/// A uniform number in [0, 1] from as many of the engine's values as fit in 64 bits. Unlike
/// std::generate_canonical, it is the same with every standard library.
template <class Engine>
double uniform(Engine &engine) {
    constexpr std::uint64_t least = (Engine::min)(), span = (Engine::max)() - least;
    std::uint64_t sum = engine() - least, largest = span;
    if constexpr (span <= UINT32_MAX) {
        while (largest <= (UINT64_MAX - span) / (span + 1)) {
            sum = sum * (span + 1) + (engine() - least);
            largest = largest * (span + 1) + span;
        }
    }
    // Signed integers convert faster.
    const int shift = largest > INT64_MAX ? 11 : 0;
    const auto real = [shift](std::uint64_t n) {
        return static_cast<double>(static_cast<std::int64_t>(n >> shift));
    };
    return (real(sum) + 0.5) / (real(largest) + 1);
}

inline std::array<double, 2> fields(distribution d) { return {d.location(), d.xi()}; }
inline std::array<double, 4> fields(truncated t) { return {t.mpv(), t.xi(), t.lo(), t.hi()}; }
inline distribution model(std::array<double, 2> f) { return ::landau_distribution{f[0], f[1]}; }
inline truncated model(std::array<double, 4> f) { return {f[0], f[1], f[2], f[3]}; }

} // namespace detail

/// A RandomNumberDistribution of a landau::distribution or a landau::truncated, by inversion:
///
///     landau::random_distribution loss(landau::distribution::from_peak(0.53, 0.03));
///     double x = loss(engine);
///
/// Its values are finite and within the model's range, whatever the engine yields.
template <class Model = distribution>
class random_distribution {
  public:
    using result_type = double;

    struct param_type : Model {
        using distribution_type = random_distribution;
        param_type() = default;
        param_type(const Model &model) : Model(model) {}
        friend bool operator==(const param_type &a, const param_type &b) {
            return detail::fields(a) == detail::fields(b);
        }
        friend bool operator!=(const param_type &a, const param_type &b) { return !(a == b); }
    };

    random_distribution() = default;
    explicit random_distribution(const Model &model) : param_(model) {}

    void reset() {}
    param_type param() const { return param_; }
    void param(const param_type &parameters) { param_ = parameters; }
    double(min)() const { return param_.draw(0.0); }
    double(max)() const { return param_.draw(1.0); }

    template <class Engine>
    double operator()(Engine &engine) const {
        return (*this)(engine, param_);
    }
    template <class Engine>
    double operator()(Engine &engine, const param_type &parameters) const {
        return parameters.draw(detail::uniform(engine));
    }

    friend bool operator==(const random_distribution &a, const random_distribution &b) {
        return a.param_ == b.param_;
    }
    friend bool operator!=(const random_distribution &a, const random_distribution &b) { return !(a == b); }

    /// Writes the bits of each field as a decimal integer, since streams cannot read an infinity back.
    template <class Char, class Traits>
    friend std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &stream,
                                                        const random_distribution &d) {
        const auto flags = stream.flags(std::ios_base::dec);
        stream.width(0);
        for (const double field : detail::fields(d.param_)) {
            std::uint64_t bits = 0;
            std::memcpy(&bits, &field, sizeof bits);
            stream << bits << stream.widen(' ');
        }
        stream.flags(flags);
        return stream;
    }

    /// Bad input sets failbit and leaves `d` as it was.
    template <class Char, class Traits>
    friend std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &stream,
                                                        random_distribution &d) {
        const auto flags = stream.flags(std::ios_base::dec | std::ios_base::skipws);
        auto fields = detail::fields(d.param_);
        for (double &field : fields) {
            std::uint64_t bits = 0;
            stream >> bits;
            std::memcpy(&field, &bits, sizeof bits);
        }
        stream.flags(flags);
        if (stream && detail::model(fields).valid()) {
            d.param_ = detail::model(fields);
        } else {
            stream.setstate(std::ios_base::failbit);
        }
        return stream;
    }

  private:
    param_type param_;
};

} // namespace landau

#endif
