automata_macros::dfa! {
    #[cfg(all())]
    fn separator = "/";
    #[cfg(any())]
    fn separator = ":";
    fn is_word = "a" separator;
}

fn main() {
    assert!(is_word("a"));
}
