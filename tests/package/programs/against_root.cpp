// landau_root.hpp against ROOT itself, to ROOT's accuracy.
#include <Math/DistFuncMathCore.h>
#include <Math/MersenneTwisterEngine.h>
#include <TMath.h>
#include <TRandom3.h>

#include <langaus.C>

using namespace ROOT::Math; // Our headers must compile after this.
#include <landau_root.hpp>
#include <landau_tf1.hpp>

#include "check.h"

#define AGREE(space, call, tolerance, scale) \
    if (!CHECK(landau::root::call == space::call || \
               std::abs(landau::root::call - space::call) <= tolerance * (std::abs(space::call) + scale))) \
    printf("%s: %.10g, not %.10g\n", #call, landau::root::call, space::call)
#define SAME_TYPE(space, name) \
    static_assert(std::is_convertible_v<decltype(&landau::root::name), decltype(&space::name)>)

SAME_TYPE(TMath, Landau);
SAME_TYPE(TMath, LandauI);
SAME_TYPE(ROOT::Math, landau_pdf);
SAME_TYPE(ROOT::Math, landau_cdf);
SAME_TYPE(ROOT::Math, landau_cdf_c);
SAME_TYPE(ROOT::Math, landau_xm1);
SAME_TYPE(ROOT::Math, landau_xm2);
SAME_TYPE(ROOT::Math, landau_quantile);
SAME_TYPE(ROOT::Math, landau_quantile_c);
SAME_TYPE(, langaufun);

static void of_lambda(double lambda) {
    AGREE(TMath, Landau(lambda), 1e-5, 0);
    AGREE(TMath, LandauI(lambda), 1e-5, 0);
    AGREE(ROOT::Math, landau_pdf(lambda), 1e-5, 0);
    AGREE(ROOT::Math, landau_cdf(lambda), 1e-5, 0);
    AGREE(ROOT::Math, landau_cdf_c(lambda), 1e-5, 0);
    AGREE(ROOT::Math, landau_xm1(lambda), 1e-5, 1);
    AGREE(ROOT::Math, landau_xm2(lambda), 1e-5, 0);
    for (const double xi : {5.0, -2.0}) {
        const double x = 20 + xi * lambda;
        AGREE(TMath, Landau(x, 20, xi), 1e-5, 0);
        AGREE(TMath, Landau(x, 20, xi, true), 1e-5, 0);
        AGREE(ROOT::Math, landau_pdf(x, xi, 20), 1e-5, 0);
        AGREE(ROOT::Math, landau_cdf(x, xi, 20), 1e-5, 0);
        AGREE(ROOT::Math, landau_cdf_c(x, xi, 20), 1e-5, 0);
        AGREE(ROOT::Math, landau_xm1(x, xi, 20), 1e-5, 20);
        AGREE(ROOT::Math, landau_xm2(x, xi, 20), 1e-5, 400);
        AGREE(ROOT::Math, landau_xm2(xi * lambda, xi), 1e-5, 0);
    }
}

template <class Engine>
static void draws_with(Engine engine) {
    const landau::random_distribution draw;
    int below = 0;
    for (int i = 0; i < 10000; ++i) below += draw(engine) < 1.3557804209908013; // The median.
    CHECK(std::abs(below - 5000) < 200);
}

int main() {
    for (const double sigma : {-1.0, 0.0, 2.5}) {
        TRandom3 ours(1), theirs(1);
        for (int i = 0; i < 10; ++i) {
            const double expected = theirs.Landau(100, sigma);
            CHECK_CLOSE(landau::root::RandomLandau(ours, 100, sigma), expected, 1e-5);
        }
    }
    draws_with(TRandom3(1));
    draws_with(MersenneTwisterEngine());
    CHECK(landau::root::Landau(INFINITY) == 0 && landau::root::landau_cdf(2, 0, 1) == 1);
    for (double lambda = -5; lambda < 1e4; lambda += 0.01 + 0.01 * std::abs(lambda)) of_lambda(lambda);
    for (int i = -10; i <= 1010; ++i) {
        const double z = i / 1000.0;
        AGREE(ROOT::Math, landau_quantile(z), 1e-4, 1);
        AGREE(ROOT::Math, landau_quantile(z, 3), 1e-4, 3);
        AGREE(ROOT::Math, landau_quantile(z, -1), 0, 0);
        AGREE(ROOT::Math, landau_quantile_c(z), 1e-4, 1);
        AGREE(ROOT::Math, landau_quantile_c(z, 3), 1e-4, 3);
    }
    AGREE(TMath, Landau(1, 1, 0), 0, 0);
    CHECK(::landau_cdf(1.5) == landau::cdf(1.5));

    // The tutorial is good to four digits while sigma is near xi.
    for (double x = 14; x < 80; x += 0.5) {
        for (const double sigma : {3.0, -3.0}) {
            double par[] = {1.8, 20, 5e4, sigma};
            AGREE(, langaufun(&x, par), 1e-4, 0);
            par[0] = -1;
            AGREE(, langaufun(&x, par), 0, 0);
        }
    }
    return failures != 0;
}
