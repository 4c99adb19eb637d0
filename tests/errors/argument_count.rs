automata_macros::dfa! {
    let ending(x) = .* x;
    fn is_word = ending("a", "b");
}

fn main() {
    assert!(is_word("a"));
}
