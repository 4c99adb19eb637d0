automata_macros::dfa! {
    #[dfa(max_state = 10)]
    fn is_word = "a";
}

fn main() {
    assert!(is_word("a"));
}
