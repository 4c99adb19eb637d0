automata_macros::dfa! {
    fn is_word = att("../../../../tests/fixtures/transducer.att");
}

fn main() {
    assert!(is_word("a"));
}
