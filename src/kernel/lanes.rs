//! The operations on one or more doubles, and their portable form.

use super::Row;
use core::ops::{Add, Div, Mul, Sub};

/// The most lanes of any vector.
pub const WIDEST: usize = 8;

/// Offsets in bytes into a table, one a lane.
#[derive(Default)]
pub struct Places([u64; WIDEST]);

impl Places {
    /// Plain loads from these beat a gather instruction.
    ///
    /// # Safety
    /// The first `N` offsets lie within `table`.
    #[inline(always)]
    pub unsafe fn addresses<T, const N: usize>(&self, table: &[T]) -> [*const f64; N] {
        let mut addresses = [table.as_ptr().cast::<f64>(); N];
        for (address, offset) in addresses.iter_mut().zip(&self.0) {
            // Volatile, because reloading a vector's offsets is cheaper than extracting them with shuffles.
            let offset = if N == 1 { *offset } else { unsafe { core::ptr::read_volatile(offset) } };
            *address = unsafe { address.byte_add(offset as usize) };
        }
        addresses
    }
}

/// One double or a vector of them. The `_bits` operations treat each lane as a 64-bit integer.
pub trait Lanes:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    const COUNT: usize;
    type Mask: Copy;
    /// The floats of the same instruction set.
    type Floats: super::floats::Floats;

    fn splat(value: f64) -> Self;
    /// # Safety
    /// `from` points to `COUNT` doubles, of any alignment.
    unsafe fn read(from: *const f64) -> Self;
    /// # Safety
    /// `to` points to `COUNT` doubles, of any alignment.
    unsafe fn write(self, to: *mut f64);

    /// `self`·`a` + `b`, rounded once.
    fn fma(self, a: Self, b: Self) -> Self;
    /// `other` if either is NaN.
    fn at_most(self, other: Self) -> Self;
    /// `other` if either is NaN.
    fn at_least(self, other: Self) -> Self;
    /// Whether the lane equals that of `other`. It raises no flag for NaN.
    fn equals(self, other: Self) -> Self::Mask;

    fn and_bits(self, bits: u64) -> Self;
    fn xor_bits(self, bits: u64) -> Self;
    fn add_bits(self, other: Self) -> Self;
    fn sub_bits(self, other: Self) -> Self;
    fn shl_bits(self, count: u32) -> Self;
    fn shr_bits(self, count: u32) -> Self;
    /// Whether the lane, as an unsigned integer, is less than `limit`.
    fn below_bits(self, limit: u32) -> Self::Mask;

    fn select(mask: Self::Mask, yes: Self, no: Self) -> Self;
    /// Bit i is lane i.
    fn flags(mask: Self::Mask) -> u32;

    /// The lane, as an unsigned integer, if it is less than `limit`; otherwise some integer that is.
    fn clamp_bits(self, limit: u32) -> Self;
    /// The columns of one row a lane.
    ///
    /// # Safety
    /// [`locate`](Self::locate) has filled `places` for this table.
    unsafe fn rows_at(table: &[Row], places: &Places) -> [Self; 8];
    /// The same for rows of two.
    unsafe fn pairs_at(table: &[[f64; 2]], places: &Places) -> [Self; 2];

    /// Finds the rows that the lanes index. An index past the end gives some valid row.
    #[inline(always)]
    fn locate<T>(self, table: &[T], places: &mut Places) {
        assert!(!table.is_empty() && size_of::<T>().is_power_of_two());
        let offsets = self.clamp_bits(table.len() as u32).shl_bits(size_of::<T>().ilog2());
        // SAFETY: `places` holds the widest vector.
        unsafe { offsets.write(places.0.as_mut_ptr().cast()) }
    }

    /// The columns of the rows that the lanes index.
    #[inline(always)]
    fn rows(self, table: &[Row]) -> [Self; 8] {
        let mut places = Places::default();
        self.locate(table, &mut places);
        // SAFETY: as above.
        unsafe { Self::rows_at(table, &places) }
    }

    /// The same for rows of two.
    #[inline(always)]
    fn pairs(self, table: &[[f64; 2]]) -> [Self; 2] {
        let mut places = Places::default();
        self.locate(table, &mut places);
        // SAFETY: as above.
        unsafe { Self::pairs_at(table, &places) }
    }

    #[inline(always)]
    fn splat_bits(bits: u64) -> Self {
        Self::splat(f64::from_bits(bits))
    }

    /// The double whose leading half is the lower half of this one.
    #[inline(always)]
    fn lower_half(self) -> Self {
        self.shl_bits(32)
    }

    /// The nearest value from `lo` to `hi`. NaN stays NaN.
    #[inline(always)]
    fn within(self, lo: f64, hi: f64) -> Self {
        Self::splat(lo).at_least(Self::splat(hi).at_most(self))
    }

    #[inline(always)]
    fn negated(self) -> Self {
        self.xor_bits(1 << 63)
    }

    #[inline(always)]
    fn all(mask: Self::Mask) -> bool {
        Self::flags(mask) == (1 << Self::COUNT) - 1
    }

    /// The first lanes of `from`.
    #[inline(always)]
    fn load(from: &[f64]) -> Self {
        // SAFETY: the slice has COUNT elements.
        unsafe { Self::read(from[..Self::COUNT].as_ptr()) }
    }

    /// The same from single precision.
    #[inline(always)]
    fn widen(from: &[f32]) -> Self {
        let mut values = [0.0; WIDEST];
        values.iter_mut().zip(&from[..Self::COUNT]).for_each(|(wide, &narrow)| *wide = narrow.into());
        Self::load(&values)
    }

    #[inline(always)]
    fn store(self, to: &mut [f64]) {
        // SAFETY: the slice has COUNT elements.
        unsafe { self.write(to[..Self::COUNT].as_mut_ptr()) }
    }
}

