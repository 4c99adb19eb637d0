//! The rules of a file, for build scripts and tools.

mod collection;
mod dictionary;
mod edition;
mod invocations;
mod message;
mod readings;
mod rewrite;
mod rule;
mod rule_set;
mod rust_tokens;
mod sample;
mod source;

pub use collection::{Assertions, Expansion, Rules};
pub use message::{Error, Location, Message};
pub use readings::Found;
pub use rewrite::Rewrite;
pub use rule::{Kind, Rule, Summary};
