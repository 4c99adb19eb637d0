automata_macros::dfa! {
    let drink = words("../../../../tests/fixtures/drinks.csv", column = 4, separator = ",");
}

fn main() {}
