//! Splitting a match into its named parts, with no allocation and a bounded stack.
//!
//! A backward pass says at each place what the rest of the text allows. A forward walk then takes
//! the best tags that let the rest match. Only `#[dfa(all)]` and `#[dfa(forms)]` allocate.

mod backtracker;
mod bimachine;
mod bounds;
mod calls;
mod checkpoints;
#[cfg(feature = "lean-alloc")]
mod forms;
mod matches;
#[cfg(feature = "lean-alloc")]
mod readings;
pub(crate) mod repeats;
mod splitter;
#[cfg(feature = "lean-alloc")]
mod subsets;
#[cfg(feature = "lean-alloc")]
mod unbuilt;
pub(crate) mod values;
mod walk;
#[cfg(feature = "lean-alloc")]
mod ways;
mod whole;

pub use backtracker::Backtracker;
pub use bounds::Bounds;
pub use calls::parameter;
pub use matches::{PartMatches, Parted, Stretches, between, find_at, find_iter, prefix};
pub use repeats::with_marks;
pub use splitter::{Machine, Splitter};
pub use values::{Unborrowed, marked, part_values};
pub use whole::Whole;
#[cfg(feature = "lean-alloc")]
pub use {
    alloc::{borrow::Cow, vec::Vec},
    forms::{FormTable, Forms, forms},
    matches::replacen,
    readings::{ItemReadings, Reading, Readings},
    subsets::Subsets,
    unbuilt::{Unbuilt, WalkProgress},
    ways::Ways,
};
