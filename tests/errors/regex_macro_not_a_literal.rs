use automata_runtime::regex;

static RULE: &regex::Regex = regex!(PATTERN);

fn main() {
    assert!(RULE.is_match("a"));
}
