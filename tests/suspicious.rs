//! Rules that must not warn. Those that must are in `tests/warnings`.
#![deny(deprecated)]

use automata_macros::{dfa, regex_dfa};
use automata_runtime::Recognizer;

#[test]
fn sound_rules_that_resemble_slips_get_no_warning() {
    dfa! {
        fn is_operator = one_of("+-*/") | one_of("a-") | one_of("-09") | one_of("z-a");
        fn is_consonant = 'a'..='e' - 'a' - 'e';
        fn ends_in_a = .* "a" - "b" .*;
        fn is_tag = regex("<.*?>");
        struct Pair = regex("a{2}?b?");
    }
    assert!(is_operator("-") && is_consonant("b") && ends_in_a("aba") && !ends_in_a("ba"));
    assert!(is_tag("<a>x</a>") && Pair.matches("aa"));
}

#[test]
fn a_slip_can_be_allowed_and_keeps_its_meaning() {
    dfa! {
        #[dfa(allow_suspicious)]
        let first = 'a'-'z';
        #[dfa(allow_suspicious)]
        assert one_of("a-z") == first | "-" | "z";
        let tag = regex("<.*?>");
        #[dfa(allow_suspicious)]
        struct Tag = tag;
        enum Piece { #[dfa(allow_suspicious)] Markup = tag }
    }
    dfa! {
        #![dfa(allow_suspicious)]
        fn is_digit = '0'-'9';
    }
    assert_eq!(Tag.find("<a>x</a>").unwrap().as_str(), "<a>x</a>");
    assert_eq!(Piece::scan("<a>x</a>").count(), 1);
    assert!(is_digit("0") && !is_digit("5"));
}

#[test]
#[expect(deprecated)]
fn a_slip_in_an_impl_block_only_warns() {
    struct Rules;
    impl Rules {
        dfa! { fn is_letter = 'a'-'z'; }
    }
    assert!(Rules::is_letter("a") && !Rules::is_letter("b"));
}

#[test]
#[expect(deprecated)]
fn a_pattern_that_warns_is_still_a_constant_function() {
    const _: () = assert!(regex_dfa!("x{1,3}+")("xxxx"));
    let patterns = [regex_dfa!("x?+"), regex_dfa!("x?")];
    assert_eq!(patterns.map(|matches| matches("xx")), [true, false]);
}

#[test]
fn a_split_that_surprises_can_be_allowed_and_keeps_its_meaning() {
    dfa! {
        #[dfa(longest, allow_suspicious)]
        struct Lazy<'t> = regex(".*/(?<file>.*)");
        #[dfa(longest)]
        struct Greedy<'t> = regex("(?<skipped>.*)/(?<file>.*)");
    }
    assert_eq!(Lazy::parse("a/b/c"), Some(Lazy { file: "b/c" }));
    assert_eq!(Greedy::parse("a/b/c"), Some(Greedy { skipped: "a/b", file: "c" }));
}
