use automata_macros::regex_dfa;

fn main() {
    let is_match = regex_dfa!(b"(?u).\xFF");
    assert!(is_match("a"));
}
