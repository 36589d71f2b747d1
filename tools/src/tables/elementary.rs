//! Tables for exp and ln, and quadrature rules.

use crate::reference::rules::{self, Rule};
use crate::source::Source;
use crate::{real, split};
use rug::Float;

/// The multiple of 2^−`bits` nearest to `value`, and the rest.
fn split_at(value: Float, bits: i32) -> Vec<f64> {
    let hi = real(&value << bits).round() >> bits;
    vec![hi.to_f64(), (value - hi).to_f64()]
}

pub fn elementary() -> Source {
    let power = |j: i32| <[f64; 2]>::from(split(&(real(j) / 128u8).exp2())).to_vec();
    let powers: Vec<_> = (0..128).map(power).collect();
    let logs: Vec<_> = (90..=182).map(|j| split_at((128u8 / real(j)).ln(), 42)).collect();
    let ln_2 = split_at(real(2).ln(), 35);
    Source::new("The exponential and the logarithm.", "Pair")
        .item(
            "ln 2; `hi` has 35 bits, so its product with an 18-bit integer is exact.",
            "const LN_2: Pair",
            &format!("Pair {{ hi: {:e}, lo: {:e} }}", ln_2[0], ln_2[1]),
        )
        .matrix("2^(j/128) as two doubles.", "POWERS_OF_TWO", &powers)
        .matrix("ln(128/j) for j from 90, as a multiple of 2⁻⁴² and the rest.", "LOGARITHMS", &logs)
}

pub fn quadrature() -> Source {
    let add = |source: Source, name: &str, doc: &str, rule: Rule| {
        let (nodes, weights): (Vec<_>, Vec<_>) = rule.into_iter().unzip();
        source.array(doc, &format!("{name}_NODES"), &nodes).array(
            "Their weights, which add up to 1.",
            &format!("{name}_WEIGHTS"),
            &weights,
        )
    };
    let source = Source::new("Gaussian quadrature rules.", "");
    let source = add(source, "LEGENDRE_8", "Nodes on [0, 1].", rules::legendre(8));
    let source = add(source, "HERMITE_8", "Nodes for the standard normal.", rules::hermite(8));
    add(source, "HERMITE_32", "Nodes for the standard normal.", rules::hermite(32))
}
