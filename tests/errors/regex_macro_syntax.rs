use automata_runtime::regex;

static RULE: &regex::Regex = regex!(r"(\d{4}-(\d\d)");

fn main() {
    assert!(RULE.is_match("a"));
}
