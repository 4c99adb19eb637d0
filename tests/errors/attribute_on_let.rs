automata_macros::dfa! {
    #[dfa(max_states = 10)]
    let V = "a";
    fn is_word = V;
}

fn main() {
    assert!(is_word("a"));
}
