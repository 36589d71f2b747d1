//! The cubics of RANLAN. The library's `src/standard/rough_quantile.rs` says how they are used.

use landau_tools::fit::interpolate;
use landau_tools::real;
use landau_tools::source::{Source, doubles, lines, list};
use landau_tools::tables::standard::PROBABILITY;

/// The p between which the table of doubles has its zero factored out.
const AROUND_THE_ZERO: [f64; 2] = [0.15625, 0.5];

pub fn table() -> Source {
    let ([from, to], zero) = (AROUND_THE_ZERO, landau::cdf(0.0));
    let row = |ends: &[f64]| {
        let lower = |q: f64| landau::quantile(q) / (q.max(from) - zero);
        let upper = |q: f64| landau::isf(q) / (to - zero);
        let cubic = |f: &dyn Fn(f64) -> f64| {
            list(&doubles(&interpolate(ends[0], ends[1], 0.0, 4, |q| real(f(q.to_f64())))))
        };
        format!("[{}, {}]", cubic(&lower), cubic(&upper))
    };
    let (rows, inner_bits): (Vec<_>, _) =
        (PROBABILITY.edges().windows(2).map(row).collect(), 23 - PROBABILITY.bits);
    Source::new("The quantile to a float's precision.", "")
        .item(
            "The mantissa bits of the float q that lie within a row.",
            "const INNER_BITS: u32",
            &inner_bits.to_string(),
        )
        .item(
            "Its other bits in the first row.",
            "const FIRST: u32",
            &((PROBABILITY.from as f32).to_bits() >> inner_bits).to_string(),
        )
        .item(
            "The quotient in powers of q, for p ≤ ½ and above.",
            &format!("static ROWS: [[[f64; 4]; 2]; {}]", rows.len()),
            &lines(rows),
        )
}
