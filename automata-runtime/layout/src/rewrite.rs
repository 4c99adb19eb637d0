//! A cell of the forward table of a `rewrite`. It holds all that a step writes, so that the loop need not branch.
//!
//! Its bytes are two for the next state, [`MAX_TEXT`] for a text, one for the length of that, and the flags.
//! `"" -> "e"` before an `s` has the text "e", [`COPIES`] and [`MATCHES`].

/// How many bytes of text it can hold.
pub const MAX_TEXT: usize = 4;

/// The letter is copied after the text.
pub const COPIES: u8 = 1;
/// The byte is inside a letter, and is copied if the one before it was.
pub const CONTINUES: u8 = 2;
/// A rule has matched.
pub const MATCHES: u8 = 4;
/// The output does not fit. In place of the text stands its number among the long ones.
pub const IS_LONG: u8 = 8;
