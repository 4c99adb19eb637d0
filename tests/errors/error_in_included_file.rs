automata_macros::dfa! {
    include "../../../../tests/fixtures/typo.dfa";
    fn is_word = nucleus;
}

fn main() {
    assert!(is_word("a"));
}
