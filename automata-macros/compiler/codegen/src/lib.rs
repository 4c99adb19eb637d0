//! Runs the stages of each macro, and is the last of them: parse, evaluate, check, plan, emit.
//!
//! The runtime can depend on the macros, so they depend on this and not on `automata-compiler`, which
//! needs the runtime. Use that crate: any release may change this one.

pub mod dictionary_plan;
pub mod emit;
pub mod expand;
pub mod item_plan;
#[cfg(test)]
mod shape_coverage;
