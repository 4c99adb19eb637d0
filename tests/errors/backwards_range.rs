automata_macros::dfa! {
    fn is_word = ('z'..='a')+;
}

fn main() {
    assert!(is_word("a"));
}
