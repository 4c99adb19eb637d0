//! What the states of a register DFA do, as their labels say.
//!
//! A label names two registers that take the position before the last letter, or [`NOW`] in place of either.
//! Above those it has the place of its *lists*, and some flags. The lists are numbers of two bytes: the count of
//! the copies of the step, those copies, and then the same for the copies that end a match before that letter.
//! A copy is a target and a source.

/// Holds the position while a list runs. In the end it is the start of the match.
pub const NOW: usize = 0;

/// Breaks a cycle of copies. In the end it is the end of the match.
pub const SCRATCH: usize = 1;

/// Tag 0 has this register, and the others follow. So group `n` ends up in `2 * n` and the next.
pub const FIRST_TAG: usize = 2;

/// A DFA has no more registers than this.
pub const MAX_REGISTERS: usize = 1024;

/// Where the place of the lists lies in a label, and how many bits it has.
pub const LISTS_SHIFT: u32 = 16;
/// See [`LISTS_SHIFT`].
pub const LISTS_BITS: u32 = 11;

/// The state is accelerated, no other has its exits, and it does nothing. So a skip need not read a letter.
pub const IDLE: u32 = 1 << 27;

/// The step has a list of copies.
pub const COPIES: u32 = 1 << 28;

/// A match ends before the last letter.
pub const ACCEPTS: u32 = 1 << 29;

/// Some path goes on.
pub const LIVES: u32 = 1 << 30;

/// It lives, and the state has neither copies in its step nor exits. That is the highest bit, so one comparison tells.
pub const PLAIN: u32 = 1 << 31;
