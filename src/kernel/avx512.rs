//! Eight lanes with AVX-512.
//!
//! Only `dispatch` names the type, after it has seen that the CPU has these instructions. That is the
//! safety argument for every intrinsic here.

use super::lanes::operators;
use super::{Lanes, Places, Row};
use core::arch::x86_64::*;

#[derive(Clone, Copy)]
pub struct Avx512(__m512d);

operators!(Avx512: Add add _mm512_add_pd, Sub sub _mm512_sub_pd, Mul mul _mm512_mul_pd, Div div _mm512_div_pd);

impl Avx512 {
    #[inline(always)]
    fn integers(self) -> __m512i {
        unsafe { _mm512_castpd_si512(self.0) }
    }
    #[inline(always)]
    fn from_integers(bits: __m512i) -> Self {
        Self(unsafe { _mm512_castsi512_pd(bits) })
    }

    #[inline(always)]
    unsafe fn halves(low: *const f64, high: *const f64) -> __m512d {
        unsafe {
            _mm512_insertf64x4::<1>(_mm512_castpd256_pd512(_mm256_loadu_pd(low)), _mm256_loadu_pd(high))
        }
    }

    /// Columns `column` to `column` + 3 of eight rows.
    #[inline(always)]
    unsafe fn four_columns(rows: [*const f64; 8], column: usize) -> [Self; 4] {
        unsafe {
            let r02 = Self::halves(rows[0].add(column), rows[2].add(column));
            let r13 = Self::halves(rows[1].add(column), rows[3].add(column));
            let r46 = Self::halves(rows[4].add(column), rows[6].add(column));
            let r57 = Self::halves(rows[5].add(column), rows[7].add(column));
            let (even_low, odd_low) = (_mm512_unpacklo_pd(r02, r13), _mm512_unpackhi_pd(r02, r13));
            let (even_high, odd_high) = (_mm512_unpacklo_pd(r46, r57), _mm512_unpackhi_pd(r46, r57));
            [
                Self(_mm512_shuffle_f64x2::<0b10_00_10_00>(even_low, even_high)),
                Self(_mm512_shuffle_f64x2::<0b10_00_10_00>(odd_low, odd_high)),
                Self(_mm512_shuffle_f64x2::<0b11_01_11_01>(even_low, even_high)),
                Self(_mm512_shuffle_f64x2::<0b11_01_11_01>(odd_low, odd_high)),
            ]
        }
    }

    /// Two doubles from every other one of `rows`, starting with `first`.
    #[inline(always)]
    unsafe fn quarters(rows: [*const f64; 8], first: usize) -> __m512d {
        unsafe {
            let low = _mm256_loadu2_m128d(rows[first + 2], rows[first]);
            let high = _mm256_loadu2_m128d(rows[first + 6], rows[first + 4]);
            _mm512_insertf64x4::<1>(_mm512_castpd256_pd512(low), high)
        }
    }
}

impl Lanes for Avx512 {
    const COUNT: usize = 8;
    type Mask = __mmask8;
    type Floats = super::floats::Eight;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self(unsafe { _mm512_set1_pd(value) })
    }
    #[inline(always)]
    unsafe fn read(from: *const f64) -> Self {
        Self(unsafe { _mm512_loadu_pd(from) })
    }
    #[inline(always)]
    unsafe fn write(self, to: *mut f64) {
        unsafe { _mm512_storeu_pd(to, self.0) }
    }
    #[inline(always)]
    fn fma(self, a: Self, b: Self) -> Self {
        Self(unsafe { _mm512_fmadd_pd(self.0, a.0, b.0) })
    }
    #[inline(always)]
    fn at_most(self, other: Self) -> Self {
        Self(unsafe { _mm512_min_pd(self.0, other.0) })
    }
    #[inline(always)]
    fn at_least(self, other: Self) -> Self {
        Self(unsafe { _mm512_max_pd(self.0, other.0) })
    }
    #[inline(always)]
    fn equals(self, other: Self) -> __mmask8 {
        unsafe { _mm512_cmp_pd_mask::<_CMP_EQ_OQ>(self.0, other.0) }
    }
    #[inline(always)]
    fn and_bits(self, bits: u64) -> Self {
        Self(unsafe { _mm512_and_pd(self.0, Self::splat_bits(bits).0) })
    }
    #[inline(always)]
    fn xor_bits(self, bits: u64) -> Self {
        Self(unsafe { _mm512_xor_pd(self.0, Self::splat_bits(bits).0) })
    }
    #[inline(always)]
    fn add_bits(self, other: Self) -> Self {
        unsafe { Self::from_integers(_mm512_add_epi64(self.integers(), other.integers())) }
    }
    #[inline(always)]
    fn sub_bits(self, other: Self) -> Self {
        unsafe { Self::from_integers(_mm512_sub_epi64(self.integers(), other.integers())) }
    }
    #[inline(always)]
    fn shl_bits(self, count: u32) -> Self {
        unsafe { Self::from_integers(_mm512_sll_epi64(self.integers(), _mm_cvtsi32_si128(count as i32))) }
    }
    #[inline(always)]
    fn shr_bits(self, count: u32) -> Self {
        unsafe { Self::from_integers(_mm512_srl_epi64(self.integers(), _mm_cvtsi32_si128(count as i32))) }
    }
    #[inline(always)]
    fn clamp_bits(self, limit: u32) -> Self {
        Self::from_integers(unsafe {
            _mm512_min_epu32(self.integers(), Self::splat_bits((limit - 1).into()).integers())
        })
    }
    #[inline(always)]
    fn below_bits(self, limit: u32) -> __mmask8 {
        unsafe { _mm512_cmplt_epu64_mask(self.integers(), Self::splat_bits(limit.into()).integers()) }
    }
    #[inline(always)]
    fn select(mask: __mmask8, yes: Self, no: Self) -> Self {
        Self(unsafe { _mm512_mask_blend_pd(mask, no.0, yes.0) })
    }
    #[inline(always)]
    fn flags(mask: __mmask8) -> u32 {
        mask.into()
    }
    #[inline(always)]
    unsafe fn rows_at(table: &[Row], places: &Places) -> [Self; 8] {
        let rows = unsafe { places.addresses(table) };
        let [c0, c1, c2, c3] = unsafe { Self::four_columns(rows, 0) };
        let [c4, c5, c6, c7] = unsafe { Self::four_columns(rows, 4) };
        [c0, c1, c2, c3, c4, c5, c6, c7]
    }
    #[inline(always)]
    unsafe fn pairs_at(table: &[[f64; 2]], places: &Places) -> [Self; 2] {
        let rows = unsafe { places.addresses(table) };
        unsafe {
            let (even, odd) = (Self::quarters(rows, 0), Self::quarters(rows, 1));
            [Self(_mm512_unpacklo_pd(even, odd)), Self(_mm512_unpackhi_pd(even, odd))]
        }
    }
}
