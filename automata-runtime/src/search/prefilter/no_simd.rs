//! Stands in for `simd` on a target that has no vectors.

use super::byte_tests::Tests;
use super::hits::{GROUP, Hits};
use automata_layout::exits::TEST;

pub use super::byte_tests::Tests as Scan;

#[derive(Clone, Copy)]
pub enum Vectors {}

impl Vectors {
    #[inline(always)]
    pub fn widest() -> Option<Self> {
        None
    }

    #[cfg(test)]
    pub fn all() -> impl Iterator<Item = Self> {
        core::iter::empty()
    }

    pub fn fill(self, _: &impl Scan, _: &mut Hits, _: &[u8], _: usize) -> Option<usize> {
        match self {}
    }

    pub fn next_exit(self, _: &[u8; TEST], _: &[u8], _: usize) -> Option<usize> {
        match self {}
    }

    #[cfg_attr(not(feature = "macros"), allow(dead_code))]
    pub fn any(self, _: &impl Scan, _: &[u8]) -> bool {
        match self {}
    }
}

#[inline(always)]
pub fn can_scan(_: &impl Tests, _: &[u8]) -> bool {
    false
}

/// The highest bit of each byte.
#[inline(always)]
pub fn high_bits(bytes: &[u8; GROUP]) -> u64 {
    bytes.iter().rev().fold(0, |bits, &byte| bits << 1 | u64::from(byte >> 7))
}
