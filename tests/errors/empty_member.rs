automata_macros::dfa! {
    alphabet = ("a" | "b")*;
    fn is_word = !"b";
}

fn main() {
    assert!(is_word("a"));
}
