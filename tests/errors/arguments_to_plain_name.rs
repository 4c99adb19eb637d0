automata_macros::dfa! {
    let V = "a";
    fn is_word = V("a", "b");
}

fn main() {
    assert!(is_word("a"));
}
