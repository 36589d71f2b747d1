//! Eight floats at a time. As with [`Lanes`](super::Lanes), every instruction set gives the same bits.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "aarch64")]
mod neon;

use core::array::from_fn;

pub trait Singles: Copy {
    const IS_PORTABLE: bool;

    fn of(values: &[f32; 8]) -> Self;
    fn values(self) -> [f32; 8];
    fn plus(self, other: Self) -> Self;
    fn minus(self, other: Self) -> Self;
    fn times(self, other: Self) -> Self;
    fn over(self, other: Self) -> Self;
    fn root(self) -> Self;
    /// `yes` where `self` is larger than `other`.
    fn if_above(self, other: Self, yes: Self, no: Self) -> Self;
    /// Each lane gets that of the lane at its [`place`](Self::place).
    fn pick(self, places: Self) -> Self;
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

    /// A float whose last bits are the number of a `lane`. Adding whole numbers to it gives later lanes.
    #[inline(always)]
    fn place(lane: u8) -> Self {
        Self::splat(f64::from((1 << 23) + u32::from(lane)))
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
    const IS_PORTABLE: bool = true;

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

    // Inlined, these two may be done on vectors with spare lanes, whose contents would raise flags.
    #[inline(never)]
    fn over(self, other: Self) -> Self {
        from_fn(|lane| self[lane] / other[lane])
    }

    #[inline(never)]
    fn root(self) -> Self {
        self.map(f32::sqrt)
    }

    #[inline]
    fn if_above(self, other: Self, yes: Self, no: Self) -> Self {
        from_fn(|lane| if self[lane] > other[lane] { yes[lane] } else { no[lane] })
    }

    #[inline]
    fn pick(self, places: Self) -> Self {
        places.map(|place| self[place.to_bits() as usize % 8])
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
