use automata_runtime::regex;

static RULE: &regex::bytes::Regex = regex::bytes::regex!(b"\xFF");

fn main() {
    assert!(RULE.is_match(b"a"));
}
