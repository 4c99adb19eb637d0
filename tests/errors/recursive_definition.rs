automata_macros::dfa! {
    let word = "a" word | "";
    fn is_word = word;
}

fn main() {
    assert!(is_word("a"));
}
