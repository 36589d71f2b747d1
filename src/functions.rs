//! The lists of functions that have a scalar and an array form.
//!
//! The Rust forms and the tests come from these macros. `scripts/generate.sh interface` reads this file
//! too, and writes the C, C++ and Fortran forms. So the comments address C readers, in ASCII.

/// Passes `$apply` the functions of λ: name, argument, array form, type in `standard`, and the bound on
/// the error in ULP where the sweep measures one.
macro_rules! with_functions_of_lambda {
    ($apply:ident) => {
        $apply! {
            /// The density. It is CERNLIB's DENLAN.
            density(x), density_array = Density, 1;
            /// The distribution function: the probability of a value below x. It is CERNLIB's DISLAN.
            cdf(x), cdf_array = Cdf, 1;
            /// The survival function 1 - cdf.
            sf(x), sf_array = Sf, 1;
            /// The derivative of the density. It is CERNLIB's DIFLAN.
            derivative(x), derivative_array = Derivative, 2;
            /// The mean of the distribution cut off at x. It is CERNLIB's XM1LAN.
            moment1(x), moment1_array = Moment1, 2;
            /// The mean square of the distribution cut off at x. It is CERNLIB's XM2LAN.
            moment2(x), moment2_array = Moment2, 1;
            /// The x where cdf(x) = p. It is infinite at 0 and 1, and NaN outside them.
            quantile(p), quantile_array = Quantile, 2;
            /// The x where sf(x) = p. It is infinite at 0 and 1, and NaN outside them.
            isf(p), isf_array = Isf, 2;
            /// The logarithm of the density. It is finite from lambda = -710.78.
            log_density(x), log_density_array = LogDensity, 2;
            /// The logarithm of the distribution function. It is finite from lambda = -710.78.
            log_cdf(x), log_cdf_array = LogCdf, 2;
            /// The logarithm of the survival function.
            log_sf(x), log_sf_array = LogSf, 2;
            /// The cut-off at which moment1 equals `mean`; +infinity past a mean of 709.36 in lambda.
            moment1_inverse(mean), moment1_inverse_array = Moment1Inverse;
            /// A random value from one uniform number from 0 to 1, by inversion; NaN for any other number.
            /// It is always finite: the uniform number is kept 2^-53 away from 0 and from 1.
            draw(uniform), draw_array = Draw;
        }
    };
}

/// Passes `$apply` the functions of λ in single precision: name, argument, array form, and type in `standard`.
#[allow(unused_macros)]
macro_rules! with_functions_of_floats {
    ($apply:ident) => {
        $apply! {
            /// The density in single precision, within 1 ULP.
            densityf(x), densityf_array = Density;
            /// The distribution function in single precision, within 1 ULP. It never decreases.
            cdff(x), cdff_array = Cdf;
            /// The mean of the distribution cut off at x, in single precision and within 2 ULP.
            moment1f(x), moment1f_array = Moment1;
            /// The mean square of the distribution cut off at x, in single precision and within 1 ULP.
            moment2f(x), moment2f_array = Moment2;
        }
    };
}

/// Passes `$apply` the functions that every model has: name, argument, array form, and its constant
/// in `models::Quantity`.
#[allow(unused_macros)]
macro_rules! with_functions_of_models {
    ($apply:ident) => {
        $apply! {
            /// The density, of unit area.
            density(x), density_array = DENSITY;
            /// The logarithm of the density.
            log_density(x), log_density_array = LOG_DENSITY;
            /// The probability of a value below x.
            cdf(x), cdf_array = CDF;
            /// The probability of a value above x.
            sf(x), sf_array = SF;
            /// The x where cdf(x) = p; NaN unless p is from 0 to 1.
            quantile(p), quantile_array = QUANTILE;
            /// The x where sf(x) = p; NaN unless p is from 0 to 1.
            isf(p), isf_array = ISF;
            /// A random value from one uniform number from 0 to 1, by inversion; NaN for any other number.
            /// It is finite, and within the model's range.
            draw(uniform), draw_array = DRAW;
        }
    };
}
