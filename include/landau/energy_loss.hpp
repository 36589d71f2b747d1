// Energy loss in a thin layer. Include landau.hpp rather than this file.
#ifndef LANDAU_ENERGY_LOSS_HPP
#define LANDAU_ENERGY_LOSS_HPP

#include "models.hpp"

namespace landau {

using material = ::landau_material;
/// {mass_mev, charge, momentum_mev}.
using particle = ::landau_particle;

inline material material_silicon() noexcept { return ::landau_material_silicon(); }

/// landau_energy_loss_result, with the status. Check that before trusting the rest.
struct energy_loss_result {
    double xi_mev, peak_mev, mean_mev, t_max_mev, kappa;
    /// The loss in MeV, cut off where its mean is Bethe's: the distribution to sample.
    truncated distribution;
    landau::status status;
};

inline energy_loss_result energy_loss(const material &layer, double thickness_cm,
                                      const particle &p) noexcept {
    ::landau_energy_loss_result c{};
    const status code{::landau_energy_loss(layer, thickness_cm, p, &c)};
    return {c.xi_mev, c.peak_mev, c.mean_mev, c.t_max_mev, c.kappa, c.distribution, code};
}

} // namespace landau

#endif
