//! WebAssembly's simd128. A module cannot ask for it at run time, so the build has to turn it on.

use super::vector::{Vector, methods};
use core::arch::wasm32::*;

pub type Lane = v128;

// SAFETY: a load reads one lane.
unsafe impl Vector for Lane {
    const LANES: usize = 1;

    methods! {
        fn load(at: *const u8) -> Self = v128_load(at.cast());
        fn splat(byte: u8) -> Self = u8x16_splat(byte);
        fn and(self, other: Self) -> Self = v128_and(self, other);
        fn or(self, other: Self) -> Self = v128_or(self, other);
        fn equal(self, other: Self) -> Self = u8x16_eq(self, other);
        fn high_halves(self) -> Self = u8x16_shr(self, 4);
        fn look_up(self, indices: Self) -> Self = u8x16_swizzle(self, indices);
        fn high_bits(self) -> u32 = u8x16_bitmask(self).into();
    }
}
