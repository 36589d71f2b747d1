// The four main functions, in place of CERNLIB's DENLAN, DISLAN, XM1LAN and XM2LAN.
#include <cstdio>
#include <landau.hpp>
#include <vector>

int main() {
    std::printf("landau %s, using %s\n\n", landau::version(), landau::instruction_set());
    std::printf("%6s %23s %23s %23s %23s\n", "x", "density (DENLAN)", "cdf (DISLAN)", "moment1 (XM1LAN)",
                "moment2 (XM2LAN)");

    const std::vector<double> x{-5, -3, 0, 1.5, 10, 1000};
    std::vector<double> density(x.size());
    landau::density(x, density); // Every function also takes a whole array.
    for (std::size_t i = 0; i < x.size(); ++i) {
        std::printf("%6g %23.17g %23.17g %23.17g %23.17g\n", x[i], density[i], landau::cdf(x[i]),
                    landau::moment1(x[i]), landau::moment2(x[i]));
    }
}
