//! Splitting a match into its named parts, with no allocation and a bounded stack.
//!
//! A backward pass says at each place what the rest of the text allows. A forward walk then takes
//! the best tags that let the rest match. Only the readings of `#[dfa(all)]` allocate.

mod backtracker;
mod bimachine;
mod bounds;
mod checkpoints;
mod matches;
#[cfg(feature = "lean-alloc")]
mod readings;
pub(crate) mod repeats;
mod splitter;
#[cfg(feature = "lean-alloc")]
mod unbuilt;
pub(crate) mod values;
mod walk;
#[cfg(feature = "lean-alloc")]
mod ways;

pub use backtracker::Backtracker;
pub use bimachine::Bimachine;
pub use bounds::Bounds;
pub use matches::PartMatches;
pub use splitter::{Machine, Splitter};
pub use values::{Unborrowed, part_values};
#[cfg(feature = "lean-alloc")]
pub use {
    readings::{ItemReadings, Reading, Readings},
    unbuilt::{Unbuilt, WalkProgress},
    ways::Ways,
};
