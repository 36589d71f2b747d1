// The floating-point environment: no flag that codes trap on, and no change under flush-to-zero.
#include <cfenv>
#include <functional>
#include <string>
#ifdef __x86_64__
#include <xmmintrin.h>
#endif

#include "arguments.hpp"
#include "check.h"

namespace {

constexpr int trapped = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;

struct Subject {
    std::string name;
    std::function<double(double)> scalar;
    std::function<void(const double *, double *, std::size_t)> array = nullptr;
};

using std::placeholders::_1, std::placeholders::_2, std::placeholders::_3;

std::vector<Subject> standard_functions() {
#define PLAIN(name) {#name, landau_##name, landau_##name##_array},
    return {FOR_EACH_FUNCTION(PLAIN)};
}

std::vector<Subject> models() {
    const landau_distribution d{2, 1.5};
#define METHOD(model, name, m) \
    {#model "_" #name, std::bind(landau_##model##_##name, m, _1), \
     std::bind(landau_##model##_##name##_array, m, _1, _2, _3)},
#define SCALED(name) METHOD(distribution, name, d)
    std::vector<Subject> all{FOR_EACH_FUNCTION(SCALED)};
    for (const landau_truncated t : {landau_truncated{2, 1.5, -INFINITY, INFINITY},
                                     {2, 1.5, -INFINITY, 90},
                                     {2, 1.5, 30, INFINITY},
                                     {2, 1.5, -INFINITY, -7},
                                     {2, 1.5, 0.1, 0.9}}) {
        const auto nll = [t](double x) {
            double value, gradient[2];
            landau_truncated_nll(t, &x, 1, &value, gradient);
            return value;
        };
        all.insert(all.end(), {METHOD(truncated, density, t) METHOD(truncated, draw, t)});
        all.push_back({"truncated_log_density", std::bind(landau_truncated_log_density, t, _1)});
        all.push_back({"truncated_cdf", std::bind(landau_truncated_cdf, t, _1)});
        all.push_back({"truncated_sf", std::bind(landau_truncated_sf, t, _1)});
        all.push_back({"truncated_nll", nll});
    }
    all.push_back({"variance", [](double x) { return landau_truncated_variance({2, 1.5, -INFINITY, x}); }});
    all.push_back({"from_mean", [d](double x) { return landau_truncated_from_mean(d, x).hi; }});
    all.push_back({"gauss_peak", std::bind(landau_gauss_peak, 2, 1.5, _1)});
    all.push_back({"gauss_fwhm", std::bind(landau_gauss_fwhm, 2, 1.5, _1)});
    all.push_back({"energy_loss", [](double momentum) {
                       landau_energy_loss_result loss;
                       landau_energy_loss(landau_material_silicon(), 0.1, {105.66, 1, momentum}, &loss);
                       return loss.peak_mev;
                   }});
    for (const double sigma : {0.0, 0.01, 1.0, 40.0, 1e4}) {
#define SMEARED(name) \
    {"gauss_" #name, std::bind(landau_gauss_##name, _1, 2, 1.5, sigma), \
     std::bind(landau_gauss_##name##_array, _1, _2, _3, 2, 1.5, sigma)}
        all.insert(all.end(), {SMEARED(density), SMEARED(cdf), SMEARED(sf), SMEARED(log_density)});
        all.push_back(
            {"gauss_gradient", std::bind(landau_gauss_density_gradient, _1, 2, 1.5, sigma, nullptr)});
    }
    for (const int function : {LANDAU_DENSITY, LANDAU_CDF, LANDAU_MOMENT1, LANDAU_MOMENT2}) {
        all.push_back({"series", [function](double x) {
                           landau_series_result result;
                           landau_series(function, x, 1e-12, &result);
                           return result.value;
                       }});
    }
    return all;
}

void raises_no_flag(const Subject &subject, const std::vector<double> &arguments) {
    std::vector<double> valid;
    for (const double x : arguments) {
        if (std::isnan(x)) continue;
        std::feclearexcept(FE_ALL_EXCEPT);
        const double y = subject.scalar(x);
        const int flags = std::fetestexcept(trapped);
        if (!std::isfinite(y)) continue;
        valid.push_back(x);
        if (!CHECK(flags == 0)) return void(printf("%s(%g) raises %d\n", subject.name.c_str(), x, flags));
    }
    CHECK(valid.size() > 100);
    if (!subject.array) return;
    std::feclearexcept(FE_ALL_EXCEPT);
    subject.array(valid.data(), valid.data(), valid.size());
    if (!CHECK(std::fetestexcept(trapped) == 0)) printf("%s_array raises a flag\n", subject.name.c_str());
}

#ifdef __x86_64__
void ignores_flush_to_zero(const Subject &subject, const std::vector<double> &arguments) {
    const std::size_t n = arguments.size();
    std::vector<double> scalar(n), array(n);
    const unsigned usual = _mm_getcsr(), flush_to_zero = 1 << 15, denormals_are_zero = 1 << 6;
    _mm_setcsr(usual | flush_to_zero | denormals_are_zero);
    for (std::size_t i = 0; i < n; ++i) scalar[i] = subject.scalar(arguments[i]);
    subject.array(arguments.data(), array.data(), n);
    _mm_setcsr(usual);
    for (std::size_t i = 0; i < n; ++i) {
        const double expected = subject.scalar(arguments[i]);
        if (std::isnormal(expected) && !CHECK(same(scalar[i], expected) && same(array[i], expected))) {
            return void(printf("%s(%a) changes\n", subject.name.c_str(), arguments[i]));
        }
    }
}
#endif

} // namespace

int main() {
    Arguments random;
    std::vector<double> arguments = random.many(100000), physical;
    // Where the results approach the least normal double.
    for (int i = 0; i < 3000; ++i) {
        arguments.insert(arguments.end(), {random.uniform(-7.62, -7.5), random.uniform(1e153, 7e153),
                                           random.uniform(1e102, 5e102), random.uniform(1e306, 5e307)});
    }
    for (const double x : random.many(4000)) {
        if (std::isinf(x) || std::abs(x) < 1e100) physical.push_back(x);
    }
    for (int set = 0; next_instruction_set(&set);) {
        for (const Subject &subject : standard_functions()) {
            raises_no_flag(subject, arguments);
#ifdef __x86_64__
            ignores_flush_to_zero(subject, arguments);
#endif
        }
        for (const Subject &subject : models()) raises_no_flag(subject, physical);
    }
    return failures != 0;
}
