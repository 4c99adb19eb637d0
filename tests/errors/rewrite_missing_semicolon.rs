automata_macros::dfa! {
    rewrite Spelling {
        "a" -> "b"
        "c" -> "d";
    }
    fn is_word = Spelling("a");
}

fn main() {
    assert_eq!(Spelling.apply("a"), "b");
    assert!(is_word("b"));
}
