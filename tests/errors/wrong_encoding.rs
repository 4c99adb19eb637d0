automata_macros::dfa! {
    fn is_word = words("../../../../tests/fixtures/drinks-latin1.txt");
}

fn main() {
    assert!(is_word("a"));
}
