automata_macros::dfa! {
    let even = "a" odd | "";
    let odd = "a" even;
    fn is_word = even;
}

fn main() {
    assert!(is_word("a"));
}
