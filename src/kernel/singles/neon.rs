//! Two vectors of NEON, which every aarch64 CPU has. That is the safety argument for every intrinsic here.

use core::arch::aarch64::*;
use core::mem::transmute;

macro_rules! instructions {
    ($($name:ident: $instruction:ident;)+) => {$(
        #[inline(always)]
        fn $name(self, other: Self) -> Self {
            unsafe { [$instruction(self[0], other[0]), $instruction(self[1], other[1])] }
        }
    )+};
}

impl super::Singles for [float32x4_t; 2] {
    const IS_PORTABLE: bool = false;

    #[inline(always)]
    fn of(values: &[f32; 8]) -> Self {
        unsafe { transmute(*values) }
    }

    #[inline(always)]
    fn values(self) -> [f32; 8] {
        unsafe { transmute(self) }
    }

    instructions! {
        plus: vaddq_f32;
        minus: vsubq_f32;
        times: vmulq_f32;
        over: vdivq_f32;
    }

    #[inline(always)]
    fn root(self) -> Self {
        unsafe { [vsqrtq_f32(self[0]), vsqrtq_f32(self[1])] }
    }

    #[inline(always)]
    fn if_above(self, other: Self, yes: Self, no: Self) -> Self {
        unsafe {
            [
                vbslq_f32(vcgtq_f32(self[0], other[0]), yes[0], no[0]),
                vbslq_f32(vcgtq_f32(self[1], other[1]), yes[1], no[1]),
            ]
        }
    }

    #[inline(always)]
    fn pick(self, places: Self) -> Self {
        unsafe {
            let table = uint8x16x2_t(vreinterpretq_u8_f32(self[0]), vreinterpretq_u8_f32(self[1]));
            places.map(|places| {
                // Lane n has the bytes 4n to 4n + 3.
                let lanes = vandq_u32(vreinterpretq_u32_f32(places), vdupq_n_u32(7));
                let bytes = vmlaq_n_u32(vdupq_n_u32(0x0302_0100), lanes, 0x0404_0404);
                vreinterpretq_f32_u8(vqtbl2q_u8(table, vreinterpretq_u8_u32(bytes)))
            })
        }
    }

    #[inline(always)]
    fn at_least(self, other: Self) -> Self {
        self.if_above(other, self, other)
    }

    #[inline(always)]
    fn at_most(self, other: Self) -> Self {
        other.if_above(self, self, other)
    }

    #[inline(always)]
    fn count_above(self, rows: &[Self; 4]) -> u32 {
        unsafe {
            let mut counts = vdupq_n_u32(0);
            for row in rows {
                // A mask is −1.
                counts = vsubq_u32(counts, vaddq_u32(vcgtq_f32(row[0], self[0]), vcgtq_f32(row[1], self[1])));
            }
            vaddvq_u32(counts)
        }
    }

    #[inline(always)]
    fn ahead<const N: usize>(self) -> Self {
        unsafe {
            let ([low, high], zero) = (self, vdupq_n_f32(0.0));
            match N {
                1 => [vextq_f32::<1>(low, high), vextq_f32::<1>(high, zero)],
                2 => [vextq_f32::<2>(low, high), vextq_f32::<2>(high, zero)],
                _ => [high, zero],
            }
        }
    }

    #[inline(always)]
    fn sum(self) -> f32 {
        unsafe {
            let four = vaddq_f32(self[0], self[1]);
            vpadds_f32(vadd_f32(vget_low_f32(four), vget_high_f32(four)))
        }
    }
}
