use automata_macros::regex_dfa;

fn main() {
    let is_match = regex_dfa!(r"\p{Klingon}+");
    assert!(is_match("a"));
}
