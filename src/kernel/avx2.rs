//! Four lanes with AVX2 and FMA.
//!
//! Only `dispatch` names the type, after it has seen that the CPU has these instructions. That is the
//! safety argument for every intrinsic here.

use super::lanes::operators;
use super::{Lanes, Places, Row};
use core::arch::x86_64::*;

#[derive(Clone, Copy)]
pub struct Avx2(__m256d);

operators!(Avx2: Add add _mm256_add_pd, Sub sub _mm256_sub_pd, Mul mul _mm256_mul_pd, Div div _mm256_div_pd);

impl Avx2 {
    #[inline(always)]
    fn integers(self) -> __m256i {
        unsafe { _mm256_castpd_si256(self.0) }
    }
    #[inline(always)]
    fn from_integers(bits: __m256i) -> Self {
        Self(unsafe { _mm256_castsi256_pd(bits) })
    }

    /// Columns `column` and `column` + 1 of four rows.
    #[inline(always)]
    unsafe fn two_columns(rows: [*const f64; 4], column: usize) -> [Self; 2] {
        unsafe {
            let even = _mm256_loadu2_m128d(rows[2].add(column), rows[0].add(column));
            let odd = _mm256_loadu2_m128d(rows[3].add(column), rows[1].add(column));
            [Self(_mm256_unpacklo_pd(even, odd)), Self(_mm256_unpackhi_pd(even, odd))]
        }
    }
}

impl Lanes for Avx2 {
    const COUNT: usize = 4;
    type Mask = Self;
    type Floats = super::floats::Eight;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self(unsafe { _mm256_set1_pd(value) })
    }
    #[inline(always)]
    unsafe fn read(from: *const f64) -> Self {
        Self(unsafe { _mm256_loadu_pd(from) })
    }
    #[inline(always)]
    unsafe fn write(self, to: *mut f64) {
        unsafe { _mm256_storeu_pd(to, self.0) }
    }
    #[inline(always)]
    fn fma(self, a: Self, b: Self) -> Self {
        Self(unsafe { _mm256_fmadd_pd(self.0, a.0, b.0) })
    }
    #[inline(always)]
    fn at_most(self, other: Self) -> Self {
        Self(unsafe { _mm256_min_pd(self.0, other.0) })
    }
    #[inline(always)]
    fn at_least(self, other: Self) -> Self {
        Self(unsafe { _mm256_max_pd(self.0, other.0) })
    }
    #[inline(always)]
    fn equals(self, other: Self) -> Self {
        Self(unsafe { _mm256_cmp_pd::<_CMP_EQ_OQ>(self.0, other.0) })
    }
    #[inline(always)]
    fn and_bits(self, bits: u64) -> Self {
        Self(unsafe { _mm256_and_pd(self.0, Self::splat_bits(bits).0) })
    }
    #[inline(always)]
    fn xor_bits(self, bits: u64) -> Self {
        Self(unsafe { _mm256_xor_pd(self.0, Self::splat_bits(bits).0) })
    }
    #[inline(always)]
    fn add_bits(self, other: Self) -> Self {
        unsafe { Self::from_integers(_mm256_add_epi64(self.integers(), other.integers())) }
    }
    #[inline(always)]
    fn sub_bits(self, other: Self) -> Self {
        unsafe { Self::from_integers(_mm256_sub_epi64(self.integers(), other.integers())) }
    }
    #[inline(always)]
    fn shl_bits(self, count: u32) -> Self {
        unsafe { Self::from_integers(_mm256_sll_epi64(self.integers(), _mm_cvtsi32_si128(count as i32))) }
    }
    #[inline(always)]
    fn shr_bits(self, count: u32) -> Self {
        unsafe { Self::from_integers(_mm256_srl_epi64(self.integers(), _mm_cvtsi32_si128(count as i32))) }
    }
    #[inline(always)]
    fn clamp_bits(self, limit: u32) -> Self {
        Self::from_integers(unsafe {
            _mm256_min_epu32(self.integers(), Self::splat_bits((limit - 1).into()).integers())
        })
    }
    #[inline(always)]
    fn below_bits(self, limit: u32) -> Self {
        Self::from_integers(unsafe { _mm256_cmpeq_epi64(self.clamp_bits(limit).integers(), self.integers()) })
    }
    #[inline(always)]
    fn select(mask: Self, yes: Self, no: Self) -> Self {
        Self(unsafe { _mm256_blendv_pd(no.0, yes.0, mask.0) })
    }
    #[inline(always)]
    fn flags(mask: Self) -> u32 {
        unsafe { _mm256_movemask_pd(mask.0) as u32 }
    }
    #[inline(always)]
    unsafe fn rows_at(table: &[Row], places: &Places) -> [Self; 8] {
        let rows = unsafe { places.addresses(table) };
        unsafe {
            let ([c0, c1], [c2, c3]) = (Self::two_columns(rows, 0), Self::two_columns(rows, 2));
            let ([c4, c5], [c6, c7]) = (Self::two_columns(rows, 4), Self::two_columns(rows, 6));
            [c0, c1, c2, c3, c4, c5, c6, c7]
        }
    }
    #[inline(always)]
    unsafe fn pairs_at(table: &[[f64; 2]], places: &Places) -> [Self; 2] {
        unsafe { Self::two_columns(places.addresses(table), 0) }
    }
}
