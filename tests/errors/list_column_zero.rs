automata_macros::dfa! {
    let drink = words("../../../../tests/fixtures/drinks.csv", column = 0);
}

fn main() {}
