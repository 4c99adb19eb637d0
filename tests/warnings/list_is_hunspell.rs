#![deny(deprecated)]

automata_macros::dfa! {
    let drink = words("../../../../tests/fixtures/drinks.dic");
}

fn main() {}
