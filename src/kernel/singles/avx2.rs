//! Only the vectors of AVX2 and AVX-512 name this type, so the CPU has its instructions.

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
    const IS_PORTABLE: bool = false;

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
        over: _mm256_div_ps;
        at_least: _mm256_max_ps;
        at_most: _mm256_min_ps;
    }

    #[inline(always)]
    fn root(self) -> Self {
        unsafe { _mm256_sqrt_ps(self) }
    }

    #[inline(always)]
    fn if_above(self, other: Self, yes: Self, no: Self) -> Self {
        unsafe { _mm256_blendv_ps(no, yes, _mm256_cmp_ps::<_CMP_GT_OQ>(self, other)) }
    }

    #[inline(always)]
    fn pick(self, places: Self) -> Self {
        unsafe { _mm256_permutevar8x32_ps(self, _mm256_castps_si256(places)) }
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
            let (own, upper) =
                (_mm256_castps_si256(self), _mm256_castps_si256(_mm256_permute2f128_ps::<0x81>(self, self)));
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
