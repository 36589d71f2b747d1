//! Eight floats at a time. As with [`Lanes`](super::Lanes), every instruction set gives the same bits.

use core::array::from_fn;

pub trait Singles: Copy {
    fn of(values: &[f32; 8]) -> Self;
    fn values(self) -> [f32; 8];
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn times(self, other: Self) -> Self;
    /// `other`, unless `self` is larger.
    fn at_least(self, other: Self) -> Self;
    /// `other`, unless `self` is smaller.
    fn at_most(self, other: Self) -> Self;
    /// How many of all those `rows`' values are larger.
    fn count_above(self, rows: &[Self; 4]) -> u32;
    /// Each lane gets that of the lane `N` further on, or 0. `N` is 1, 2 or 4.
    fn ahead<const N: usize>(self) -> Self;
    /// ((0 + 4) + (2 + 6)) + ((1 + 5) + (3 + 7)).
    fn sum(self) -> f32;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::of(&[value as f32; 8])
    }

    #[inline(always)]
    fn positive(self) -> Self {
        self.at_least(Self::splat(0.0))
    }

    /// Each lane gets the sum of the later ones.
    #[inline(always)]
    fn sums_ahead(self) -> Self {
        let one = self.ahead::<1>();
        let two = one.plus(one.ahead::<1>());
        let four = two.plus(two.ahead::<2>());
        four.plus(four.ahead::<4>())
    }
}

macro_rules! in_each_lane {
    ($($name:ident: |$a:ident, $b:ident| $value:expr;)+) => {$(
        #[inline]
        fn $name(self, other: Self) -> Self {
            from_fn(|lane| {
                let ($a, $b) = (self[lane], other[lane]);
                $value
            })
        }
    )+};
}

impl Singles for [f32; 8] {
    #[inline]
    fn of(values: &[f32; 8]) -> Self {
        *values
    }

    #[inline]
    fn values(self) -> [f32; 8] {
        self
    }

    in_each_lane! {
        plus: |a, b| a + b;
        minus: |a, b| a - b;
        times: |a, b| a * b;
        at_least: |a, b| if a > b { a } else { b };
        at_most: |a, b| if a < b { a } else { b };
    }

    #[inline]
    fn count_above(self, rows: &[Self; 4]) -> u32 {
        rows.iter().flat_map(|row| row.iter().zip(self)).map(|(&value, own)| u32::from(value > own)).sum()
    }

    #[inline]
    fn ahead<const N: usize>(self) -> Self {
        from_fn(|lane| *self.get(lane + N).unwrap_or(&0.0))
    }

    #[inline]
    fn sum(self) -> f32 {
        let [a, b, c, d, e, f, g, h] = self;
        ((a + e) + (c + g)) + ((b + f) + (d + h))
    }
}

/// Only the vectors of AVX2 and AVX-512 name this type, so the CPU has its instructions.
#[cfg(target_arch = "x86_64")]
mod avx2 {
    use core::arch::x86_64::*;

    macro_rules! instructions {
        ($($name:ident: $instruction:ident;)+) => {$(
            #[inline(always)]
            fn $name(self, other: Self) -> Self {
                unsafe { $instruction(self, other) }
            }
        )+};
    }

    impl super::Singles for __m256 {
        #[inline(always)]
        fn of(values: &[f32; 8]) -> Self {
            unsafe { _mm256_loadu_ps(values.as_ptr()) }
        }

        #[inline(always)]
        fn values(self) -> [f32; 8] {
            unsafe { core::mem::transmute(self) }
        }

        instructions! {
            plus: _mm256_add_ps;
            minus: _mm256_sub_ps;
            times: _mm256_mul_ps;
            at_least: _mm256_max_ps;
            at_most: _mm256_min_ps;
        }

        #[inline(always)]
        fn count_above(self, rows: &[Self; 4]) -> u32 {
            unsafe {
                let mut masks = [_mm256_setzero_si256(); 4];
                for (mask, &row) in masks.iter_mut().zip(rows) {
                    *mask = _mm256_castps_si256(_mm256_cmp_ps::<_CMP_GT_OQ>(row, self));
                }
                let bytes = _mm256_packs_epi16(
                    _mm256_packs_epi32(masks[0], masks[1]),
                    _mm256_packs_epi32(masks[2], masks[3]),
                );
                _mm256_movemask_epi8(bytes).count_ones()
            }
        }

        #[inline(always)]
        fn ahead<const N: usize>(self) -> Self {
            unsafe {
                let (own, upper) = (
                    _mm256_castps_si256(self),
                    _mm256_castps_si256(_mm256_permute2f128_ps::<0x81>(self, self)),
                );
                _mm256_castsi256_ps(match N {
                    1 => _mm256_alignr_epi8::<4>(upper, own),
                    2 => _mm256_alignr_epi8::<8>(upper, own),
                    _ => upper,
                })
            }
        }

        #[inline(always)]
        fn sum(self) -> f32 {
            unsafe {
                let four = _mm_add_ps(_mm256_castps256_ps128(self), _mm256_extractf128_ps::<1>(self));
                let two = _mm_add_ps(four, _mm_movehl_ps(four, four));
                _mm_cvtss_f32(_mm_add_ss(two, _mm_movehdup_ps(two)))
            }
        }
    }
}
