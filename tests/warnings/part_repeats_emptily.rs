#![deny(deprecated)]
#![allow(dead_code)]

automata_macros::dfa! {
    #[dfa(longest)]
    struct Run<'t> = (x @ "a"?){0,3};
}

fn main() {}
