//! The collisions of a bare ion, after Lindhard and Sørensen, Phys. Rev. A 53 (1996) 2443.
//!
//! They solve Dirac's equation in the ion's field, for the mean loss and its variance. `tools/ions/phase_shifts.py` does that
//! for a point. It splits the result into Bloch's term, which takes from the soft collisions, and a factor
//! 1 − β²ε + a√ε + bε on the hard ones that gives the same mean and variance.
//!
//! A nucleus of radius R transfers little more than the momentum ħ/R. At the highest speeds they find Bethe's mean with
//! T_N = e (1.64 ħ/R)²/2mₑ in place of T_max. Here the spectrum ends at T_max·s, with s = 1/(1 + T_max/T_N), and the
//! point's terms fade by s too. That joins their two limits.

use super::{ALPHA, Kinematics, Spectrum};
use crate::kernel::prompt_logarithm;
use crate::math;
use crate::matter::ELECTRON_MEV;
use crate::tables::ions::IONS;
use core::f64::consts::E;

const ATOMIC_MASS_MEV: f64 = 931.494;
/// ħc in MeV·fm, and R for one nucleon in fm. R grows as the cube root of the mass.
const HBAR_C: f64 = 197.327;
const NUCLEON_FM: f64 = 1.18;

/// The row of a table before the `share` of its length, and how far that lies towards the next.
fn between(share: f64, rows: usize) -> (usize, f64) {
    let place = share * (rows - 1) as f64;
    let row = (place.max(0.0) as usize).min(rows - 2);
    (row, place - row as f64)
}

/// The end of the spectrum, its factor, and what Bloch's term adds to the mean over xi.
#[inline(never)]
pub fn collisions(motion: &Kinematics) -> (f64, Spectrum, f64) {
    let eta = ALPHA * motion.charge * motion.gamma / motion.beta_gamma;
    let ((i, u), (j, v)) = (between(0.5 + 0.5 * eta, IONS.len()), between(1.0 / motion.gamma, IONS[0].len()));

    let momentum =
        1.64 * HBAR_C / NUCLEON_FM * math::exp(prompt_logarithm(motion.mass / ATOMIC_MASS_MEV) / -3.0);
    let fading = 1.0 / (1.0 + motion.t_max * (2.0 * ELECTRON_MEV / E) / (momentum * momentum));
    let [a, b, bloch] = [0, 1, 2].map(|term| {
        let along =
            |row: &[[f32; 3]; _]| (1.0 - v) * f64::from(row[j][term]) + v * f64::from(row[j + 1][term]);
        fading * ((1.0 - u) * along(&IONS[i]) + u * along(&IONS[i + 1]))
    });
    (fading * motion.t_max, Spectrum::Ion { a, b: b - motion.beta2 }, bloch)
}
