#![deny(deprecated)]
#![allow(dead_code)]

automata_macros::dfa! {
    #[dfa(longest)]
    struct Url<'t> = ("//" host @ ('a'..='z')*)? path @ .*;
}

fn main() {}
