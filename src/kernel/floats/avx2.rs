//! Eight floats with AVX2.
//!
//! Only the vectors of AVX2 and AVX-512 name the type, so the CPU has these instructions. That is the safety argument
//! for every intrinsic here.

use super::{FloatTable, Floats, INNER_BITS};
use crate::kernel::lanes::operators;
use core::arch::x86_64::*;

#[derive(Clone, Copy)]
pub struct Eight(__m256);

operators!(Eight: Add add _mm256_add_ps, Sub sub _mm256_sub_ps, Mul mul _mm256_mul_ps);

impl Floats for Eight {
    const COUNT: usize = 8;
    type Offsets = [u32; 8];

    #[inline(always)]
    fn splat(value: f32) -> Self {
        Self(unsafe { _mm256_set1_ps(value) })
    }
    #[inline(always)]
    unsafe fn read(from: *const f32) -> Self {
        Self(unsafe { _mm256_loadu_ps(from) })
    }
    #[inline(always)]
    unsafe fn write(self, to: *mut f32) {
        unsafe { _mm256_storeu_ps(to, self.0) }
    }
    #[inline(always)]
    fn between(self, lo: f32, hi: f32) -> Self {
        Self(unsafe { _mm256_min_ps(_mm256_max_ps(self.0, Self::splat(lo).0), Self::splat(hi).0) })
    }
    #[inline(always)]
    fn and_bits(self, bits: u32) -> Self {
        Self(unsafe { _mm256_and_ps(self.0, Self::splat(f32::from_bits(bits)).0) })
    }
    #[inline(always)]
    fn lower_half(self) -> Self {
        Self(unsafe { _mm256_castsi256_ps(_mm256_slli_epi32::<16>(_mm256_castps_si256(self.0))) })
    }

    #[inline(always)]
    fn locate(self, table: FloatTable) -> Option<[u32; 8]> {
        unsafe {
            let above = _mm256_sub_epi32(_mm256_castps_si256(self.0), _mm256_set1_epi32(table.first as i32));
            let indices = _mm256_srli_epi32::<{ INNER_BITS as i32 }>(above);
            let outside = _mm256_cmpgt_epi32(indices, _mm256_set1_epi32(table.rows.len() as i32 - 1));
            let offsets = core::mem::transmute::<__m256i, [u32; 8]>(_mm256_slli_epi32::<4>(indices));
            (_mm256_movemask_epi8(outside) == 0).then_some(offsets)
        }
    }

    /// Eight plain loads and a transposition beat four gather instructions.
    #[inline(always)]
    unsafe fn rows_at(table: FloatTable, offsets: &[u32; 8]) -> [Self; 4] {
        unsafe {
            let mut pairs = [_mm256_setzero_ps(); 4];
            for (lane, pair) in pairs.iter_mut().enumerate() {
                let [low, high] = [offsets[lane], offsets[lane + 4]];
                let rows = table.rows.as_ptr().cast::<f32>();
                *pair = _mm256_loadu2_m128(rows.byte_add(high as usize), rows.byte_add(low as usize));
            }
            let [a, b, c, d] = pairs;
            let (ab01, ab23) = (_mm256_unpacklo_ps(a, b), _mm256_unpackhi_ps(a, b));
            let (cd01, cd23) = (_mm256_unpacklo_ps(c, d), _mm256_unpackhi_ps(c, d));
            [
                Self(_mm256_shuffle_ps::<0b01_00_01_00>(ab01, cd01)),
                Self(_mm256_shuffle_ps::<0b11_10_11_10>(ab01, cd01)),
                Self(_mm256_shuffle_ps::<0b01_00_01_00>(ab23, cd23)),
                Self(_mm256_shuffle_ps::<0b11_10_11_10>(ab23, cd23)),
            ]
        }
    }
}
