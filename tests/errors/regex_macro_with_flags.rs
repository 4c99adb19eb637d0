use automata_runtime::regex;

static RULE: &regex::Regex = regex!("a", "i");

fn main() {
    assert!(RULE.is_match("a"));
}
