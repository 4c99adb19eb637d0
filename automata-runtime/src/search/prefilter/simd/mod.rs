//! The vector scans. This folder has the libraries' only `unsafe` blocks.
//!
//! Safe Rust cannot express the byte shuffle that does 16 table lookups in one instruction, nor the
//! one that takes a bit from each byte, and the compiler does not find them. Each scan is written
//! once, in `scans.rs`, over the trait in `vector.rs`. A file for each processor implements that.
#![allow(unsafe_code)]

#[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
mod always;
#[cfg(all(test, unix, not(miri)))]
mod guard_pages;
#[cfg_attr(any(target_arch = "x86", target_arch = "x86_64"), path = "x86.rs")]
#[cfg_attr(target_arch = "aarch64", path = "neon.rs")]
#[cfg_attr(target_arch = "wasm32", path = "wasm.rs")]
mod processor;
mod run;
mod scans;
mod vector;

use super::hits::GROUP;
use vector::{LANE, Vector};

#[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
pub use always::Vectors;
#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
pub use processor::Vectors;
pub use scans::{Scan, can_scan};

/// The highest bit of each byte.
#[inline(always)]
pub fn high_bits(bytes: &[u8; GROUP]) -> u64 {
    const { assert!(GROUP % LANE == 0) };
    let mut bits = 0;
    for at in (0..GROUP).step_by(LANE) {
        // SAFETY: the lane lies in the array, and these two calls need only what the target has.
        let more = unsafe { processor::Lane::load(bytes.as_ptr().add(at)).high_bits() };
        bits |= u64::from(more) << at;
    }
    bits
}
