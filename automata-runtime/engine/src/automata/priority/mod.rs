//! Leftmost-first matching, as in the `regex` crate, reduced to what the other code already runs.
//!
//! An *ordered* NFA tries a state's own arcs first, and then its ε-moves in the order in which they
//! were added. Of the paths that match from one start, the first wins. That gives two languages:
//!
//! - Its **first matches**. `a|ab` never gets to "ab", as "a" has won by then, while `ab|a` has both
//!   words. A longest-match search for what is left finds the first path's end.
//! - Its **first splits**. Of the splits of "ab" by `(?<x>a*?)(?<y>.*)`, only `<x></x><y>ab</y>` is
//!   left. No word has two, so any splitter will do.
//!
//! Where only the last place of each tag counts, a [`RegisterDfa`] finds a match and its split in one pass.

mod construction;
mod first;
mod liveness;
mod registers;

pub use construction::{View, Views};
pub use first::{Winner, first_matches, first_splits};
pub use registers::{Action, RegisterDfa, Transfer};
