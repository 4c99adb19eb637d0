//! Splitting a match into its named parts, with no allocation and a bounded stack.
//!
//! A backward pass says at each place what the rest of the text allows. A forward walk then takes
//! the best tags that let the rest match.

mod bimachine;
mod bounds;
mod checkpoints;
mod matches;
pub(crate) mod repeats;
mod splitter;
mod walk;

pub use bimachine::{Bimachine, split_by_bimachine};
pub use bounds::Bounds;
pub use matches::{sides_of_whole, split_matches};
pub use splitter::{Sides, Splitter, Step};
