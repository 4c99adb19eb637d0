#![deny(deprecated)]

automata_macros::dfa! {
    let drink = words("../../../../tests/fixtures/drinks-pointer.txt");
}

fn main() {}
