automata_macros::dfa! {
    fn is_word = "a";
    fn is_word = "b";
}

fn main() {
    assert!(is_word("a"));
}
