automata_macros::dfa! {
    fn is_word = automaton { accept q; q -> q on "a"; };
}

fn main() {
    assert!(is_word("a"));
}
