//! Writes every table and every file of reference values.
//!
//! Usage: `generate ROOT [PART]`, where ROOT is a checkout and PART limits it to paths that contain PART.

use landau_tools::cases;
use landau_tools::source::{Maker, write_files};
use landau_tools::tables::{elementary, gauss, series, standard, vavilov};

const FILES: &[(&str, Maker)] = &[
    ("src/tables/elementary.rs", || elementary::elementary().text()),
    ("src/tables/quadrature.rs", || elementary::quadrature().text()),
    ("src/tables/constants.rs", || standard::constants().text()),
    ("src/tables/density.rs", || standard::density().text()),
    ("src/tables/cdf.rs", || standard::cdf().text()),
    ("src/tables/derivative.rs", || standard::derivative().text()),
    ("src/tables/moment1.rs", || standard::moment1().text()),
    ("src/tables/moment2.rs", || standard::moment2().text()),
    ("src/tables/quantile.rs", || standard::quantile().text()),
    ("src/tables/moment1_inverse.rs", || standard::moment1_inverse_tables().text()),
    ("src/tables/nonperturbative.rs", || series::nonperturbative().text()),
    ("src/tables/perturbative.rs", || series::perturbative().text()),
    ("src/tables/gauss.rs", || gauss::gauss().text()),
    ("src/tables/left_tail.rs", || gauss::left_tail().text()),
    ("src/tables/chebyshev.rs", || vavilov::chebyshev().text()),
    ("src/tables/vavilov.rs", || vavilov::edges().text()),
    ("tests/data/vavilov.csv", cases::vavilov),
    ("tests/data/values.csv", cases::values),
    ("tests/data/quantiles.csv", cases::quantiles),
    ("tests/data/cutoffs.csv", cases::cutoffs),
    ("tests/data/landau_gauss.csv", cases::models::landau_gauss),
    ("tests/data/gauss_ranges.csv", cases::models::gauss_ranges),
    ("tests/data/truncated.csv", cases::models::truncated),
];

fn main() -> std::io::Result<()> {
    write_files(FILES)
}
