//! Media by name and from elements. The expected values are those of NIST's ESTAR.

use super::{MUON, layer, medium, particle};
use crate::assert_close;
use landau::{Amounts, Error, Medium, Shares, Straggling};

#[test]
fn names_may_be_written_in_several_ways() {
    assert_eq!(Medium::names().count(), 34);
    for (name, z_over_a) in [
        ("SILICON", 0.498478),
        ("Gallium_Arsenide", 0.442473),
        ("cadmium-telluride", 0.416649),
        ("aluminum", 0.481811),
        ("co₂", 0.499889),
        ("Air", 0.49919),
        ("Kapton", 0.512644),
        ("plastic scintillator", 0.541415),
        ("liquid Xenon", 0.411303),
    ] {
        assert_close!(medium(name).z_over_a(), z_over_a, 3e-4; "{name}");
    }
    assert!(["", "sili", "silicon ", "unobtainium"].iter().all(|name| Medium::named(name).is_err()));
}

#[test]
fn the_default_excitation_energy_follows_icru() {
    let excitation = |elements: &[(u32, f64)], amounts, density| {
        Medium::from_elements(elements.iter().copied(), amounts, density, None).unwrap().excitation_ev()
    };
    assert_close!(excitation(&[(14, 3.0), (8, 0.0)], Amounts::Atoms, 2.33), 173.0, 1e-12);
    assert_close!(excitation(&[(48, 1.0), (52, 1.0)], Amounts::Atoms, 6.2), 539.3, 1e-3);
    assert_close!(
        excitation(&[(1, 2.6362), (6, 69.1133), (7, 7.327), (8, 20.9235)], Amounts::Masses, 1.42),
        79.6,
        1e-3
    );
    assert_close!(excitation(&[(6, 3.0), (1, 8.0)], Amounts::Atoms, 1.88e-3), 47.1, 5e-3);
}

#[test]
fn every_element_makes_a_medium_and_so_do_all_together() {
    let muon = particle(MUON, -1.0, 1000.0);
    let all = Medium::from_elements((1..=92).map(|z| (z, 1.0)), Amounts::Atoms, 8.0, None).unwrap();
    for made in
        (1..=92).map(|z| Medium::from_elements([(z, 1.0)], Amounts::Masses, 0.2, None).unwrap()).chain([all])
    {
        let loss = Straggling::layer(&made, 0.1 / made.density_g_cm3(), &muon).unwrap();
        assert!((0.5..0.9).contains(&(loss.peak() / loss.mean())), "{made:?}");
    }
}

#[test]
fn the_density_changes_the_density_effect() {
    let (fast, dense) = (particle(MUON, -1.0, 1e4), medium("argon").with_density(1.396).unwrap());
    let liquid = layer("liquid argon", 0.3, fast);
    assert_eq!(Straggling::layer(&dense, 0.3, &fast).unwrap().peak(), liquid.peak());
    assert!(layer("argon", 0.3 * 1.396 / 1.66201e-3, fast).peak() > 1.1 * liquid.peak());
}

#[test]
fn unphysical_media_are_refused() {
    let nan = f64::NAN;
    for (z, amount, density, excitation) in [
        (0, 1.0, 1.0, None),
        (93, 1.0, 1.0, None),
        (14, 0.0, 1.0, None),
        (14, -1.0, 1.0, None),
        (14, nan, 1.0, None),
        (14, 1.0, 0.0, None),
        (14, 1.0, 2329.0, None),
        (14, 1.0, nan, None),
        (14, 1.0, 2.3, Some(173e-6)),
        (14, 1.0, 2.3, Some(20.0)),
        (14, 1.0, 2.3, Some(5e3)),
    ] {
        assert!(
            Medium::from_elements([(z, amount)], Amounts::Atoms, density, excitation).is_err(),
            "{z} {amount} {density}"
        );
    }
    assert!(
        Medium::from_elements([], Amounts::Atoms, 1.0, None).is_err()
            && medium("air").with_density(-1.0).is_err()
    );
}

/// The mixtures of `tests/data/layers/simulated.csv`, as Geant4 made them.
#[test]
fn gases_mix_by_volume_or_by_mass() {
    let muon = particle(MUON, -1.0, 400.0);
    for (parts, atoms, density, excitation) in [
        ([("argon", 70.0), ("CO2", 30.0)], &[(18, 0.7), (6, 0.3), (8, 0.6)][..], 0.00171604, 143.1),
        ([("helium", 0.9), ("isobutane", 0.1)], &[(2, 0.9), (6, 0.4), (1, 1.0)], 0.000399033, 45.94),
        ([("argon", 9.0), ("methane", 1.0)], &[(18, 0.9), (6, 0.1), (1, 0.4)], 0.00156252, 172.2),
    ] {
        let parts = parts.map(|(name, share)| (medium(name), share));
        let by_volume = Medium::mixed(parts.iter().map(|(part, share)| (part, *share)), Shares::Volumes);
        let by_mass =
            Medium::mixed(parts.iter().map(|(part, v)| (part, v * part.density_g_cm3())), Shares::Masses);
        let direct =
            Medium::from_elements(atoms.iter().copied(), Amounts::Atoms, density, Some(excitation)).unwrap();
        let peak = |gas| Straggling::layer(gas, 2.0, &muon).unwrap().peak();
        let mixtures = [by_volume.unwrap(), by_mass.unwrap()];
        for gas in &mixtures {
            assert_close!(gas.density_g_cm3(), density, 1e-5);
            assert_close!(gas.excitation_ev(), excitation, 2e-3);
            assert_close!(peak(gas), peak(&direct), 5e-3);
        }
    }
}

#[test]
fn a_gas_is_ideal_and_a_refusal_names_its_argument() {
    let (argon, water) = (medium("argon"), medium("water"));
    let dense = argon.with_conditions(10.0, 250.0).unwrap();
    // pM/RT.
    assert_close!(dense.density_g_cm3(), 1e6 * 39.948 / (8.31446 * 250.0) * 1e-6, 2e-3);
    let mixed = Medium::mixed([(&dense, 1.0), (&argon, 2.0)], Shares::Volumes).unwrap();
    assert_close!(
        mixed.with_conditions(1.01325, 293.15).unwrap().density_g_cm3(),
        argon.density_g_cm3(),
        1e-12
    );

    let foam = Medium::mixed([(&water, 1.0), (&argon, 99.0)], Shares::Volumes).unwrap();
    for (refused, fault) in [
        (foam.with_conditions(1.0, 300.0), Error::NoGas),
        (argon.with_conditions(-1.0, 300.0), Error::Pressure),
        (argon.with_conditions(1.0, -20.0), Error::Temperature),
        (Medium::mixed([(&argon, 0.0)], Shares::Masses), Error::Amounts),
        (Medium::mixed([(&argon, 1.0), (&water, f64::NAN)], Shares::Masses), Error::Amounts),
        (Medium::from_elements([(93, 1.0)], Amounts::Atoms, 1.0, None), Error::Elements),
        (Medium::from_elements([(14, 1.0)], Amounts::Atoms, 2329.0, None), Error::Density),
        (Medium::from_elements([(14, 1.0)], Amounts::Atoms, 2.3, Some(2.0)), Error::Excitation),
    ] {
        assert_eq!(refused.err(), Some(fault));
    }
}
