//! What the compiler writes and the runtime reads, defined once for both.
//!
//! The engine cannot hold it, since that needs an allocator and the runtime does not. Any release
//! may change this crate.

#![no_std]

pub mod lexicon;
pub mod packed;
pub mod piece;
pub mod qgram;
pub mod shufti;

/// A Unicode scalar value, a byte, a variant of the user's enum, or a marker such as [`EDGE`].
pub type Symbol = u32;

/// The start or the end of the input.
pub const EDGE: Symbol = char::MAX as Symbol + 1;