/// Σ cₖxᵏ by Horner's rule.
#[inline(always)]
pub fn polynomial<V: Lanes>(x: V, coefficients: &[f64]) -> V {
    let Some((&last, others)) = coefficients.split_last() else { return V::splat(0.0) };
    let mut sum = V::splat(last);
    for &c in others.iter().rev() {
        sum = sum.fma(x, V::splat(c));
    }
    sum
}

impl Lanes for f64 {
    const COUNT: usize = 1;
    type Mask = bool;
    type Floats = f32;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        value
    }
    #[inline(always)]
    unsafe fn read(from: *const f64) -> Self {
        unsafe { from.read_unaligned() }
    }
    #[inline(always)]
    unsafe fn write(self, to: *mut f64) {
        unsafe { to.write_unaligned(self) }
    }
    #[inline(always)]
    fn fma(self, a: Self, b: Self) -> Self {
        self.mul_add(a, b)
    }
    #[inline(always)]
    fn at_most(self, other: Self) -> Self {
        if self < other { self } else { other }
    }
    #[inline(always)]
    fn at_least(self, other: Self) -> Self {
        if self > other { self } else { other }
    }
    #[inline(always)]
    fn equals(self, other: Self) -> bool {
        self == other
    }
    #[inline(always)]
    fn and_bits(self, bits: u64) -> Self {
        Self::from_bits(self.to_bits() & bits)
    }
    #[inline(always)]
    fn xor_bits(self, bits: u64) -> Self {
        Self::from_bits(self.to_bits() ^ bits)
    }
    #[inline(always)]
    fn add_bits(self, other: Self) -> Self {
        Self::from_bits(self.to_bits().wrapping_add(other.to_bits()))
    }
    #[inline(always)]
    fn sub_bits(self, other: Self) -> Self {
        Self::from_bits(self.to_bits().wrapping_sub(other.to_bits()))
    }
    #[inline(always)]
    fn shl_bits(self, count: u32) -> Self {
        Self::from_bits(self.to_bits() << count)
    }
    /// It spares the way to an integer register and back.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    fn lower_half(self) -> Self {
        use core::arch::x86_64::*;
        // SAFETY: every x86-64 CPU has SSE2.
        unsafe { _mm_cvtsd_f64(_mm_castsi128_pd(_mm_slli_epi64::<32>(_mm_castpd_si128(_mm_set_sd(self))))) }
    }
    #[inline(always)]
    fn shr_bits(self, count: u32) -> Self {
        Self::from_bits(self.to_bits() >> count)
    }
    #[inline(always)]
    fn below_bits(self, limit: u32) -> bool {
        self.to_bits() < limit.into()
    }
    #[inline(always)]
    fn select(mask: bool, yes: Self, no: Self) -> Self {
        if mask { yes } else { no }
    }
    #[inline(always)]
    fn flags(mask: bool) -> u32 {
        mask.into()
    }
    #[inline(always)]
    fn clamp_bits(self, limit: u32) -> Self {
        Self::from_bits(self.to_bits().min(u64::from(limit) - 1))
    }
    #[inline(always)]
    unsafe fn rows_at(table: &[Row], places: &Places) -> [Self; 8] {
        unsafe { places.addresses::<_, 1>(table)[0].cast::<[f64; 8]>().read() }
    }
    #[inline(always)]
    unsafe fn pairs_at(table: &[[f64; 2]], places: &Places) -> [Self; 2] {
        unsafe { places.addresses::<_, 1>(table)[0].cast::<[f64; 2]>().read() }
    }
}

/// Implements the arithmetic operators of a vector type from its intrinsics.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
macro_rules! operators {
    ($vector:ident: $($operator:ident $method:ident $intrinsic:ident),+) => {$(
        impl core::ops::$operator for $vector {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(unsafe { $intrinsic(self.0, other.0) })
            }
        }
    )+};
}
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
pub(super) use operators;
