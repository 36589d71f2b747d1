//! Energy loss in a thin layer.

use crate::assert_close;
use landau::{EnergyLoss, Error, Material, Medium, Particle, Straggling, Validity};
use rand::RngExt;

const SILICON: Material = Material::SILICON;

fn muon(momentum_mev: f64) -> Particle {
    Particle { mass_mev: 105.658_375_5, charge: -1.0, momentum_mev }
}

#[test]
fn a_10_gev_muon_in_silicon_matches_the_test_point() {
    let loss = EnergyLoss::new(&SILICON, 0.17, &muon(1e4)).unwrap();
    assert_close!(loss.xi_mev, 0.03031, 2e-4);
    assert_close!(loss.peak_mev, 0.5268, 1e-4);
    assert_eq!(loss.validity, Validity::Applies);
    // The kinematic limit, from energies rather than from γ.
    let (m, big_m, p) = (0.510_998_95f64, muon(1e4).mass_mev, 1e4);
    assert_close!(
        loss.t_max_mev,
        2.0 * m * p * p / (m * m + big_m * big_m + 2.0 * m * p.hypot(big_m)),
        1e-13
    );
    assert_close!(loss.kappa, loss.xi_mev / loss.t_max_mev, 1e-15);
    assert_close!(loss.distribution.mean(), loss.mean_mev, 1e-13);
    assert_eq!(loss.distribution.mpv(), loss.peak_mev);
}

#[test]
fn the_mean_has_the_published_minimum() {
    // The Particle Data Group gives 1.664 MeV cm²/g for silicon.
    let per_gram = |p: i32| EnergyLoss::new(&SILICON, 0.03, &muon(p.into())).unwrap().mean_mev / 0.03 / 2.329;
    assert_close!((200..600).map(per_gram).fold(f64::INFINITY, f64::min), 1.664, 3e-3);
}

#[test]
fn the_density_effect_is_continuous_and_the_peak_reaches_fermis_plateau() {
    let peak = |log_beta_gamma: f64| {
        let particle = muon(10f64.powf(log_beta_gamma) * muon(1.0).mass_mev);
        EnergyLoss::new(&SILICON, 0.1, &particle).unwrap().peak_mev
    };
    for x in [SILICON.x0, SILICON.x1] {
        assert_close!(peak(x - 1e-9), peak(x + 1e-9), 1e-4);
    }
    assert_close!(peak(4.0), peak(6.0), 1e-7);
}

#[test]
fn it_says_when_landaus_theory_does_not_apply() {
    let validity = |thickness, p| EnergyLoss::new(&SILICON, thickness, &muon(p)).unwrap().validity;
    assert_eq!(validity(1.0, 100.0), Validity::KappaTooLarge);
    assert_eq!([1e-3, 0.05].map(|thickness| validity(thickness, 1e4)), [Validity::LayerTooThin; 2]);
}

#[test]
fn where_it_applies_its_width_is_within_a_tenth_of_the_layers() {
    let (mut random, names) = (crate::seeded(24), Medium::names().collect::<Vec<_>>());
    let ratios = std::iter::repeat_with(|| {
        let medium = Medium::named(names[random.random_range(0..names.len())]).unwrap();
        let (mass_mev, charge) =
            [(105.66, -1.0), (938.3, 1.0), (52090.0, 26.0), (221696.0, 92.0)][random.random_range(0..4)];
        let p = Particle {
            mass_mev,
            charge,
            momentum_mev: mass_mev * 10f64.powf(random.random_range(-0.3..4.5)),
        };
        // δ moves the peak alone.
        let (z_over_a, density_g_cm3, excitation_ev) =
            (medium.z_over_a(), medium.density_g_cm3(), medium.excitation_ev());
        let material = Material { z_over_a, density_g_cm3, excitation_ev, ..SILICON };
        let thicknesses = (0..400).map(|i| 1e-6 * 1.06f64.powi(i) / density_g_cm3);
        let mut valid = thicknesses
            .filter_map(|thickness| Some((thickness, EnergyLoss::new(&material, thickness, &p).ok()?)))
            .filter(|(_, loss)| loss.validity == Validity::Applies);
        let (thickness, loss) = if random.random() { valid.next() } else { valid.next_back() }?;
        let ratio = 4.0186 * loss.xi_mev / Straggling::layer(&medium, thickness, &p).ok()?.fwhm();
        assert!((0.9..1.1).contains(&ratio), "{ratio} {medium:?} {thickness} {p:?}");
        Some(ratio)
    });
    let least = ratios.flatten().take(crate::share(20, 0..600).count()).fold(1.0, f64::min);
    println!("the narrowest has {least:.3} of the width");
}

