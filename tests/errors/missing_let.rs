automata_macros::dfa! {
    V = "a";
    fn is_word = V V?;
}

fn main() {
    assert!(is_word("a"));
}
