//! AT&T text: a line for each arc and for each final state. The tools differ in the details.

mod lt_print;
mod read;
mod symbols;
#[cfg(feature = "export")]
mod write;

pub use read::read;
#[cfg(feature = "export")]
pub use write::{AttDialect, write};
