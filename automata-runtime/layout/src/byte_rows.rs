//! The DFA of a small lexer, with a row of 256 cells for each state. A step is one load, with no class and no decoding.
//!
//! The state in `"[^"]*"` keeps every byte above ASCII, and that in `[0-9]+` none. A state that tells those characters
//! apart *gives up* on them: it goes to one that is not final.

use crate::exits::Exits;

/// The cells of a row.
pub const ROW: usize = 256;

/// Where it starts. The state before this is the dead one.
pub const START: usize = 1;

/// Its tables.
pub struct ByteRows<'a> {
    /// The row of each state that has edges. Those that have none come after them.
    pub rows: &'a [[u8; ROW]],
    /// The label of each state.
    pub labels: &'a [[u8; 4]],
    /// The exits of those that are accelerated.
    pub exits: Exits<'a>,
}
