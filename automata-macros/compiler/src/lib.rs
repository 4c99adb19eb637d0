//! The compiler behind `regex_dfa!` and `dfa!`: parse, evaluate, plan, emit.

mod classes;
mod contexts;
mod diagnostic;
mod emit;
mod encoding;
mod evaluate;
#[doc(hidden)]
pub mod expand;
mod explain;
mod files;
mod parse;
mod parts;
mod plan;
pub mod word_list;
