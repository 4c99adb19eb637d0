//! `leftmost_first` on random patterns and rules, and on patterns that people paste.

use generated_tests::{EnumCase, FirstCase, check_first_tokens, enum_case, first_case};

#[test]
fn random_patterns_and_rules_agree_with_regex() {
    let cases: &[FirstCase] = include!(concat!(env!("OUT_DIR"), "/first.rs"));
    let matches: usize = cases.iter().map(|case| case.check(&[])).sum();
    assert!(matches > 100 * cases.len(), "{matches} matches");
}

#[test]
fn the_first_variant_wins() {
    let cases: &[EnumCase] = include!(concat!(env!("OUT_DIR"), "/first_enums.rs"));
    cases.iter().for_each(|case| check_first_tokens(case.patterns, case.scan));
}

/// Only tokens of several spaces depend on the context, so the others are read in one run.
#[test]
fn a_context_gives_a_space_back() {
    let case = enum_case!(
        [r" ?\w+", r" +\b{end-half}", r"\x00\x01?"],
        #[dfa(leftmost_first)]
        enum Item { Word = regex(r" ?\w+"), Spaces = " "+ not_before(regex(r"\w")), Low = "\0" "\u{1}"? }
    );
    check_first_tokens(case.patterns, case.scan);
}

macro_rules! pasted {
    ($pattern:literal, $names:tt, $($text:literal),*) => {
        assert!(first_case!($pattern, $names, regex($pattern)).check(&[$($text.into()),*]) > 0)
    };
}

#[test]
fn loops_with_an_empty_body_end_where_they_do_in_regex() {
    pasted!("(?<x>a*?)*", [x], "aa");
    pasted!("(?<x>|a)+", [x], "aa");
    pasted!("(?:(?<x>a*)|b)*", [x], "ab", "ba");
    pasted!(r"(?:(?<x>\b)|(?<y>a|)|b)*?$", [x, y], "ab", "a b");
}

#[test]
fn a_count_that_overlaps_what_precedes_it_stays_small() {
    pasted!(r"(?<major>\d+)\.(?<minor>\d+).{0,100} Mobi", [major, minor], "1.23.4 (x) Mobi Mobi");
    pasted!("(?<head>.*a).{0,40}?b", [head], "axaxb b");
}

#[test]
fn a_log_line_and_a_uri_need_only_names() {
    pasted!(
        r#"^(?<host>\S+) \S+ (?<user>\S+) \[(?<time>.*?)\] "(?<request>.*?)" (?<status>\d{3}) (?<size>\S+) "(?<referrer>.*?)" "(?<agent>.*?)"$"#,
        [host, user, time, request, status, size, referrer, agent],
        r#"::1 - ada [1/May/2026:10:00:00 +0000] "GET /"a" HTTP/1.1" 200 7 "-" "b" "c""#
    );
    pasted!(
        r"^((?<scheme>[^:/?#]+):)?(//(?<authority>[^/?#]*))?(?<path>[^?#]*)(\?(?<query>[^#]*))?(#(?<fragment>.*))?",
        [scheme, authority, path, query, fragment],
        "https://example.org/a?b#c",
        "mailto:ada@example.org",
        "//a"
    );
}
