#![deny(deprecated)]

automata_macros::dfa! {
    let drink = words("../../../../tests/fixtures/drinks-commented.txt");
}

fn main() {}
