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
    exp(x);
    exp10(x);
    expm1(x);
    log(x);
    log10(x);
    log1p(x);
    pow(x, y);
}
