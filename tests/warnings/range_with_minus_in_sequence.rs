#![deny(deprecated)]
#![allow(dead_code)]

automata_macros::dfa! {
    fn is_label = "#" '0'-'9'+;
}

fn main() {}
