#![deny(deprecated)]
#![allow(dead_code)]

automata_macros::dfa! {
    #[dfa(leftmost_first)]
    pub struct Tag = ignore_case(regex("<b.*?>")) | regex("<i.*?>");
}

fn main() {}
