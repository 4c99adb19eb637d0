automata_macros::dfa! {
    fn is_word = words("lexicon.txt");
}

fn main() {
    assert!(is_word("a"));
}
