//! Energy loss in a thin layer.

use super::truncated::landau_truncated;
use super::{LANDAU_INVALID_ARGUMENT, LANDAU_KAPPA_TOO_LARGE, LANDAU_LAYER_TOO_THIN, LANDAU_OK, store};
use crate::matter::{EnergyLoss, Material, Particle, Validity};
use libc::c_double;

/// A material, with Sternheimer's parameters for the density effect.
#[repr(C)]
pub struct landau_material {
    /// Z/A, in mol/g.
    pub z_over_a: c_double,
    pub density_g_cm3: c_double,
    /// The mean excitation energy I.
    pub excitation_ev: c_double,
    /// Sternheimer's C, as a positive number. Some tables call it -C or C-bar.
    pub c: c_double,
    pub x0: c_double,
    pub x1: c_double,
    pub a: c_double,
    /// Some tables call it m.
    pub k: c_double,
    /// 0 for an insulator.
    pub delta0: c_double,
}

/// A charged particle. A mass within 3% of the electron's and a charge of -1 or 1 make an electron or a positron.
#[repr(C)]
pub struct landau_particle {
    pub mass_mev: c_double,
    /// In elementary charges.
    pub charge: c_double,
    pub momentum_mev: c_double,
}

impl From<landau_particle> for Particle {
    fn from(landau_particle { mass_mev, charge, momentum_mev }: landau_particle) -> Self {
        Self { mass_mev, charge, momentum_mev }
    }
}

/// What Landau's theory says of one particle in one layer.
#[repr(C)]
pub struct landau_energy_loss_result {
    pub xi_mev: c_double,
    /// The most probable loss.
    pub peak_mev: c_double,
    /// Bethe's mean loss.
    pub mean_mev: c_double,
    /// The most that one collision can transfer.
    pub t_max_mev: c_double,
    /// xi / t_max.
    pub kappa: c_double,
    /// The loss in MeV, cut off where its mean is Bethe's: pass it to landau_truncated_draw.
    pub distribution: landau_truncated,
}

/// Silicon.
#[unsafe(no_mangle)]
pub extern "C" fn landau_material_silicon() -> landau_material {
    let Material { z_over_a, density_g_cm3, excitation_ev, c, x0, x1, a, k, delta0 } = Material::SILICON;
    landau_material { z_over_a, density_g_cm3, excitation_ev, c, x0, x1, a, k, delta0 }
}

/// The energy that `particle` loses in a layer of `material`, by Landau's theory. With LANDAU_OK its width is within 10%
/// of that of landau_straggling_layer, which also serves the thinner layers of most detectors.
///
/// Returns LANDAU_OK, or LANDAU_KAPPA_TOO_LARGE or LANDAU_LAYER_TOO_THIN with `result` filled in all
/// the same. Unphysical input gives LANDAU_INVALID_ARGUMENT and NaN in `result`: a value that is not
/// finite or has the wrong sign, Z/A > 1, x0 >= x1, a neutral particle or one below ten electron masses, one so slow that
/// Bethe's mean is not positive, or one that would lose more than its kinetic energy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn landau_energy_loss(
    material: landau_material,
    thickness_cm: c_double,
    particle: landau_particle,
    result: *mut landau_energy_loss_result,
) -> i32 {
    let landau_material { z_over_a, density_g_cm3, excitation_ev, c, x0, x1, a, k, delta0 } = material;
    let material = Material { z_over_a, density_g_cm3, excitation_ev, c, x0, x1, a, k, delta0 };
    let loss = EnergyLoss::new(&material, thickness_cm, &particle.into());
    let [xi_mev, peak_mev, mean_mev, t_max_mev, kappa] =
        loss.map_or([f64::NAN; 5], |l| [l.xi_mev, l.peak_mev, l.mean_mev, l.t_max_mev, l.kappa]);
    let distribution = loss.map(|loss| loss.distribution).into();
    unsafe {
        store(
            result,
            landau_energy_loss_result { xi_mev, peak_mev, mean_mev, t_max_mev, kappa, distribution },
        )
    };
    match loss.ok().filter(|_| !result.is_null()).map(|loss| loss.validity) {
        Some(Validity::Applies) => LANDAU_OK,
        Some(Validity::KappaTooLarge) => LANDAU_KAPPA_TOO_LARGE,
        Some(Validity::LayerTooThin) => LANDAU_LAYER_TOO_THIN,
        None => LANDAU_INVALID_ARGUMENT,
    }
}
