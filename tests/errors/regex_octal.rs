use automata_macros::regex_dfa;

fn main() {
    let is_match = regex_dfa!(r"[a-z]\060");
    assert!(is_match("a"));
}
