#![deny(deprecated)]
#![allow(dead_code)]

automata_macros::dfa! {
    fn is_name = one_of("a-zа-я_")+;
}

fn main() {}
