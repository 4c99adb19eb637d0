//! The algorithms and formats that `automata-macros` runs at build time and `automata-runtime` at
//! run time. Use one of those: any release may change this crate, and they pin its version.

#![no_std]

extern crate alloc;
#[cfg(test)]
extern crate std;

mod automata;
mod error;
pub mod formats;
mod limits;
#[cfg(feature = "syntax")]
pub mod regex;
mod reverse_filter;
#[cfg(feature = "tags")]
pub mod rewrite;
mod symbol;
#[cfg(feature = "tags")]
pub mod tags;
mod unicode;

pub use automata::*;
pub use error::{Error, Result};
pub use limits::*;
pub use symbol::*;
#[cfg(feature = "syntax")]
pub use unicode::CaseFolding;
