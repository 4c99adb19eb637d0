use automata_macros::regex_dfa;

fn main() {
    let is_match = regex_dfa!("[ab]*a[ab]{30}");
    assert!(is_match("a"));
}
