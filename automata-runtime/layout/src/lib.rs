//! What the compiler writes and the runtime reads, defined once for both.
//!
//! The engine cannot hold it, since the runtime may be built without the engine, and without an
//! allocator. Any release may change this crate.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

#[cfg(feature = "alloc")]
pub mod interner;
pub mod kinds;
pub mod lexicon;
pub mod packed;
pub mod piece;
pub mod qgram;
pub mod shufti;
#[cfg(feature = "alloc")]
pub mod split_walk;
pub mod table;

/// A Unicode scalar value, a byte, a variant of the user's enum, or a marker such as [`EDGE`].
pub type Symbol = u32;

/// The start or the end of the input.
pub const EDGE: Symbol = char::MAX as Symbol + 1;
