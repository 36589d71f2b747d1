//! The terms of Vavilov's Fourier series. The library's `src/models/vavilov/direct.rs` has the symbols.

use landau::Straggling;
use landau_tools::reference::rules::legendre;
use landau_tools::source::{Source, lines, list};
use landau_tools::{pi, real};
use rug::Complex;

/// κ reaches from 2 to the first to 2 to the last.
const OCTAVES: [i32; 2] = [-7, 10];
/// A period leaves out this probability on either side.
const BEYOND: f64 = 1e-10;
const LEAST_EXPONENT: f64 = -19.0;

/// The least v of the octave that starts at `kappa`, and its period.
fn range(kappa: f64) -> [f64; 2] {
    let (mut lo, mut hi) = (0f64, 0f64);
    for kappa in [kappa, (2.0 * kappa).min(1000.0)] {
        for prepared in [0.0, 1.0].map(|beta2| Straggling::vavilov(kappa, beta2).unwrap()) {
            lo = lo.min(kappa * (prepared.quantile(BEYOND) - prepared.mean()));
            hi = hi.max(kappa * (prepared.isf(BEYOND) - prepared.mean()));
        }
    }
    [(100.0 * lo).floor(), (100.0 * hi).ceil() - (100.0 * lo).floor()].map(|x| x / 100.0)
}

/// Aₖ and Bₖ, in fours. The slowest to fall are those of the least κ with β² = 1.
fn terms(kappa: f64, period: f64) -> Vec<[Complex; 2]> {
    let (step, rule) = (pi() * 2u8 / period, legendre(16));
    let imaginary = |u| Complex::with_val(128, (0, u));
    let (mut ein, mut terms) = (imaginary(real(0)), Vec::<[Complex; 2]>::new());
    let is_last = |[a, b]: &[Complex; 2]| kappa * (a.real().to_f64() + b.real().to_f64()) < LEAST_EXPONENT;
    while !(terms.len() % 4 == 0 && terms.last().is_some_and(is_last)) {
        for (node, weight) in &rule {
            let place = real(node + terms.len() as u32);
            ein += (1u8 - (-imaginary(real(&place * &step))).exp()) * real(weight / &place);
        }
        let z = imaginary(real(&step * (terms.len() as u32 + 1)));
        terms.push([z.clone() * &ein + 1u8 - (-z.clone()).exp() - &z, ein.clone() - z]);
    }
    terms
}

pub fn table() -> Source {
    let octave = |exponent: i32| {
        let kappa = 2f64.powi(exponent);
        let [least, period] = range(kappa);
        let waves = |four: &[[Complex; 2]], which: usize| {
            let part = |part: fn(&Complex) -> &rug::Float| {
                list(&[0, 1, 2, 3].map(|k| part(&four[k][which]).to_f64()))
            };
            format!("Waves {{ re: {}, im: {} }}", part(Complex::real), part(Complex::imag))
        };
        let rows = lines(
            terms(kappa, period).chunks(4).map(|four| format!("[{}, {}]", waves(four, 0), waves(four, 1))),
        );
        format!("({least:?}, {period:?}, &{rows})")
    };
    Source::new("The Fourier series of Vavilov's distribution.", "waves::Waves")
        .item("The first octave starts at κ = 2 to this.", "const FIRST_OCTAVE: i64", &OCTAVES[0].to_string())
        .number(
            "A series ends where the logarithm of its terms is below this.",
            "LEAST_EXPONENT",
            &real(LEAST_EXPONENT),
        )
        .item(
            "The least v, the period P, and Aₖ and Bₖ in fours.",
            "type Octave",
            "(f64, f64, &'static [[Waves<4>; 2]])",
        )
        .item(
            "For each octave of κ.",
            &format!("static OCTAVES: [Octave; {}]", OCTAVES[1] - OCTAVES[0]),
            &lines((OCTAVES[0]..OCTAVES[1]).map(octave)),
        )
}
