//! Elementary functions from the `libm` crate, whose bits do not depend on the system's libm.
//!
//! They are never inlined. The optimiser would otherwise run the divisions by zero of their special
//! cases ahead of time, and raise flags that callers trap on.

macro_rules! functions {
    ($($name:ident($($argument:ident),+);)+) => {$(
        #[inline(never)]
        pub fn $name($($argument: f64),+) -> f64 {
            libm::$name($($argument),+)
        }
    )+};
}

functions! {
    atan(x);
    cbrt(x);
    cos(x);
    erfc(x);
    exp(x);
    exp10(x);
    log(x);
    log10(x);
    log1p(x);
    pow(x, y);
}

/// eˣ, and +∞ without the overflow flag where that is too large.
#[inline(never)]
pub fn exp_or_infinity(x: f64) -> f64 {
    const LARGEST: f64 = 709.782712893384;
    let value = exp(if x > LARGEST { LARGEST } else { x });
    if x > LARGEST { f64::INFINITY } else { value }
}

/// eˣ − 1 to 2 ULP, for x below 709. That of `libm` has a branch that overflows when it is computed needlessly.
/// Here both sides get an argument that suits them.
#[inline(never)]
pub fn expm1(x: f64) -> f64 {
    // The first term left out is below 2⁻⁵⁶ of the sum.
    let small = x.clamp(-0.7, 0.7);
    let series =
        small + small * (2..18).rev().fold(0.0, |sum, k| (1.0 + sum) * (small * (1.0 / f64::from(k))));
    if x == small { series } else { exp(x.clamp(-40.0, 709.0)) - 1.0 }
}
