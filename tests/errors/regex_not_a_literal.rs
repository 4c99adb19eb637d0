use automata_macros::regex_dfa;

fn main() {
    let is_match = regex_dfa!(PATTERN);
    assert!(is_match("a"));
}
