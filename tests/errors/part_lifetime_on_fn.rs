automata_macros::dfa! {
    fn is_word<'t> = stem @ "cat";
}

fn main() {
    assert!(is_word("cat"));
}
