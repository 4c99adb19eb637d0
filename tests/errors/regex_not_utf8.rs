use automata_macros::regex_dfa;

fn main() {
    let is_match = regex_dfa!(r"(?-u)\xFF");
    assert!(is_match("a"));
}
