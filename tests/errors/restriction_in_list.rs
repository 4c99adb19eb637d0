automata_macros::dfa! {
    fn is_word = contains("a" => _ "b");
}

fn main() {
    assert!(is_word("a"));
}
