//! From a byte for each position to a bit for each.

use super::hits::GROUP;

/// A bit for each byte that is greater than `bound`, where both count as signed.
#[inline(always)]
pub(super) fn above(bytes: &[u8; GROUP], bound: i8) -> u64 {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    return super::simd::above(bytes, bound);
    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    bytes.iter().rev().fold(0, |bits, &byte| bits << 1 | u64::from(byte as i8 > bound))
}
