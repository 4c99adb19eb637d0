//! Dictionaries: the public calls on the tables that a `static` item of `dfa!` becomes.

mod cursor;
mod dictionary;
mod entry;
#[cfg(feature = "lean-alloc")]
mod listing;
mod prefixes;
#[cfg(feature = "lean-alloc")]
pub mod sigma;
#[cfg(feature = "lean-alloc")]
pub mod suggestions;
pub mod values;

pub use cursor::Cursor;
pub use dictionary::{Map, Set, has_choices, map, value_at, value_count, value_of};
pub use entry::Entry;
#[cfg(feature = "lean-alloc")]
pub use listing::Entries;
pub use prefixes::Prefixes;
pub use values::MapValues;
