// The functions of lambda. Include landau.hpp rather than this file.
#ifndef LANDAU_FUNCTIONS_HPP
#define LANDAU_FUNCTIONS_HPP

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <ostream>
#include <type_traits>
#include <utility>

#include "../landau.h"
#include "lists.h"

namespace landau {

/// The status codes of landau.h. Nothing here throws.
enum class status : std::int32_t {
    ok = LANDAU_OK,
    not_converged = LANDAU_NOT_CONVERGED,
    invalid_argument = LANDAU_INVALID_ARGUMENT,
    empty_range = LANDAU_EMPTY_RANGE,
    outside_range = LANDAU_OUTSIDE_RANGE,
    kappa_too_large = LANDAU_KAPPA_TOO_LARGE,
    layer_too_thin = LANDAU_LAYER_TOO_THIN,
    poor_fit = LANDAU_POOR_FIT,
    no_peak = LANDAU_NO_PEAK,
    layer_too_thick = LANDAU_LAYER_TOO_THICK,
    particle_too_slow = LANDAU_PARTICLE_TOO_SLOW,
};

/// Such as "NO_PEAK".
inline const char *status_name(status code) noexcept {
    return ::landau_status_name(static_cast<std::int32_t>(code));
}

template <class Char, class Traits>
std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &stream, status code) {
    return stream << status_name(code);
}

/// A status compares with the constants of landau.h.
constexpr bool operator==(status a, std::int32_t b) noexcept { return a == status{b}; }
constexpr bool operator==(std::int32_t a, status b) noexcept { return b == a; }
constexpr bool operator!=(status a, std::int32_t b) noexcept { return !(a == b); }
constexpr bool operator!=(std::int32_t a, status b) noexcept { return !(b == a); }

namespace detail {

template <class Range>
using data_of = decltype(std::data(std::declval<Range &>()));

/// `status`, if both are contiguous ranges of `Number` and `Out` can be written.
template <class In, class Out, class Number = double>
using if_ranges = std::enable_if_t<std::is_convertible_v<data_of<const In>, const Number *> &&
                                       std::is_convertible_v<data_of<Out>, Number *>,
                                   status>;

/// Calls `array(input, out, n)`. Unless `input` has `extra` elements more than `out`, that fills it with NaN.
template <class In, class Out, class Array>
status fill(const In &input, Out &out, Array array, std::size_t extra = 0) noexcept {
    const auto n = static_cast<std::size_t>(std::size(out));
    const bool same_size = static_cast<std::size_t>(std::size(input)) == n + extra;
    array(same_size ? std::data(input) : nullptr, std::data(out), n);
    return same_size ? status::ok : status::invalid_argument;
}

} // namespace detail

/// Each function has two forms: `f(x)`, and `f(input, out)` for contiguous ranges of double, such as
/// std::vector, std::array, std::span and ROOT::RVec. Those may be the same range. If their sizes
/// differ, `out` is filled with NaN and the result is status::invalid_argument.
/// densityf and the other functions in single precision take floats, and ranges of them.
#define LANDAU_FUNCTION(name, Number) \
    inline Number name(Number x) noexcept { return ::landau_##name(x); } \
    template <class In, class Out> \
    detail::if_ranges<In, Out, Number> name(const In &input, Out &&out) noexcept { \
        return detail::fill(input, out, ::landau_##name##_array); \
    }
#define LANDAU_DOUBLE(name) LANDAU_FUNCTION(name, double)
#define LANDAU_FLOAT(name) LANDAU_FUNCTION(name, float)

LANDAU_FUNCTIONS_OF_LAMBDA(LANDAU_DOUBLE)
LANDAU_FUNCTIONS_OF_FLOATS(LANDAU_FLOAT)

#undef LANDAU_FUNCTION
#undef LANDAU_DOUBLE
#undef LANDAU_FLOAT

enum class series_function : std::int32_t {
    density = LANDAU_DENSITY,
    cdf = LANDAU_CDF,
    moment1 = LANDAU_MOMENT1,
    moment2 = LANDAU_MOMENT2,
};

/// value, error, terms and regime, with the status.
struct series_result : ::landau_series_result {
    landau::status status;
};

inline series_result series(series_function function, double x, double tolerance) noexcept {
    series_result result{};
    result.status = status{::landau_series(static_cast<std::int32_t>(function), x, tolerance, &result)};
    return result;
}

inline const char *version() noexcept { return ::landau_version(); }
inline const char *instruction_set() noexcept { return ::landau_instruction_set(); }
inline status select_instruction_set(const char *name) noexcept {
    return status{::landau_select_instruction_set(name)};
}

} // namespace landau

#endif
