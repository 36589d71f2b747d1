//! Writes the tables that derive from the library's own doubles and prepared distributions, which do not use them.
//!
//! Usage: `derive ROOT [PART]`, as for `generate`.

mod draw;
mod floats;
mod rough_quantile;
mod series;

use landau_tools::source::write_files;

fn main() -> std::io::Result<()> {
    write_files(&[
        ("src/tables/floats.rs", || floats::table().text()),
        ("src/tables/rough_quantile.rs", || rough_quantile::table().text()),
        ("src/tables/vavilov_draw.rs", || draw::table().text()),
        ("src/tables/vavilov_series.rs", || series::table().text()),
    ])
}
