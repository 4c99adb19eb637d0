automata_macros::dfa! {
    let grammar = "a";
    fn is_word = "a";
}

fn main() {
    assert!(is_word("a"));
}
