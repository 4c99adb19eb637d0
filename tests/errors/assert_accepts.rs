automata_macros::dfa! {
    fn is_word = "cafe" "s"?;
    assert is_word accepts "cafe", "cafe\u{301}\u{200B}";
}

fn main() {
    assert!(is_word("a"));
}
