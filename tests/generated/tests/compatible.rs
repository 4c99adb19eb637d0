//! `regex!` on random patterns, and on those at the edges of its plans.

use automata_runtime::regex;
use generated_tests::compatible::{check_bytes, check_text};

#[test]
fn random_patterns_agree_on_text() {
    let cases: &[&regex::Regex] = include!(concat!(env!("OUT_DIR"), "/regex_text.rs"));
    assert!(cases.iter().map(|it| check_text(it, &[])).sum::<usize>() > 5 * cases.len());
}

#[test]
fn random_patterns_agree_on_bytes() {
    let cases: &[&regex::bytes::Regex] = include!(concat!(env!("OUT_DIR"), "/regex_bytes.rs"));
    assert!(cases.iter().map(|it| check_bytes(it, &[])).sum::<usize>() > 5 * cases.len());
}

#[test]
fn random_lists_of_words_agree() {
    let cases: &[&regex::Regex] = include!(concat!(env!("OUT_DIR"), "/regex_lists.rs"));
    assert!(cases.iter().map(|it| check_text(it, &[])).sum::<usize>() > 5 * cases.len());
}

/// These are likely to match early, so a sweep starts at once. It has to hand over where they do not.
#[test]
fn an_early_stop_is_at_the_end_of_a_match() {
    let cases = [
        regex!(r"\w+"),
        regex!(r"\b\w\w+\b"),
        regex!(r"\p{Han}+"),
        regex!(r"\p{Lu}\p{Ll}+"),
        regex!(r"\w\w\w|\w-"),
    ];
    for ours in cases {
        let [theirs, whole] =
            [ours.to_string(), format!("^(?:{ours})$")].map(|it| ::regex::Regex::new(&it).unwrap());
        for gap in (0..20).chain([16_399, 16_400, 16_401]) {
            for ending in ["", "a", "Ab", "ABcd.", "ЖЖжж ", "語", "語語語.", "a-", "ab-"] {
                let text = &("«".repeat(gap / 2) + &".".repeat(gap % 2) + ending);
                let (end, first) = (ours.shortest_match(text), theirs.find(text));
                let is_right = match end.zip(first) {
                    Some((end, it)) => end <= it.end() && whole.is_match(&text[it.start()..end]),
                    None => (end, first) == (None, None),
                };
                assert!(is_right, "{ours} ends at {end:?} in {ending:?} after {gap} bytes");
            }
        }
    }
}

/// Stretches that are full of matches, of near misses or of neither make a search start and stop sweeping.
#[test]
fn dense_matches_agree() {
    let cases: &[&regex::Regex] = include!(concat!(env!("OUT_DIR"), "/regex_dense.rs"));
    let (rng, letters) =
        (&mut fastrand::Rng::with_seed(1), ['a', 'b', ' ', '-', 'ж', '語', '😀', '\n']);
    let mut stretch = |length: usize| {
        let used = rng.choose_multiple(letters, 1 + length % 5);
        String::from_iter((0..rng.usize(..=length)).map(|_| rng.choice(&used).unwrap()))
    };
    let texts = Vec::from_iter(
        (0..60).map(|it| String::from_iter((0..it % 8).map(|at| stretch(at + it * 5)))),
    );
    for ours in cases {
        let theirs = ::regex::Regex::new(ours.as_str()).unwrap();
        macro_rules! all {
            ($regex:expr, $text:expr) => {{
                let groups = $regex
                    .captures_iter($text)
                    .map(|it| Vec::from_iter(it.iter().map(|it| Some(it?.range()))));
                (
                    Vec::from_iter($regex.find_iter($text).map(|it| it.range())),
                    Vec::from_iter(groups),
                )
            }};
        }
        texts.iter().for_each(|text| {
            assert_eq!(all!(ours, text), all!(theirs, text), "{ours} on {text:?}")
        });
    }
}

