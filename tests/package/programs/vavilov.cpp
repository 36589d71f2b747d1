// The Vavilov functions of landau_root.hpp against ROOT's, in threads, and in a fit.
#include <Math/VavilovAccurate.h>
#include <TF1.h>
#include <TH1D.h>
#include <TMath.h>
#include <TRandom3.h>

#include <landau_root.hpp>
#include <thread>

#include "check.h"

static_assert(std::is_same_v<decltype(landau::root::Vavilov), decltype(TMath::Vavilov)>);
static_assert(std::is_same_v<decltype(landau::root::vavilov_accurate_quantile_c),
                             decltype(ROOT::Math::vavilov_accurate_quantile_c)>);

// ROOT's class is asked for far more than its usual accuracy.
static void agrees_with_root(double kappa, double beta2) {
    const ROOT::Math::VavilovAccurate theirs(kappa, beta2, 1e-7, 1e-9);
    landau::root::VavilovAccurate ours;
    for (double z = 0.02; z < 1; z += 0.04) {
        const double x = ours.Quantile(z, kappa, beta2);
        CHECK_CLOSE(ours.Pdf(x), theirs.Pdf(x), 1e-4);
        CHECK_CLOSE(ours.Cdf(x), theirs.Cdf(x), 1e-4);
        CHECK_CLOSE(ours.Cdf_c(x), theirs.Cdf_c(x), 1e-4);
        CHECK_CLOSE(theirs.Cdf_c(landau::root::vavilov_accurate_quantile_c(z, kappa, beta2)), z, 1e-4);
        CHECK(std::abs(landau::root::VavilovI(x, kappa, beta2) - TMath::VavilovI(x, kappa, beta2)) < 0.1);
    }
    CHECK(std::abs(ours.Mode() - theirs.Mode()) < 1e-3 && ours.GetLambdaMin() < ours.Mode());
    CHECK_CLOSE(ours.Mean(), theirs.Mean(), 1e-12);
    CHECK_CLOSE(ours.Variance(), theirs.Variance(), 1e-12);
    CHECK_CLOSE(ours.Skewness(), theirs.Skewness(), 1e-12);
    CHECK_CLOSE(ours.Kurtosis(), theirs.Kurtosis(), 1e-12);
}

// 200 MeV protons in 4 mm of silicon, collision by collision. Those below 1% of T_max add up to a Gaussian.
static void fits_kappa(TRandom &random) {
    const double beta2 = 0.3205, xi = 0.2225, t_max = 0.4815, mean = 3.38, kappa = xi / t_max, cut = 0.01;
    const double hard_mean = xi * (std::log(1 / cut) - beta2 * (1 - cut));
    TH1D h("h", "", 100, 2, 6);
    for (int event = 0; event < 100000; ++event) {
        double loss = random.Gaus(mean - hard_mean, std::sqrt(xi * t_max * cut));
        for (int n = random.Poisson(kappa * (1 / cut - 1)); n > 0; --n) {
            const double share = 1 / random.Uniform(1, 1 / cut);
            if (random.Rndm() > beta2 * share) loss += share * t_max;
        }
        h.Fill(loss);
    }
    const auto model = [=](const double *x, const double *p) {
        const double lambda = (x[0] - p[1]) / xi + landau::root::VavilovAccurate::Mean(p[0], beta2);
        return p[2] * landau::root::Vavilov(lambda, p[0], beta2);
    };
    TF1 f("f", model, 2.5, 6, 3);
    f.SetParameters(0.2, 3.5, 15000);
    f.SetParLimits(0, 0.01, 10);
    CHECK(int(h.Fit(&f, "LIRQN")) == 0 && f.GetParError(0) < 0.02 * kappa);
    CHECK(std::abs(f.GetParameter(0) - kappa) < 4 * f.GetParError(0));
    CHECK(std::abs(f.GetParameter(1) - mean) < 4 * f.GetParError(1));
}

int main() {
    for (const double kappa : {0.1, 0.4, 2.0, 10.0}) agrees_with_root(kappa, 0.3), agrees_with_root(kappa, 1);
    CHECK(std::isnan(landau::root::Vavilov(0, 1, 1.1)) && landau::root::Vavilov(0, 0.01f, 1) > 0);

    const auto work = [](double kappa, int &wrong) {
        const double expected = landau::straggling::vavilov(kappa, 0.5).density(1);
        for (int i = 0; i < 100000; ++i)
            wrong += std::abs(landau::root::Vavilov(1, kappa, 0.5) - expected) > (i < 100 ? 1e-8 : 0);
    };
    int wrong[2] = {};
    std::thread first(work, 0.02, std::ref(wrong[0])), second(work, 0.7, std::ref(wrong[1]));
    first.join(), second.join();
    CHECK(wrong[0] + wrong[1] == 0);

    TRandom3 random(1);
    fits_kappa(random);
    return failures != 0;
}
