//! What an automaton reads: characters, and a few markers numbered after them.

pub use automata_layout::{EDGE, STRAYS, Symbol};

/// Stands at both ends of one occurrence while a restriction is built.
pub const FOCUS: Symbol = EDGE + 1;

/// The tags at the ends of named parts. They read nothing, and assertions look through them.
pub const PART_TAGS: core::ops::Range<Symbol> = FOCUS + 1..CONTEXTS.start;

/// One symbol for each `after` and `before`. Assertions look through these too.
pub const CONTEXTS: core::ops::Range<Symbol> = 0x11_C000..FIRST_ASSERTION;

/// This symbol and those after it stand for what is asked of the text around a position.
pub const FIRST_ASSERTION: Symbol = 0x12_0000;
