// The series, at the 20 arguments of the paper's tables.
#include "bench.hpp"

void series() {
    const Vector arguments{-3, -2.5, -2, -1.5, 0.4, 0.5, 1.5, 3,   4,    5,
                           8,  10,   15, 20,   30,  60,  100, 500, 1000, 10000};
    Vector out(arguments.size());
    table("The series, in µs a value",
          {"tolerance", "density", "cdf", "moment1", "moment2", "all 80 values"});
    for (const double tolerance : {1e-12, 1e-9, 1e-6}) {
        std::vector<Work> works;
        for (int f = LANDAU_DENSITY; f <= LANDAU_MOMENT2; ++f) {
            works.push_back(
                EACH(arguments, out, landau::series(landau::series_function{f}, x, tolerance).value));
        }
        const Vector t = race(works, 1000.0 * arguments.size(), 500);
        printf("| %g | %.2f | %.2f | %.2f | %.2f | %.0f |\n", tolerance, t[0], t[1], t[2], t[3],
               arguments.size() * (t[0] + t[1] + t[2] + t[3]));
    }
}
