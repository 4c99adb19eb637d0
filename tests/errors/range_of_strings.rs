automata_macros::dfa! {
    fn is_word = "a"..."z";
}

fn main() {
    assert!(is_word("a"));
}
