automata_macros::dfa! {
    fn is_word = # "a";
}

fn main() {
    assert!(is_word("a"));
}
