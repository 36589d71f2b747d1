// Seeded arguments that are the same on every machine.
#ifndef ARGUMENTS_HPP
#define ARGUMENTS_HPP

#include <cfloat>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <random>
#include <vector>

class Arguments {
  public:
    double uniform(double from, double to) {
        return std::fma(static_cast<double>(engine_() >> 11) * 0x1p-53, to - from, from);
    }

    int below(int count) { return static_cast<int>(engine_() % static_cast<unsigned>(count)); }

    double bits() {
        const std::uint64_t pattern = engine_();
        double x;
        std::memcpy(&x, &pattern, sizeof x);
        return x;
    }

    // Any bit pattern, with extra weight on special values and on each region of the functions.
    double any() {
        const double special[] = {0, 1, 0.5, 3, 1020, DBL_MAX, DBL_MIN, 5e-324, INFINITY, NAN};
        const double sign = below(2) ? 1 : -1;
        switch (below(10)) {
        case 0:
            return sign * special[below(10)];
        case 1:
        case 2:
            return bits();
        case 3:
            return sign * std::ldexp(1.37, below(160) - 80);
        case 4:
            return uniform(-800, 3000);
        case 5:
            return uniform(-9, -2);
        case 6:
            return uniform(-3, 30);
        default:
            return uniform(0, 1);
        }
    }

    std::vector<double> many(std::size_t count) {
        std::vector<double> values(count);
        for (double &x : values) x = any();
        return values;
    }

  private:
    std::mt19937_64 engine_{2026};
};

#endif
