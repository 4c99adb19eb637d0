//! Splitting a match into its named parts, with no allocation and a bounded stack.
//!
//! A backward pass says at each place what the rest of the text allows. A forward walk then takes
//! the best tags that let the rest match. Only the readings of `#[dfa(all)]` allocate.

mod bimachine;
mod bounds;
mod checkpoints;
mod matches;
#[cfg(feature = "lean-alloc")]
mod readings;
pub(crate) mod repeats;
mod splitter;
pub(crate) mod values;
mod walk;

pub use bimachine::{Bimachine, split_by_bimachine};
pub use bounds::Bounds;
pub use matches::{sides_of_whole, split_matches};
pub use splitter::{Sides, Splitter, Step};
pub use values::{Unborrowed, part_values};
#[cfg(feature = "lean-alloc")]
pub use {
    automata_layout::split_walk::{Tagged, Way},
    matches::split_walked_matches,
    readings::{Reading, find_by_walk, readings},
};
