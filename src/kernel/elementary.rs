//! The exponential and the logarithm, for vectors and with more than a double's precision.

use super::{Lanes, Pair, polynomial};
use crate::tables::elementary::{LN_2, LOGARITHMS, POWERS_OF_TWO};
use core::f64::consts::{FRAC_1_SQRT_2, LOG2_E};

/// Adding this rounds to an integer, which the low bits of the sum then hold.
pub const ROUNDER: f64 = (3u64 << 51) as f64;
const EXPONENT: u64 = !0 << 52;
/// (ln(1 + r) − r)/r² in powers of r.
pub const LOG1P_SERIES: [f64; 7] =
    [-1.0 / 2.0, 1.0 / 3.0, -1.0 / 4.0, 1.0 / 5.0, -1.0 / 6.0, 1.0 / 7.0, -1.0 / 8.0];

const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// exp(`a` + `b`·`t` + `rest`) to 0.6 ULP, for |`rest`| < 1/32 and a sum from −1000 to 290.
///
/// The terms come apart because their sum needs 11 bits more than a double has.
#[inline(always)]
pub fn exp_of_sum<V: Lanes>([a, b, t, rest]: [V; 4]) -> V {
    let rounded = b.fma(t, a + rest).fma(V::splat(128.0 * LOG2_E), V::splat(ROUNDER));
    let k = rounded - V::splat(ROUNDER);
    let exact = k.fma(V::splat(-LN_2.hi / 128.0), a);
    let r = b.fma(t, exact) + k.fma(V::splat(-LN_2.lo / 128.0), rest);
    // Scaling in two steps leaves the last one to round a subnormal result.
    let raised = rounded.add_bits(V::splat_bits(600 * 128)).shl_bits(45).and_bits(EXPONENT);
    exp_reduced(rounded, r).add_bits(raised) * V::splat(power_of_two(-600))
}

/// eˣ to 0.6 ULP, for x from −708 to 709.78.
#[inline(always)]
pub fn exp<V: Lanes>(x: V) -> V {
    let rounded = x.fma(V::splat(128.0 * LOG2_E), V::splat(ROUNDER));
    let k = rounded - V::splat(ROUNDER);
    let r = k.fma(V::splat(-LN_2.lo / 128.0), k.fma(V::splat(-LN_2.hi / 128.0), x));
    exp_reduced(rounded, r).add_bits(rounded.shl_bits(45).and_bits(EXPONENT))
}

/// eˣ to 2 ULP, for |x| < 708. It reads no table, so its result comes sooner than [`exp`]'s.
#[inline(always)]
pub fn prompt_exp<V: Lanes>(x: V) -> V {
    const TAYLOR: [f64; 14] = {
        let (mut c, mut k) = ([1.0; 14], 1);
        while k < c.len() {
            c[k] = c[k - 1] / k as f64;
            k += 1;
        }
        c
    };
    let rounded = x.fma(V::splat(LOG2_E), V::splat(ROUNDER));
    let k = rounded - V::splat(ROUNDER);
    let r = k.fma(V::splat(-LN_2.lo), k.fma(V::splat(-LN_2.hi), x));
    let square = r * r;
    let fourth = square * square;
    let high = polynomial(r, &TAYLOR[10..]).fma(fourth, polynomial(r, &TAYLOR[6..10]));
    let rest = high.fma(fourth, polynomial(r, &TAYLOR[2..6]));
    (rest.fma(square, r) + V::splat(1.0)).add_bits(rounded.shl_bits(52))
}

/// 2^(j/128)·eʳ for |r| ≤ ln 2/256, where j is the low 7 bits of `rounded`.
#[inline(always)]
fn exp_reduced<V: Lanes>(rounded: V, r: V) -> V {
    let [hi, lo] = rounded.and_bits(127).pairs(&POWERS_OF_TWO);
    let square = r * r;
    let low_terms = polynomial(r, &[1.0 / 2.0, 1.0 / 6.0]);
    let high_terms = polynomial(r, &[1.0 / 24.0, 1.0 / 120.0]);
    hi + hi.fma(square.fma(square.fma(high_terms, low_terms), r), lo)
}

/// ln(`x`·2^`exponent`) to a relative error of 2⁻⁵⁹, for positive normal `x`.
///
/// With z = x/2ᵏ near 1 and j the integer nearest to 128/z, r = z·j/128 − 1 is exact.
#[inline(always)]
pub fn ln<V: Lanes>(x: Pair<V>, exponent: f64) -> Pair<V> {
    let x = x.normalised();
    let biased = x.hi.add_bits(V::splat_bits(1f64.to_bits() - FRAC_1_SQRT_2.to_bits()));
    let z = x.hi.sub_bits(biased.and_bits(EXPONENT)).add_bits(V::splat(1.0));
    let k = biased.shr_bits(52).add_bits(V::splat(ROUNDER)) - V::splat(ROUNDER + 1023.0 - exponent);
    let rounded = V::splat(1.0) / z + V::splat(ROUNDER / 128.0);
    let r = z.fma(rounded - V::splat(ROUNDER / 128.0), V::splat(-1.0));
    let [hi, lo] = rounded.sub_bits(V::splat(ROUNDER / 128.0 + 90.0 / 128.0)).pairs(&LOGARITHMS);
    let small = (r * r).fma(polynomial(r, &LOG1P_SERIES), k.fma(V::splat(LN_2.lo), lo) + x.lo / x.hi);
    let large = Pair::ordered_sum(k.fma(V::splat(LN_2.hi), hi), r);
    Pair { hi: large.hi, lo: large.lo + small }
}

/// m in [1, 2) and e with `x` = m·2ᵉ, for positive finite `x`. It uses integers alone, so a subnormal
/// survives the denormals-are-zero mode.
#[inline(always)]
pub fn normalise(x: f64) -> (f64, i32) {
    let shift = x.to_bits().leading_zeros().saturating_sub(11);
    let bits = x.to_bits() << shift;
    (f64::from_bits(bits & !EXPONENT | 1f64.to_bits()), (bits >> 52) as i32 - 1023 - shift as i32)
}

/// `x`·2^`exponent`, rounded once, for `x` within a few octaves of 1.
#[inline(always)]
pub fn scale(x: f64, exponent: i32) -> f64 {
    let exponent = exponent.clamp(-1200, 1200);
    x * power_of_two(exponent / 2) * power_of_two(exponent - exponent / 2)
}
