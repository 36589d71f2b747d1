// The functions in single precision and CERNLIB's names, beside our doubles, ROOT and GSL.
#include <Math/PdfFuncMathCore.h>
#include <Math/ProbFuncMathCore.h>
#include <TMath.h>
#include <gsl/gsl_randist.h>

#include <landau/root/vavilov.hpp>

#include "bench.hpp"

using Entry = float(const float *);
extern "C" Entry denlan_, dislan_, xm1lan_, xm2lan_, ranlan_, vavden_;
extern "C" void vavset_(const float *, const float *, const int *);

namespace {

using Floats = std::vector<float>;
Vector out(count);
Floats float_out(count);

Vector sorted(double from, double to) {
    Vector values(count);
    for (std::size_t i = 0; i < count; ++i) values[i] = from + (to - from) * (i + 0.5) / count;
    return values;
}

template <Entry entry>
Work calls(const Floats &input) {
    return [x = input.data(), y = float_out.data()] {
        for (std::size_t i = 0; i < count; ++i) y[i] = entry(x + i);
    };
}

void arrays_of_floats(const char *arguments, const Vector &x) {
    const Floats floats(x.begin(), x.end());
#define ROW(name, root) \
    { \
        const Vector t = race({EACH(x, out, ROOT::Math::root(x)), [&] { landau::name(x, out); }, \
                               [&] { landau::name##f(floats, float_out); }}, \
                              count, 101); \
        printf("| `%sf` | %s | %.2f | %s | %s |\n", #name, arguments, t[2], speed(t[1], t[2], 1.8).c_str(), \
               speed(t[0], t[2]).c_str()); \
    }
    ROW(density, landau_pdf)
    ROW(cdf, landau_cdf)
    ROW(moment1, landau_xm1)
    ROW(moment2, landau_xm2)
}

template <Entry entry, double ours(double)>
void name(const char *title, const char *arguments, const Vector &x) {
    const Floats floats(x.begin(), x.end());
    const Vector t = race({calls<entry>(floats), EACH(x, out, ours(x)), EACH(x, out, gsl_ran_landau_pdf(x)),
                           EACH(x, out, empty(x))},
                          count, 101);
    printf("| `%s` | %s | %.1f | %s | %s | %.1f |\n", title, arguments, t[0], speed(t[1], t[0], 1.1).c_str(),
           entry == denlan_ ? speed(t[2], t[0], 1).c_str() : "", t[3]);
}

// Each value is drawn from its own distribution.
void new_kappas(double from, double to) {
    const std::size_t n = 2000;
    const Vector shares = uniform(3 * n);
    Vector kappas(n), speeds(n), x(n);
    for (std::size_t i = 0; i < n; ++i) {
        kappas[i] = from * std::pow(to / from, shares[i]), speeds[i] = shares[n + i];
        x[i] = landau::vavilov_draw(kappas[i], speeds[i], shares[2 * n + i]);
    }
    const auto all = [&](auto density) -> Work {
        return [&, density] {
            for (std::size_t i = 0; i < n; ++i) out[i] = density(x[i], kappas[i], speeds[i]);
        };
    };
    const auto cernlib = [](float value, float kappa, float beta2) {
        return vavset_(&kappa, &beta2, nullptr), vavden_(&value);
    };
    const Vector t = race({all(TMath::Vavilov), all(landau::root::Vavilov), all(cernlib)}, n, 41);
    printf("| %g to %g | %.0f | %.2f× | %.2f× |\n", from, to, t[0], t[0] / t[1], t[0] / t[2]);
}

} // namespace

void floats() {
    const Vector random = landau_distributed(count), grid = sorted(-3, 30);
    const std::string best = landau::instruction_set();
    landau::select_instruction_set("avx2");
    table("Arrays of floats, with AVX2 where the CPU has it",
          {"function", "arguments", "ns", "to our doubles", "to ROOT"});
    arrays_of_floats("Landau-distributed", random);
    arrays_of_floats("sorted, −3 to 30", grid);
    landau::select_instruction_set(best.c_str());

    table("CERNLIB's names in single calls",
          {"name", "arguments", "ns", "to our double", "to GSL", "empty call, ns"});
    for (const auto &[arguments, x] :
         {std::pair{"Landau-distributed", &random}, {"sorted, −3 to 30", &grid}}) {
        name<denlan_, landau_density>("DENLAN", arguments, *x);
        name<dislan_, landau_cdf>("DISLAN", arguments, *x);
        name<xm1lan_, landau_moment1>("XM1LAN", arguments, *x);
        name<xm2lan_, landau_moment2>("XM2LAN", arguments, *x);
    }
    name<ranlan_, landau_quantile>("RANLAN", "uniform", uniform(count));
    name<ranlan_, landau_quantile>("RANLAN", "sorted", sorted(0, 1));

    table("One density at each new κ, relative to `TMath::Vavilov`",
          {"κ", "ROOT, ns", "`landau::root::Vavilov`", "`VAVSET` and `VAVDEN`"});
    new_kappas(0.01, 10), new_kappas(0.02, 0.12), new_kappas(1, 2);
}
