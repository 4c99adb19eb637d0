automata_macros::dfa! {
    fn is_word = contains("a") & "b"+;
}

fn main() {
    assert!(is_word("a"));
}
