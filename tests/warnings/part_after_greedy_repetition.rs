#![deny(deprecated)]
#![allow(dead_code)]

automata_macros::dfa! {
    #[dfa(longest)]
    struct Path<'t> = regex(".*/(?<file>.*)");
}

fn main() {}
