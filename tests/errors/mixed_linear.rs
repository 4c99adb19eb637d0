automata_macros::dfa! {
    fn is_word = grammar {
        S -> "a" T;
        T -> S "b" | "";
    };
}

fn main() {
    assert!(is_word("a"));
}
