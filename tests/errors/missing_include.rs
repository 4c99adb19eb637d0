automata_macros::dfa! {
    include "phonology.dfa";
    fn is_word = vowel consonant;
}

fn main() {
    assert!(is_word("a"));
}
