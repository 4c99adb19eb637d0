automata_macros::dfa! {
    #[dfa(longest)]
    struct Word = stem @ ('a'..='z')+;
}

fn main() {
    assert!(Word.matches("cat"));
}
