use automata_macros::regex_dfa;

fn main() {
    let is_match = regex_dfa!("語[a-z]+(ing|ed");
    assert!(is_match("a"));
}
