#![deny(deprecated)]

automata_macros::dfa! {
    let drink = words("../../../../tests/fixtures/drinks.csv");
}

fn main() {}
