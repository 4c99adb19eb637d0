automata_macros::dfa! {
    fn is_word(text: &str) = "a";
}

fn main() {
    assert!(is_word("a"));
}
