//! What the compiler writes and the runtime reads, defined once for both.
//!
//! The engine cannot hold it, since the runtime may be built without the engine, and without an
//! allocator. Any release may change this crate.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

pub mod byte_rows;
pub mod exits;
pub mod forms;
#[cfg(feature = "alloc")]
pub mod interner;
pub mod kinds;
pub mod lexicon;
pub mod packed;
pub mod piece;
pub mod program;
pub mod qgram;
pub mod registers;
pub mod rewrite;
pub mod shufti;
#[cfg(feature = "alloc")]
pub mod split_walk;
pub mod table;

/// A Unicode scalar value, a byte, a variant of the user's enum, or a marker such as [`EDGE`].
pub type Symbol = u32;

/// The start or the end of the input.
pub const EDGE: Symbol = char::MAX as Symbol + 1;

/// The *stray* bytes: those above ASCII that a search of bytes reads on their own, and not as part of a
/// character. They take the place of some surrogates, which no text holds. 0xFF is U+D8FF.
pub const STRAYS: core::ops::Range<Symbol> = 0xD880..0xD900;

/// The quick loops of a splitter keep an entry for each tag sequence, and clear them all for each word. So there
/// are at most this many.
pub const MAX_PLACES: usize = 64;

/// The symbol of a byte on its own.
#[inline(always)]
pub const fn byte_symbol(byte: u8) -> Symbol {
    byte as Symbol | if byte < 0x80 { 0 } else { STRAYS.start }
}
