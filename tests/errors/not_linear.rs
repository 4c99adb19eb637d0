automata_macros::dfa! {
    fn is_word = grammar {
        S -> "ab" S A | "c";
        A -> "b";
    };
}

fn main() {
    assert!(is_word("a"));
}
