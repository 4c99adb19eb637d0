automata_macros::dfa! {
    fn is_word = .+ "s";
    assert is_word rejects "cat", "boxs";
}

fn main() {
    assert!(is_word("a"));
}
