automata_macros::dfa! {
    fn is_word = "a"{5,2};
}

fn main() {
    assert!(is_word("a"));
}
