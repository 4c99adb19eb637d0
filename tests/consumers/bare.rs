//! Has no prelude, and may allow no dead code.
#![no_implicit_prelude]
#![forbid(dead_code)]
#![deny(warnings)]

extern crate automata_macros;
extern crate automata_runtime;

#[derive(Clone, Copy)]
pub enum Tag {
    Det,
    Noun,
}

pub mod expanded {
    use super::Tag;
    ::automata_macros::dfa! { include "rules.dfa"; }
}

pub mod generated {
    use super::Tag;
    include!("generated.rs");
}
