#![deny(deprecated)]

automata_macros::dfa! {
    #[cfg(any())]
    #[leftmost_first]
    struct Tag = "a";
}

fn main() {}
