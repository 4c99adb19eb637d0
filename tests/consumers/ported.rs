//! Has `automata-runtime` and the `regex` crate as its only dependencies, in any edition.
#![forbid(unsafe_code)]
#![deny(warnings)]

mod ours {
    use automata_runtime::regex;

    pub static DATE: &regex::Regex = regex!(r"(\d{4})-(?<month>\d\d)");
    pub const LARGE: &regex::bytes::Regex = regex::bytes::regex!(r"(?-u:\xFF)[ab]*a([ab]{20})");

    automata_runtime::dfa! { pub struct Digit = '0'..='9'; }
}

fn main() {
    let theirs = regex::Regex::new(ours::DATE.as_str()).unwrap();
    assert_eq!(ours::DATE.replace_all("2026-12", "$month/$1"), theirs.replace_all("2026-12", "$month/$1"));
    assert!(ours::LARGE.is_match(b"\xFFaaaaaaaaaaaaaaaaaaaaaa") && ours::Digit.matches("7"));
    assert!(automata_runtime::regex_dfa!("a+")("aa"));
}
