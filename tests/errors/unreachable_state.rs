automata_macros::dfa! {
    fn is_word = automaton {
        start q1;
        accept q2;
        q1 -> q2 on "a";
        q3 -> q2 on "b";
    };
}

fn main() {
    assert!(is_word("a"));
}
