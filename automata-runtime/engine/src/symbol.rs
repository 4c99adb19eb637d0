//! What an automaton reads: characters, and a few markers numbered after them.

/// A Unicode scalar value, a byte, a variant of the user's enum, or a marker.
pub type Symbol = u32;

/// The start or the end of the input.
pub const EDGE: Symbol = char::MAX as Symbol + 1;

/// Brackets one occurrence while a restriction is built.
pub const BRACKET: Symbol = EDGE + 1;

/// This symbol and those after it stand for regex assertions.
pub const FIRST_ASSERTION: Symbol = EDGE + 2;
