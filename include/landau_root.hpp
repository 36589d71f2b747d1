// ROOT's Landau and Vavilov functions, with ROOT's signatures, defaults and conventions. It does not need ROOT.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Replace TMath:: or ROOT::Math:: by landau::root::. These functions also keep ROOT's answers to bad
// input, which are not NaN: 0 for a width that is not positive, and infinity beyond a probability of
// 0 or 1. But at x = +infinity, and right of x0 for xi = 0, the density and the cdf have their limits
// where ROOT gives NaN.
#ifndef LANDAU_ROOT_HPP
#define LANDAU_ROOT_HPP

#include <cmath>

#include "landau.hpp"

#ifdef LANDAU_HAS_CXX17
#include "landau/root/vavilov.hpp"

namespace landau::root {

/// TMath::Landau. `mpv` is the location, not the peak, and the area is 1 only if `norm`.
inline double Landau(double x, double mpv = 0, double sigma = 1, bool norm = false) noexcept {
    if (sigma <= 0) return 0;
    const double value = density((x - mpv) / sigma);
    return norm ? value / sigma : value;
}

/// TRandom::Landau, as RandomLandau(*gRandom, mpv, sigma).
template <class Random>
double RandomLandau(Random &random, double mpv = 0, double sigma = 1) {
    return sigma <= 0 ? 0 : mpv + sigma * draw(random.Rndm());
}

/// TMath::LandauI.
inline double LandauI(double x) noexcept { return cdf(x); }

inline double landau_pdf(double x, double xi = 1, double x0 = 0) noexcept { return Landau(x, x0, xi, true); }
inline double landau_cdf(double x, double xi = 1, double x0 = 0) noexcept { return cdf((x - x0) / xi); }
inline double landau_cdf_c(double x, double xi = 1, double x0 = 0) noexcept { return sf((x - x0) / xi); }

/// The mean of the distribution cut off at x.
inline double landau_xm1(double x, double xi = 1, double x0 = 0) noexcept {
    return x0 + xi * moment1((x - x0) / xi);
}

/// Its mean square.
inline double landau_xm2(double x, double xi = 1, double x0 = 0) noexcept {
    const double lambda = (x - x0) / xi, square = xi * xi * moment2(lambda);
    return x0 == 0 || std::isinf(square) ? square : square + x0 * (x0 + 2 * xi * moment1(lambda));
}

inline double landau_quantile(double z, double xi = 1) noexcept {
    return xi <= 0 ? 0 : xi * quantile(z < 0 ? 0 : z > 1 ? 1 : z);
}

inline double landau_quantile_c(double z, double xi = 1) noexcept {
    return xi <= 0 ? 0 : xi * isf(z < 0 ? 0 : z > 1 ? 1 : z);
}

/// The function of the tutorial langaus.C. Its parameters are Width (xi), MP (the true peak of the
/// Landau part), Area and GSigma. As there, the sign of GSigma is ignored and a negative Width gives 0.
/// It is not noexcept, since before ROOT 6.38 a TF1 takes no such function.
inline double langaufun(double *x, double *par) {
    return par[0] <= 0 ? 0 : par[2] * ::landau_gauss_density(x[0], par[1], par[0], std::abs(par[3]));
}

} // namespace landau::root

#endif

#endif
