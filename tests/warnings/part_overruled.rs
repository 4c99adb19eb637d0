#![deny(deprecated)]
#![allow(dead_code)]

automata_macros::dfa! {
    #[dfa(shortest(stem))]
    struct Word<'t> = stem @ (root @ "a"+) tail @ "a"*;
}

fn main() {}
