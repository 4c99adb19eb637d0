use automata_runtime::regex;

static RULE: &regex::Regex = regex!(r"\w{500}");

fn main() {
    assert!(RULE.is_match("a"));
}
