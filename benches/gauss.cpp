// Landau (x) Gauss beside the tutorial's langaufun.
#include "bench.hpp"

void gauss() {
    table("Landau ⊗ Gauss relative to langaufun", {"sigma/xi", "langaufun, ns", "one call", "array of 1000"});
    for (const double sigma : {1e-6, 1e-4, 0.01, 0.1, 0.3, 1.0, 3.0, 10.0, 100.0, 1e4, 1e8}) {
        // A fit's range: from the foot of the peak to well into the tail.
        const Vector input = uniform(1000, -3 - 3 * sigma, 20 + 5 * sigma);
        Vector out(input.size());
        const auto tutorial = [sigma](double x) {
            double parameters[] = {1, 0, 1, sigma};
            return langaufun(&x, parameters);
        };
        const Vector t =
            race({each(input, out, tutorial), EACH(input, out, landau_gauss_density(x, 0, 1, sigma)),
                  [&] { landau::gauss(0, 1, sigma).density(input, out); }},
                 input.size());
        const bool usual = 0.1 <= sigma && sigma <= 10;
        printf("| %g | %.0f | %s | %s |\n", sigma, t[0], speed(t[0], t[1], usual ? 20 : 1).c_str(),
               speed(t[0], t[2], usual ? 40 : 1).c_str());
    }
}
