#![deny(deprecated)]
#![allow(dead_code)]

automata_macros::dfa! {
    let letter = 'a'-'z';
}

fn main() {}
