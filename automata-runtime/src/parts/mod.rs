//! Splitting a match into its named parts, with no allocation and a bounded stack.
//!
//! A backward pass says at each place what the rest of the text allows. A forward walk then takes
//! the best brackets that let the rest match.

mod bounds;
mod lookahead;
mod quick;
pub(crate) mod repeats;
mod splitter;
mod walk;

pub use bounds::Bounds;
pub use quick::{Bimachine, split_quickly};
pub use splitter::{Frame, Splitter, Step};
