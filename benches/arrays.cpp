// The cost of an element against the length of the array.
#include <cstring>

#include "bench.hpp"

void arrays() {
    const Vector all = landau_distributed(100000000);
    Vector out(all.size());
    const double *x = all.data();
    double *y = out.data();

    table("Long arrays of the density, in ns an element", {"elements", "array", "memory copy"});
    // Every length does the same number of elements. Short arrays go through new arguments too.
    const auto in_pieces = [=, total = all.size()](std::size_t n, auto f) -> Work {
        return [=] {
            const std::size_t span = std::max(n, count);
            for (std::size_t done = 0; done < total; done += span) {
                for (std::size_t i = 0; i < span; i += n) f(x + i, y + i, n);
            }
        };
    };
    const auto copy = [](const double *from, double *to, std::size_t n) {
        std::memcpy(to, from, n * sizeof *to);
    };
    std::vector<Work> works;
    for (std::size_t n = 1000; n <= all.size(); n *= 10) {
        works.insert(works.end(), {in_pieces(n, landau_density_array), in_pieces(n, copy)});
    }
    const Vector times = race(works, all.size(), 11);
    for (std::size_t i = 0, n = 1000; i < times.size(); i += 2, n *= 10) {
        printf("| %zu | %.2f | %.2f |\n", n, times[i], times[i + 1]);
    }

    table("Short arrays, relative to as many scalar calls", {"elements", "density", "quantile"});
    const Vector uniforms = uniform(count + 16);
    for (std::size_t n = 1; n <= 16; ++n) {
#define PAIR(name, input) \
    [=, in = input] { \
        for (std::size_t i = 0; i < count; i += n) { \
            for (std::size_t k = i; k < i + n; ++k) y[k] = landau_##name(in[k]); \
        } \
    }, \
        [=, in = input] { \
            for (std::size_t i = 0; i < count; i += n) landau_##name##_array(in + i, y + i, n); \
        }
        const Vector t = race({PAIR(density, x), PAIR(quantile, uniforms.data())}, count);
        printf("| %zu | %s | %s |\n", n, speed(t[0], t[1], 1).c_str(), speed(t[2], t[3], 1).c_str());
    }
}
