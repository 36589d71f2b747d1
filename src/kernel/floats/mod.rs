//! Functions in single precision: piecewise cubics, with one formula for one float and for a vector of them.
//!
//! As in [`Table`](super::Table), each octave of y = x + shift has the same number of rows, and the leading bits of y are
//! the number of its row. There is no fused multiply-add here, so a single call need not ask what the CPU has.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod map;

#[cfg(target_arch = "x86_64")]
pub use avx2::Eight;
pub use map::map_floats;

use super::{Function, evaluate};
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;
use core::ops::{Add, Mul, Sub};

/// The mantissa bits of y that lie within a row. That leaves 64 rows to an octave.
const INNER_BITS: u32 = 17;

/// c₀ to c₃ of the cubic in x less the start of the row. c₃ needs few bits, so its lower half is the leading half of
/// what c₀ cannot hold.
#[repr(C, align(16))]
pub struct FloatRow(pub [f32; 4]);

#[derive(Clone, Copy)]
pub struct FloatTable {
    shift: f32,
    /// The bits of the least y.
    first: u32,
    rows: &'static [FloatRow],
}

impl FloatTable {
    pub const fn new(from: f32, shift: f32, rows: &'static [FloatRow]) -> Self {
        Self { shift, first: (from + shift).to_bits(), rows }
    }
}

/// One float or a vector of them.
pub trait Floats: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    const COUNT: usize;
    /// In bytes, one a lane.
    type Offsets: Copy;

    fn splat(value: f32) -> Self;
    /// # Safety
    /// `from` points to `COUNT` floats, of any alignment.
    unsafe fn read(from: *const f32) -> Self;
    /// # Safety
    /// Likewise for `to`.
    unsafe fn write(self, to: *mut f32);
    /// The nearest value from `lo` to `hi`.
    fn between(self, lo: f32, hi: f32) -> Self;
    fn and_bits(self, bits: u32) -> Self;
    /// The float whose leading half is the lower half of this one.
    fn lower_half(self) -> Self;
    /// Where the rows of y = `self` lie, unless a lane is outside the table.
    fn locate(self, table: FloatTable) -> Option<Self::Offsets>;
    /// The columns of those rows.
    ///
    /// # Safety
    /// The `offsets` were located in this table.
    unsafe fn rows_at(table: FloatTable, offsets: &Self::Offsets) -> [Self; 4];
}

impl Floats for f32 {
    const COUNT: usize = 1;
    type Offsets = u32;

    #[inline(always)]
    fn splat(value: f32) -> Self {
        value
    }
    #[inline(always)]
    unsafe fn read(from: *const f32) -> Self {
        unsafe { from.read_unaligned() }
    }
    #[inline(always)]
    unsafe fn write(self, to: *mut f32) {
        unsafe { to.write_unaligned(self) }
    }
    #[inline(always)]
    fn between(self, lo: f32, hi: f32) -> Self {
        self.clamp(lo, hi)
    }
    /// The intrinsics spare the way to an integer register and back. Every x86-64 CPU has them.
    #[inline(always)]
    fn and_bits(self, bits: u32) -> Self {
        #[cfg(target_arch = "x86_64")]
        return unsafe { _mm_cvtss_f32(_mm_and_ps(_mm_set1_ps(self), _mm_set1_ps(Self::from_bits(bits)))) };
        #[cfg(not(target_arch = "x86_64"))]
        Self::from_bits(self.to_bits() & bits)
    }
    #[inline(always)]
    fn lower_half(self) -> Self {
        #[cfg(target_arch = "x86_64")]
        return unsafe {
            _mm_cvtss_f32(_mm_castsi128_ps(_mm_slli_epi32::<16>(_mm_castps_si128(_mm_set_ss(self)))))
        };
        #[cfg(not(target_arch = "x86_64"))]
        Self::from_bits(self.to_bits() << 16)
    }
    #[inline(always)]
    fn locate(self, table: FloatTable) -> Option<u32> {
        let index = self.to_bits().wrapping_sub(table.first) >> INNER_BITS;
        ((index as usize) < table.rows.len()).then_some(index << 4)
    }
    #[inline(always)]
    unsafe fn rows_at(table: FloatTable, &offset: &u32) -> [Self; 4] {
        unsafe { (*table.rows.as_ptr().byte_add(offset as usize)).0 }
    }
}

/// A function that has a table of floats for its bulk. Elsewhere it is its double, rounded.
pub trait FloatFunction: Function + Default {
    const TABLE: FloatTable;
    /// Whether it must never decrease.
    const RISES: bool = false;

    /// The value, from the cubic's as a large and a small part.
    #[inline(always)]
    fn joined<V: Floats>(_x: V, hi: V, lo: V) -> V {
        hi + lo
    }
}

#[inline(always)]
fn locate<F: FloatFunction, V: Floats>(x: V) -> Option<V::Offsets> {
    (x + V::splat(F::TABLE.shift)).locate(F::TABLE)
}

/// # Safety
/// The `offsets` were located for `F`.
#[inline(always)]
unsafe fn in_bulk<F: FloatFunction, V: Floats>(x: V, offsets: &V::Offsets) -> V {
    let (y, [c0, c1, c2, c3]) = (x + V::splat(F::TABLE.shift), unsafe { V::rows_at(F::TABLE, offsets) });
    // Adding this rounds t to a multiple of 2⁻²⁵. Its steps are then larger than the roundings of the cubic.
    let coarse = if F::RISES { 0.375 } else { 0.0 };
    let t = x - (y.and_bits(!0 << INNER_BITS) - V::splat(F::TABLE.shift + coarse));
    let t = if F::RISES { t - V::splat(coarse) } else { t };
    F::joined(x, c0, (c1 * t + c3.lower_half()) + (c3 * t + c2) * (t * t))
}

/// `F` at one argument.
#[inline(always)]
pub fn evaluate_float<F: FloatFunction>(x: f32) -> f32 {
    match locate::<F, f32>(x) {
        // SAFETY: it was just located.
        Some(offset) => unsafe { in_bulk::<F, f32>(x, &offset) },
        None => rounded_double::<F>(x),
    }
}

#[cold]
#[inline(never)]
fn rounded_double<F: FloatFunction>(x: f32) -> f32 {
    narrow(evaluate(F::default(), x.into()))
}

/// The nearest float to a value that is not far below 0, or +∞ without the overflow flag.
#[inline(always)]
fn narrow(value: f64) -> f32 {
    // The least double that rounds to +∞. As signed integers, the bits of positive numbers have their order.
    const LIMIT: i64 = (f32::MAX as f64).to_bits() as i64 + (1 << 28);
    let bits = value.to_bits() as i64;
    let is_too_large = (LIMIT..f64::INFINITY.to_bits() as i64).contains(&bits);
    core::hint::black_box(if is_too_large { f64::INFINITY } else { value }) as f32
}
