//! The functions of Landau's λ, here called x: one file a function.
//!
//! | x | method |
//! |---|---|
//! | below −7.6875 | underflow, or a polynomial in e^(x+1): [`left`] |
//! | to −3 | a piecewise polynomial, or the exponential of one |
//! | to 1020, the bulk | a piecewise polynomial of degree 7 |
//! | beyond | the leading term and a piecewise correction in ln x: [`right`] |
//!
//! `docs/accuracy.md` has the measured errors.

/// The methods of `Function` that make `table`'s arguments the bulk.
macro_rules! bulk_of {
    ($table:expr) => {
        const ROWS: &'static [crate::kernel::Row] = $table.rows;

        #[inline(always)]
        fn row<V: Lanes>(self, x: V) -> V {
            $table.index(x)
        }
    };
}

/// The same for the left tail.
macro_rules! tail_of {
    ($table:expr) => {
        const IN_TAIL: Option<f64> = Some(-4.0);

        #[inline(always)]
        fn in_tail<V: Lanes>(self, x: V) -> V::Mask {
            $table.covers(x)
        }
    };
}

mod cdf;
mod density;
mod derivative;
mod draw;
pub mod floats;
mod left;
mod log_cdf;
mod log_density;
mod log_sf;
mod moment1;
mod moment1_inverse;
mod moment2;
pub mod public;
mod quantile;
mod right;
#[cfg(feature = "cernlib")]
pub mod rough_quantile;
mod scaling;
mod sf;

pub use cdf::Cdf;
pub use density::Density;
pub use derivative::Derivative;
pub use draw::{Draw, open};
pub use log_cdf::LogCdf;
pub use log_density::LogDensity;
pub use log_sf::LogSf;
pub use moment1::Moment1;
pub use moment1_inverse::Moment1Inverse;
pub use moment2::Moment2;
pub use quantile::{Inverse, Isf, Quantile};
pub use scaling::{Growth, Scaling, Units};
pub use sf::Sf;

/// Where an argument lies that no table covers.
enum Beyond {
    /// Negative, −∞ included.
    Left,
    Right(right::Tail),
    Infinity,
    Nan,
}

#[inline(always)]
fn beyond(x: f64) -> Beyond {
    if x.is_nan() {
        Beyond::Nan
    } else if x.is_sign_negative() {
        Beyond::Left
    } else if x.is_infinite() {
        Beyond::Infinity
    } else {
        Beyond::Right(right::Tail::new(x))
    }
}

#[cfg(test)]
mod tests {
    use crate::tables::{cdf, density, derivative, moment1, moment2};

    #[test]
    fn the_rows_for_the_usual_arguments_fit_in_24_kib() {
        for table in [density::BULK, cdf::BULK, derivative::BULK, moment1::BULK, moment2::BULK] {
            assert!(table.covers(-3.0) && table.covers(30.0));
            assert!(table.bytes_between(-3.0, 30.0) <= 24 << 10);
        }
    }
}
