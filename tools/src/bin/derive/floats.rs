//! The cubics of the functions in single precision. The library's `src/kernel/floats` says how they are used.

use landau_tools::fit::Grid;
use landau_tools::source::{Source, lines};

const GRID: Grid = Grid { from: -3.0, to: 1020.5, shift: 3.5, bits: 6 };
/// The rows from one edge to the other have the zero of moment1 factored out.
const AROUND_THE_ZERO: [f64; 2] = [1.0, 3.75];

/// The cubic through both ends of a row and the two Lobatto nodes between them, so that the rows join.
fn row(from: f64, width: f64, f: impl Fn(f64) -> f64) -> [f32; 4] {
    let t = [0.0, 0.25, 0.75, 1.0].map(|share| share * width);
    let mut c = t.map(|t| f(from + t));
    for order in 1..4 {
        for j in (order..4).rev() {
            c[j] = (c[j] - c[j - 1]) / (t[j] - t[j - order]);
        }
    }
    let [c1, c2] = [c[1] - t[1] * (c[2] - t[2] * c[3]), c[2] - (t[1] + t[2]) * c[3]];

    let c0 = c[0] as f32;
    let lower = (((c[0] - f64::from(c0)) as f32).to_bits() + (1 << 15)) >> 16;
    let c3 = f32::from_bits(((c[3] as f32).to_bits() + (1 << 15) - lower) & !0xffff | lower);
    // The parabola that equals t³ at the ends and in the middle takes up what c₃ lacks.
    let lack = c[3] - f64::from(c3);
    [c0, (c1 - 0.5 * width * width * lack) as f32, (c2 + 1.5 * width * lack) as f32, c3]
}

/// The least float that the library takes to lie in the row from `edge` on.
fn least_in_row(edge: f64) -> f32 {
    let (shift, mut x) = (GRID.shift as f32, edge as f32);
    while x.next_down() + shift >= edge as f32 + shift {
        x = x.next_down();
    }
    x
}

/// `f` takes the start of the row, and x.
fn with_table(source: Source, doc: &str, name: &str, f: impl Fn(f64, f64) -> f64) -> Source {
    let rows: Vec<_> = GRID.edges().windows(2).map(|w| row(w[0], w[1] - w[0], |x| f(w[0], x))).collect();
    let table = format!("FloatTable::new({:?}, {:?}, &{name}_ROWS)", GRID.from, GRID.shift);
    source
        .item(
            &format!("{doc}, from {} to {}.", GRID.from, GRID.to),
            &format!("const {name}: FloatTable"),
            &table,
        )
        .item(
            "Its rows.",
            &format!("static {name}_ROWS: [FloatRow; {}]", rows.len()),
            &lines(rows.iter().map(|row| format!("FloatRow({row:?})"))),
        )
}

pub fn table() -> Source {
    let at = landau::moment1_inverse(0.0) as f32;
    let (value, [from, to]) = (landau::moment1(at.into()) as f32, AROUND_THE_ZERO.map(least_in_row));
    let quotient = |start: f64, x: f64| {
        let [lo, hi] = AROUND_THE_ZERO;
        let place = if start < lo {
            from.into()
        } else if start >= hi {
            to.into()
        } else {
            x
        };
        (landau::moment1(x) - f64::from(value)) / (place - f64::from(at))
    };
    let source =
        Source::new("The four main functions in single precision.", "floats::{FloatRow, FloatTable}").item(
            "The float nearest to the zero of moment1, its value there, and the range of the factor.",
            "const ZERO: [f32; 4]",
            &format!("{:?}", [at, value, from, to]),
        );
    let source = with_table(source, "φ", "DENSITY", |_, x| landau::density(x));
    let source = with_table(source, "Φ", "CDF", |_, x| landau::cdf(x));
    let source = with_table(source, "The quotient of moment1", "MOMENT1", quotient);
    with_table(source, "moment2", "MOMENT2", |_, x| landau::moment2(x))
}
