automata_macros::dfa! {
    rewrite Spelling { "a" -> "b"; }
    fn is_word = Spelling "s";
}

fn main() {
    assert_eq!(Spelling.apply("a"), "b");
}
