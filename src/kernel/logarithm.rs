//! The natural logarithm of positive normal numbers, alone or in an array, with the same bits.

use super::{Job, Lanes, Pair, ln, run, run_narrow};

pub fn logarithm(x: f64) -> f64 {
    run_narrow(Logarithm, x, ())
}

/// ln x to 10⁻¹⁰, in a third of the time: x = 2ᵏ c (1 + r), with c the middle of one of 128 steps from 1 to 2.
#[inline(always)]
pub fn prompt_logarithm(x: f64) -> f64 {
    // 1/c, and ln c = 2 artanh((c − 1)/(c + 1)) by its series.
    static STEPS: [[f64; 2]; 128] = {
        let (mut steps, mut i) = ([[0.0; 2]; 128], 0);
        while i < 128 {
            let c = 1.0 + (i as f64 + 0.5) / 128.0;
            let (t, mut sum, mut k) = ((c - 1.0) / (c + 1.0), 0.0, 31.0);
            while k > 0.0 {
                (sum, k) = (sum * t * t + 1.0 / k, k - 2.0);
            }
            (steps[i], i) = ([1.0 / c, 2.0 * t * sum], i + 1);
        }
        steps
    };
    let ([reciprocal, log], k) =
        (STEPS[(x.to_bits() >> 45) as usize % 128], (x.to_bits() >> 52) as i32 - 1023);
    let r = f64::from_bits(x.to_bits() & !(!0 << 52) | 1f64.to_bits()) * reciprocal - 1.0;
    (f64::from(k) * core::f64::consts::LN_2 + log + r) + r * r * (r * (1.0 / 3.0) - 0.5)
}

/// Replaces each value by its logarithm.
pub fn logarithms(values: &mut [f64]) {
    run(Logarithm, values, ());
}

struct Logarithm;

impl Job<f64, ()> for Logarithm {
    type Output = f64;

    #[inline(always)]
    fn run<V: Lanes>(self, x: f64, (): ()) -> f64 {
        ln(Pair::exact(x), 0.0).value()
    }
}

impl Job<&mut [f64], ()> for Logarithm {
    type Output = ();

    #[inline(always)]
    fn run<V: Lanes>(self, values: &mut [f64], (): ()) {
        let mut vectors = values.chunks_exact_mut(V::COUNT);
        for vector in &mut vectors {
            ln(Pair::exact(V::load(vector)), 0.0).value().store(vector);
        }
        for x in vectors.into_remainder() {
            *x = self::Logarithm.run::<V>(*x, ());
        }
    }
}
