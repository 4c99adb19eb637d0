automata_macros::dfa! {
    fn is_word = one_of("aee\u{303}");
}

fn main() {
    assert!(is_word("a"));
}
