use automata_macros::regex_dfa;

fn main() {
    let is_match = regex_dfa!("a", max_states = 0);
    assert!(is_match("a"));
}
