// A small simulation that was written for CERNLIB, with DENLAN and DISLAN replaced. The old lines are in the comments.
// It draws the signals of a silicon strip by rejection, and compares the share above a threshold with the exact one.
#include <cstdio>
#include <landau.hpp> // extern "C" float denlan_(float *), dislan_(float *);
#include <random>

int main() {
    // The signal is location + xi * lambda, in keV. Signals above lambda = 30 are left out.
    const double location = 80, xi = 7, least = -4, most = 30, threshold = 70;

    std::mt19937_64 engine(1);
    std::uniform_real_distribution<double> any_lambda(least, most), any_height(0, 0.181);
    const int hits = 100000;
    int seen = 0;
    for (int hit = 0; hit < hits;) {
        const double lambda = any_lambda(engine);
        if (any_height(engine) > landau::density(lambda)) continue; // denlan_(&lambda)
        ++hit;
        seen += location + xi * lambda > threshold;
    }

    const double lost = landau::cdf((threshold - location) / xi); // dislan_(&lambda)
    const double kept = landau::cdf(most);
    std::printf("efficiency: simulated %.3f, exact %.3f\n", static_cast<double>(seen) / hits,
                1 - lost / kept);
}
