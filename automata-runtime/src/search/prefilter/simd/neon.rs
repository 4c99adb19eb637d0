//! NEON, on 64-bit ARM.

use super::vector::{Vector, methods};
use core::arch::aarch64::*;

pub type Lane = uint8x16_t;

/// NEON has no instruction for a bit from each byte, so each half sums these weights.
const WEIGHTS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];

// SAFETY: a load reads one lane.
unsafe impl Vector for Lane {
    const LANES: usize = 1;

    methods! {
        fn load(at: *const u8) -> Self = vld1q_u8(at);
        fn splat(byte: u8) -> Self = vdupq_n_u8(byte);
        fn and(self, other: Self) -> Self = vandq_u8(self, other);
        fn or(self, other: Self) -> Self = vorrq_u8(self, other);
        fn equal(self, other: Self) -> Self = vceqq_u8(self, other);
        fn high_halves(self) -> Self = vshrq_n_u8::<4>(self);
        fn look_up(self, indices: Self) -> Self = vqtbl1q_u8(self, indices);
        fn high_bits(self) -> u32 = {
            let weights = vcltzq_s8(vreinterpretq_s8_u8(self)).and(Self::table(&WEIGHTS));
            u32::from(vaddv_u8(vget_low_u8(weights))) | u32::from(vaddv_u8(vget_high_u8(weights))) << 8
        };
    }
}