#[test]
fn an_ion_loses_as_a_proton_of_its_speed_does_times_the_square_of_its_charge() {
    let proton = Particle { mass_mev: 938.272, charge: 1.0, momentum_mev: 2e3 };
    let unit = EnergyLoss::new(&SILICON, 0.1, &proton).unwrap();
    for (charge, nucleons) in [(2.0, 4.0), (-3.0, 7.0), (1.0 / 3.0, 2.0)] {
        let ion = Particle { mass_mev: nucleons * proton.mass_mev, charge, momentum_mev: nucleons * 2e3 };
        let loss = EnergyLoss::new(&SILICON, 0.1, &ion).unwrap();
        assert_close!(loss.xi_mev, charge * charge * unit.xi_mev, 1e-14);
        // T_max depends on the mass a little.
        assert_close!(loss.mean_mev, charge * charge * unit.mean_mev, 2e-4);
    }
}

#[test]
fn no_particle_loses_more_than_it_has() {
    let alpha = |kinetic: f64| Particle {
        mass_mev: 3727.379,
        charge: 2.0,
        momentum_mev: (kinetic * (kinetic + 2.0 * 3727.379)).sqrt(),
    };
    assert_eq!(EnergyLoss::new(&SILICON, 0.03, &alpha(5.5)), Err(Error::InvalidArgument));
    let mut accepted = 0;
    for kinetic in (0..400).map(|i| 1.02f64.powi(i)) {
        if let Ok(loss) = EnergyLoss::new(&SILICON, 0.03, &alpha(kinetic)) {
            assert!(
                loss.peak_mev.max(loss.mean_mev).max(loss.distribution.draw(1.0)) <= kinetic,
                "{kinetic}"
            );
            accepted += 1;
        }
    }
    // An alpha needs 25 MeV to cross this layer.
    assert!((220..245).contains(&accepted), "{accepted}");
}

#[test]
fn unphysical_input_is_refused() {
    let refused = |m: Material, thickness, p: Particle| {
        assert_eq!(
            EnergyLoss::new(&m, thickness, &p),
            Err(Error::InvalidArgument),
            "{m:?} {thickness} {p:?}"
        );
    };
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        refused(SILICON, bad, muon(1e4));
        refused(SILICON, 0.1, muon(bad));
        refused(SILICON, 0.1, Particle { mass_mev: bad, ..muon(1e4) });
        refused(Material { density_g_cm3: bad, ..SILICON }, 0.1, muon(1e4));
        refused(Material { excitation_ev: bad, ..SILICON }, 0.1, muon(1e4));
        refused(Material { z_over_a: bad, ..SILICON }, 0.1, muon(1e4));
    }
    refused(SILICON, 0.1, Particle { charge: 0.0, ..muon(1e4) });
    refused(SILICON, 0.1, Particle { mass_mev: 0.511, ..muon(1e4) });
    refused(SILICON, 0.1, muon(0.5));
    refused(Material { z_over_a: 14.0, ..SILICON }, 0.1, muon(1e4));
    refused(Material { c: -4.4355, ..SILICON }, 0.1, muon(1e4));
}
