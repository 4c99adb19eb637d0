automata_macros::dfa! {
    #[dfa(max_states = 100)]
    fn is_word = .* "a" .{10};
}

fn main() {
    assert!(is_word("a"));
}
