automata_macros::dfa! {
    include "../../../../tests/fixtures/itself.dfa";
    fn is_word = "a";
}

fn main() {
    assert!(is_word("a"));
}
