automata_macros::dfa! {
    let word = regex(r"\b[a-z]+\b");
    fn is_word = word - "the";
}

fn main() {
    assert!(is_word("a"));
}
