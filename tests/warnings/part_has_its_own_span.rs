// A field has the span of its part, which is what an editor renames.
#![deny(non_snake_case)]
#![allow(dead_code)]

automata_macros::dfa! {
    struct Word<'t> = stem @ "cat" Plural @ "s";
}

fn main() {}
