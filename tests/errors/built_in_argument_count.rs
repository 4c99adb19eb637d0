automata_macros::dfa! {
    fn is_word = within_edits("cat");
}

fn main() {
    assert!(is_word("a"));
}
