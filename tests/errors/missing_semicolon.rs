automata_macros::dfa! {
    let V = "a"
    fn is_word = V;
}

fn main() {
    assert!(is_word("a"));
}
