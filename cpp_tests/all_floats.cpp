// Runs floats through the CERNLIB entry points. Usage: all_floats [STRIDE]; a stride of 1 takes all 2^32.
#include <cinttypes>
#include <cstdlib>
#include <cstring>
#include <future>

#include "check.h"

using Entry = float(const float *);
extern "C" Entry denlan_, dislan_, dstlan_, diflan_, xm1lan_, xm2lan_, ranlan_;

struct Subject {
    const char *name;
    Entry *entry;
    double (*exact)(double);
    bool rises;
};

// Counts the floats with an undue NaN, a decrease, or a result that is not the double's rounded.
static std::uint64_t faults(Subject subject, std::uint64_t stride) {
    const bool of_probability = subject.entry == ranlan_;
    std::uint64_t count = std::isnan(subject.entry(nullptr)) ? 0 : 1;
    float last = -INFINITY;
    for (std::uint64_t rank = 0; rank <= UINT32_MAX; rank += stride) {
        // In the order of their values.
        const auto bits = static_cast<std::uint32_t>(rank >> 31 ? rank ^ 1u << 31 : ~rank);
        float x;
        std::memcpy(&x, &bits, sizeof x);
        const float y = subject.entry(&x);
        if (of_probability ? !(0 <= x && x <= 1) : std::isnan(x)) {
            count += !std::isnan(y);
            continue;
        }
        const bool at_an_end = of_probability && (x == 0 || x == 1);
        count += at_an_end ? !std::isfinite(y) : y != static_cast<float>(subject.exact(x));
        count += subject.rises && y < last;
        last = y;
    }
    return count;
}

int main(int argc, char **argv) {
    // The default divides 2^23, so it meets zero, one and the infinities.
    const std::uint64_t stride = argc > 1 ? std::strtoull(argv[1], nullptr, 10) : 2048;
    if (!CHECK(stride > 0)) return 1;
    const Subject subjects[] = {
        {"DENLAN", denlan_, landau_density, false}, {"DISLAN", dislan_, landau_cdf, true},
        {"DSTLAN", dstlan_, landau_cdf, true},      {"DIFLAN", diflan_, landau_derivative, false},
        {"XM1LAN", xm1lan_, landau_moment1, false}, {"XM2LAN", xm2lan_, landau_moment2, false},
        {"RANLAN", ranlan_, landau_quantile, true},
    };
    std::future<std::uint64_t> counts[7];
    for (int i = 0; i < 7; ++i) counts[i] = std::async(std::launch::async, faults, subjects[i], stride);
    for (int i = 0; i < 7; ++i) {
        const std::uint64_t count = counts[i].get();
        printf("%s: %" PRIu64 " faults in %" PRIu64 " floats\n", subjects[i].name, count,
               UINT32_MAX / stride + 1);
        CHECK(count == 0);
    }
    return failures != 0;
}
