#![deny(deprecated)]
#![allow(dead_code)]

automata_macros::dfa! {
    enum Noun { Other = "x", Knife = stem @ .+ "fe", City = stem @ .+ "y" }
    enum Line { Error = regex("E(?<code>[0-9]+)") }

    // These have their parts for the `struct`.
    let root = root @ "ev";
    enum Root { House = root }
    enum Case { Locative = "d" vowel @ ("a" | "e") }
    struct Word<'t> = root case: Case;
}

fn main() {}
