//! Two lanes with NEON, which every aarch64 CPU has. That is the safety argument for every intrinsic here.

use super::lanes::operators;
use super::{Lanes, Places, Row};
use core::arch::aarch64::*;

#[derive(Clone, Copy)]
pub struct Neon(float64x2_t);

operators!(Neon: Add add vaddq_f64, Sub sub vsubq_f64, Mul mul vmulq_f64, Div div vdivq_f64);

impl Neon {
    #[inline(always)]
    fn integers(self) -> uint64x2_t {
        unsafe { vreinterpretq_u64_f64(self.0) }
    }
    #[inline(always)]
    fn from_integers(bits: uint64x2_t) -> Self {
        Self(unsafe { vreinterpretq_f64_u64(bits) })
    }

    /// Columns `column` and `column` + 1 of two rows.
    #[inline(always)]
    unsafe fn two_columns(rows: [*const f64; 2], column: usize) -> [Self; 2] {
        unsafe {
            let (first, second) = (vld1q_f64(rows[0].add(column)), vld1q_f64(rows[1].add(column)));
            [Self(vzip1q_f64(first, second)), Self(vzip2q_f64(first, second))]
        }
    }
}

impl Lanes for Neon {
    const COUNT: usize = 2;
    type Mask = uint64x2_t;
    type Floats = f32;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self(unsafe { vdupq_n_f64(value) })
    }
    #[inline(always)]
    unsafe fn read(from: *const f64) -> Self {
        Self(unsafe { from.cast::<float64x2_t>().read_unaligned() })
    }
    #[inline(always)]
    unsafe fn write(self, to: *mut f64) {
        unsafe { to.cast::<float64x2_t>().write_unaligned(self.0) }
    }
    #[inline(always)]
    fn fma(self, a: Self, b: Self) -> Self {
        Self(unsafe { vfmaq_f64(b.0, self.0, a.0) })
    }
    #[inline(always)]
    fn at_most(self, other: Self) -> Self {
        Self::select(unsafe { vcltq_f64(self.0, other.0) }, self, other)
    }
    #[inline(always)]
    fn at_least(self, other: Self) -> Self {
        Self::select(unsafe { vcgtq_f64(self.0, other.0) }, self, other)
    }
    #[inline(always)]
    fn equals(self, other: Self) -> uint64x2_t {
        unsafe { vceqq_f64(self.0, other.0) }
    }
    #[inline(always)]
    fn and_bits(self, bits: u64) -> Self {
        unsafe { Self::from_integers(vandq_u64(self.integers(), vdupq_n_u64(bits))) }
    }
    #[inline(always)]
    fn xor_bits(self, bits: u64) -> Self {
        unsafe { Self::from_integers(veorq_u64(self.integers(), vdupq_n_u64(bits))) }
    }
    #[inline(always)]
    fn add_bits(self, other: Self) -> Self {
        unsafe { Self::from_integers(vaddq_u64(self.integers(), other.integers())) }
    }
    #[inline(always)]
    fn sub_bits(self, other: Self) -> Self {
        unsafe { Self::from_integers(vsubq_u64(self.integers(), other.integers())) }
    }
    #[inline(always)]
    fn shl_bits(self, count: u32) -> Self {
        unsafe { Self::from_integers(vshlq_u64(self.integers(), vdupq_n_s64(count.into()))) }
    }
    #[inline(always)]
    fn shr_bits(self, count: u32) -> Self {
        unsafe { Self::from_integers(vshlq_u64(self.integers(), vdupq_n_s64(-i64::from(count)))) }
    }
    #[inline(always)]
    fn clamp_bits(self, limit: u32) -> Self {
        unsafe {
            let most = vreinterpretq_u32_u64(vdupq_n_u64((limit - 1).into()));
            Self(vreinterpretq_f64_u32(vminq_u32(vreinterpretq_u32_f64(self.0), most)))
        }
    }
    #[inline(always)]
    fn below_bits(self, limit: u32) -> uint64x2_t {
        unsafe { vcltq_u64(self.integers(), vdupq_n_u64(limit.into())) }
    }
    #[inline(always)]
    fn select(mask: uint64x2_t, yes: Self, no: Self) -> Self {
        Self(unsafe { vbslq_f64(mask, yes.0, no.0) })
    }
    #[inline(always)]
    fn flags(mask: uint64x2_t) -> u32 {
        unsafe { (vgetq_lane_u64::<0>(mask) & 1 | vgetq_lane_u64::<1>(mask) & 2) as u32 }
    }
    #[inline(always)]
    fn all(mask: uint64x2_t) -> bool {
        unsafe { vget_lane_u64::<0>(vreinterpret_u64_u32(vmovn_u64(mask))) == u64::MAX }
    }
    #[inline(always)]
    unsafe fn rows_at(table: &[Row], places: &Places) -> [Self; 8] {
        unsafe {
            let rows = places.addresses(table);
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
