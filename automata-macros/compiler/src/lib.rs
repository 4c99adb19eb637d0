//! The compiler behind `regex_dfa!` and `dfa!`: parse, evaluate, plan, emit.

mod diagnostic;
mod emit;
mod evaluate;
#[doc(hidden)]
pub mod expand;
#[doc(hidden)]
pub mod files;
mod parse;
mod plan;
