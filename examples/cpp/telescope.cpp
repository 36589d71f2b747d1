// 10 GeV muons through six planes of silicon. Each plane's sample has the predicted peak and mean.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <landau.hpp>
#include <random>
#include <vector>

// The vertex of a parabola through the counts in three bins around the fullest one.
static double peak_of(const std::vector<double> &losses, double bin_width) {
    std::vector<double> counts(400);
    for (const double loss : losses) {
        if (loss < counts.size() * bin_width) ++counts[static_cast<std::size_t>(loss / bin_width)];
    }
    const auto top = std::max_element(counts.begin() + 1, counts.end() - 1);
    const double shift = (top[1] - top[-1]) / (2 * (2 * top[0] - top[1] - top[-1]));
    return (top - counts.begin() + 0.5 + shift) * bin_width;
}

int main() {
    const landau::particle muon{105.6583755, -1, 10000}; // Mass in MeV, charge, momentum in MeV.
    std::mt19937_64 engine(1);
    std::vector<double> losses(2000000);

    std::printf("Energy loss in keV\n%9s %10s %10s %10s %10s %10s\n", "layer, mm", "peak", "sampled", "mean",
                "sampled", "error");
    for (const double thickness_cm : {0.05, 0.05, 0.1, 0.1, 0.17, 0.17}) {
        const auto loss = landau::energy_loss(landau::material_silicon(), thickness_cm, muon);
        if (loss.status != landau::status::ok) {
            std::fprintf(stderr, "Landau's theory does not apply to %g cm\n", thickness_cm);
            return 1;
        }
        landau::random_distribution draw(loss.distribution);
        double mean = 0;
        for (double &sampled : losses) {
            sampled = draw(engine);
            mean += sampled / losses.size();
        }
        // Rare hard collisions make the sampled mean converge slowly.
        const double error = std::sqrt(loss.distribution.variance() / losses.size());
        std::printf("%9.1f %10.1f %10.1f %10.1f %10.1f %10.1f\n", 10 * thickness_cm, 1e3 * loss.peak_mev,
                    1e3 * peak_of(losses, loss.xi_mev / 4), 1e3 * loss.mean_mev, 1e3 * mean, 1e3 * error);
    }
}
