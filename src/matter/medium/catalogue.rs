//! The media that have names.
//!
//! Compositions, densities and I are those of ICRU Report 37, as NIST's ESTAR lists them, unless a comment
//! says otherwise. Gases are at 20 °C and 1 atm.

use super::{Amounts, Medium};
use crate::error::Error;
use core::ffi::CStr;

/// The name, the density in g/cm³, I in eV or 0 for ICRU's rule, and each element's Z with its number of atoms.
type Entry = (&'static CStr, f64, f64, &'static [(u32, f64)]);

static CATALOGUE: [Entry; 34] = [
    // The Particle Data Group's densities for silicon, diamond and the two liquids, with ICRU's I of the element.
    (c"silicon", 2.329, 173.0, &[(14, 1.0)]),
    (c"germanium", 5.323, 350.0, &[(32, 1.0)]),
    (c"diamond", 3.520, 78.0, &[(6, 1.0)]),
    (c"gallium arsenide", 5.31, 384.9, &[(31, 1.0), (33, 1.0)]),
    (c"cadmium telluride", 6.2, 539.3, &[(48, 1.0), (52, 1.0)]),
    (c"beryllium", 1.848, 63.7, &[(4, 1.0)]),
    (c"aluminium", 2.6989, 166.0, &[(13, 1.0)]),
    (c"iron", 7.874, 286.0, &[(26, 1.0)]),
    (c"copper", 8.96, 322.0, &[(29, 1.0)]),
    (c"tungsten", 19.3, 727.0, &[(74, 1.0)]),
    (c"lead", 11.35, 823.0, &[(82, 1.0)]),
    (c"water", 1.0, 75.0, &[(1, 2.0), (8, 1.0)]),
    // Polyvinyltoluene.
    (c"plastic scintillator", 1.032, 64.7, &[(1, 10.0), (6, 9.0)]),
    (c"polyimide", 1.42, 79.6, &[(1, 10.0), (6, 22.0), (7, 2.0), (8, 5.0)]),
    // Dry air's shares of the mass, over the molar masses.
    (
        c"air",
        1.20479e-3,
        85.7,
        &[(6, 0.000124 / 12.011), (7, 0.755267 / 14.007), (8, 0.231781 / 15.999), (18, 0.012827 / 39.948)],
    ),
    (c"helium", 1.66322e-4, 41.8, &[(2, 1.0)]),
    (c"neon", 8.38505e-4, 137.0, &[(10, 1.0)]),
    (c"argon", 1.66201e-3, 188.0, &[(18, 1.0)]),
    (c"xenon", 5.48536e-3, 482.0, &[(54, 1.0)]),
    (c"CO2", 1.84212e-3, 85.0, &[(6, 1.0), (8, 2.0)]),
    // 90% argon and 10% methane by volume. ln I is the mean over their electrons, with 41.7 eV for methane.
    (c"P10", 0.9 * 1.66201e-3 + 0.1 * 6.67151e-4, 172.2, &[(18, 9.0), (6, 1.0), (1, 4.0)]),
    (c"liquid argon", 1.396, 188.0, &[(18, 1.0)]),
    (c"liquid xenon", 2.953, 482.0, &[(54, 1.0)]),
    // The crystal's density, and I as Geant4 derives it.
    (c"SiC", 3.21, 136.0, &[(14, 1.0), (6, 1.0)]),
    (c"CsI", 4.51, 553.1, &[(55, 1.0), (53, 1.0)]),
    (c"NaI", 3.667, 452.0, &[(11, 1.0), (53, 1.0)]),
    (c"BGO", 7.13, 534.1, &[(83, 4.0), (32, 3.0), (8, 12.0)]),
    // These two have the densities of Geant4's list of materials.
    (c"PbWO4", 8.28, 0.0, &[(82, 1.0), (74, 1.0), (8, 4.0)]),
    (c"graphite", 2.21, 78.0, &[(6, 1.0)]),
    // The usual crystal, with yttrium for a tenth of the lutetium.
    (c"LYSO", 7.1, 0.0, &[(71, 1.8), (39, 0.2), (14, 1.0), (8, 5.0)]),
    (c"methane", 6.67151e-4, 41.7, &[(6, 1.0), (1, 4.0)]),
    // ICRU's butane.
    (c"isobutane", 2.49343e-3, 48.3, &[(6, 4.0), (1, 10.0)]),
    (c"nitrogen", 1.1652e-3, 82.0, &[(7, 2.0)]),
    // An ideal gas: nitrogen's density, times the ratio of the molar masses.
    (c"CF4", 1.1652e-3 * 88.004 / 28.013, 0.0, &[(6, 1.0), (9, 4.0)]),
];

const OTHER_NAMES: [(&str, &str); 14] = [
    ("aluminum", "aluminium"),
    ("kapton", "polyimide"),
    ("carbon dioxide", "CO2"),
    ("CO₂", "CO2"),
    ("silicon carbide", "SiC"),
    ("caesium iodide", "CsI"),
    ("cesium iodide", "CsI"),
    ("sodium iodide", "NaI"),
    ("lead tungstate", "PbWO4"),
    ("PbWO₄", "PbWO4"),
    ("CF₄", "CF4"),
    ("CH4", "methane"),
    ("iC4H10", "isobutane"),
    ("N2", "nitrogen"),
];

/// The name of medium `index`.
pub fn c_name(index: usize) -> Option<&'static CStr> {
    CATALOGUE.get(index).map(|entry| entry.0)
}

fn is_same(a: &[u8], b: &[u8]) -> bool {
    let plain = |&letter: &u8| if matches!(letter, b'_' | b'-') { b' ' } else { letter.to_ascii_lowercase() };
    a.iter().map(plain).eq(b.iter().map(plain))
}

impl Medium {
    /// The names that [`named`](Self::named) knows.
    pub fn names() -> impl Iterator<Item = &'static str> {
        CATALOGUE.iter().filter_map(|entry| entry.0.to_str().ok())
    }

    /// A built-in medium, such as `"silicon"` or `"liquid argon"`. Letters may be of either case, and `_` or
    /// `-` may stand for a space.
    ///
    /// # Errors
    /// For an unknown name.
    pub fn named(name: impl AsRef<[u8]>) -> Result<Self, Error> {
        let other = OTHER_NAMES.iter().find(|(other, _)| is_same(other.as_bytes(), name.as_ref()));
        let name = other.map_or(name.as_ref(), |(_, usual)| usual.as_bytes());
        let entry = CATALOGUE.iter().find(|entry| is_same(entry.0.to_bytes(), name));
        let &(_, density, excitation, atoms) = entry.ok_or(Error::Name)?;
        Self::from_elements(
            atoms.iter().copied(),
            Amounts::Atoms,
            density,
            (excitation > 0.0).then_some(excitation),
        )
    }
}
