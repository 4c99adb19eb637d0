use automata_macros::regex_dfa;

fn main() {
    let is_match = regex_dfa!("a{4294967295}");
    assert!(is_match("a"));
}
