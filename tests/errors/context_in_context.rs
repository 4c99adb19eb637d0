automata_macros::dfa! {
    struct Stem = "cat" before("s" not_before(.));
}

fn main() {}
