automata_macros::dfa! {
    fn is_word = "a" regex("[b-a]");
}

fn main() {
    assert!(is_word("a"));
}