macro_rules! both {
    ($pattern:expr $(, $haystack:expr)*) => {{
        let given: &[String] = &[$($haystack.into()),*];
        let given = &Vec::from_iter(given.iter().map(String::as_bytes));
        assert!(check_text(regex!($pattern), given) > 0 && check_bytes(regex::bytes::regex!($pattern), given) > 0);
    }};
}

#[test]
fn a_pattern_whose_dfa_is_too_large_agrees() {
    both!(r"[A-Za-z]{10}\s+[\s\S]{0,100}Result[\s\S]{0,100}\s+[A-Za-z]{10}");
    // The first has as many letters before its word as a match can have, and the second one more.
    both!(
        r"[a-z]{8}\s+[\s\S]{0,80}(?i:warning)[\s\S]{0,80}\s+[a-z]{8}",
        format!("abcdefgh  {}Warning abcdefgh", "ж".repeat(80)),
        format!("abcdefgh  {}Warning abcdefgh", "ж".repeat(81))
    );
    both!(
        r"Mozilla.{1,200}(Mobile).{1,100}(Safari)/(\d+)",
        "Mozilla/5 Mobile Safari/1 Mobile x Safari/17"
    );
    both!(r"\b[ab]*a([ab]{30})\b");
    both!(r"\b\s.*t(.{20}):$");
    // Each haystack is just within a bound that the loosened pattern lacks, or just past it.
    both!(
        r"(?:x.{0,150})?y.{0,90}z.{0,80}w",
        format!("yz{}w", "-".repeat(80)),
        format!("yz{}w", "-".repeat(81))
    );
    both!(
        r"(?i)[\w.-]{0,50}?(?:key|token)[\w .-]{0,20}[=:][\s'=]{0,5}([\w.=-]{10,80})(?:[\s';]|$)"
    );
}

/// After 800 letters, as many threads are alive. Those of 20 groups outgrow the stack sooner.
#[test]
fn a_run_that_outgrows_its_room_starts_again() {
    let groups = |regex: &regex::Regex, text: &str| {
        Vec::from_iter(regex.captures(text).unwrap().iter().map(|it| it.unwrap().range()))
    };
    assert_eq!(
        groups(regex!("(a+)(a{800})+b"), &("a".repeat(900) + "b")),
        [0..901, 0..100, 100..900]
    );

    let many = regex!(concat!(
        "(.*)(.)(.)(.)(.)(.)(.)(.)(.)(.)(.)",
        "(.)(.)(.)(.)(.)(.)(.)(.)a([ab]{90})"
    ));
    let letters = (30..48).map(|at| at..at + 1);
    let expected = Vec::from_iter([0..139, 0..30].into_iter().chain(letters).chain(Some(49..139)));
    assert_eq!(groups(many, &("a".repeat(49) + &"b".repeat(99))), expected);
}

#[test]
fn an_assertion_sees_stray_bytes_as_the_crate_does() {
    let haystacks: &[&[u8]] = &[
        b"a\x80x",
        b"\n\x80x \x80x",
        b"\xD0\xB6\xB6x",
        b"a\x80\x80\x80\x80x",
        b"\xFFx\xD0",
        b"\xE8\xAAx",
    ];
    for pattern in [
        regex::bytes::regex!(r"\bx"),
        regex::bytes::regex!(r"\Bx"),
        regex::bytes::regex!(r"x\B"),
        regex::bytes::regex!(r"(?-u:\b)x"),
        regex::bytes::regex!(r"(?m)^x|\b{start-half}(x)"),
        regex::bytes::regex!(r"\B|(?-u:\x80)\b"),
    ] {
        assert!(check_bytes(pattern, haystacks) > 0);
    }
}

#[test]
fn a_run_of_stray_bytes_is_no_longer_than_it_looks() {
    assert!(
        check_bytes(regex::bytes::regex!(r"(?-u)[a-z\x80-\xFF]{12}"), &[&[0xFF; 12], &[0x90; 70]])
            > 0
    );
}
