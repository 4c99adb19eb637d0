//! Stage 3, for whole items: which machines each needs. `automata-codegen` shapes those.

pub mod item;
pub mod parts;
#[cfg(test)]
mod shape_coverage;
