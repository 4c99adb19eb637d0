automata_macros::dfa! {
    let drink = words("../../../../tests/fixtures/drinks.csv", seperator = ",");
}

fn main() {}
