#![deny(deprecated)]
#![allow(dead_code)]

automata_macros::dfa! {
    struct Word = "do" not_before("n't") | "do";
}

fn main() {}
