//! The stages of the macros as an ordinary library, since a macro crate can export none of them.

#[path = "../../automata-macros/src/diagnostic.rs"]
mod diagnostic;
#[path = "../../automata-macros/src/emit/mod.rs"]
mod emit;
#[path = "../../automata-macros/src/evaluate/mod.rs"]
mod evaluate;
#[path = "../../automata-macros/src/expand.rs"]
pub mod expand;
#[path = "../../automata-macros/src/files.rs"]
pub mod files;
#[path = "../../automata-macros/src/parse/mod.rs"]
mod parse;
#[path = "../../automata-macros/src/plan/mod.rs"]
mod plan;

/// Low enough that no input spends long on being large.
pub const LIMITS: automata_runtime::Limits =
    automata_runtime::Limits::new().max_states(200).max_output(100_000);
