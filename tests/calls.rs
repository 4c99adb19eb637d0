//! The calls that every `struct` has. `tests/generated` holds the searches to other engines.

use automata_macros::dfa;
use automata_runtime::{Recognizer, Status};
use std::borrow::Cow;

mod support;

dfa! {
    struct Unit = regex(r"(?<run>a*)(?<end>ж)?");
    struct Parted<'t> = Unit;
    #[dfa(all)]
    struct Unbuilt<'t> = Unit | "z"{5000};
}

#[test]
fn splitting_and_replacing_are_as_in_the_regex_crate() {
    let regex = regex::Regex::new(r"(?<run>a*)(?<end>ж)?").unwrap();
    for text in &support::all_words("aж-", 5) {
        let pieces = Vec::from_iter(regex.split(text));
        assert!(Unit.split(text).eq(pieces.clone()) && Parted::split(text).eq(pieces), "{text}");
        for limit in 0..4 {
            let pieces = Vec::from_iter(regex.splitn(text, limit));
            assert_eq!(Vec::from_iter(Unit.splitn(text, limit)), pieces, "{text} {limit}");
            assert_eq!(Vec::from_iter(Parted::splitn(text, limit)), pieces, "{text} {limit}");
            assert_eq!(Vec::from_iter(Unbuilt::splitn(text, limit)), pieces, "{text} {limit}");

            assert_eq!(
                Unit.replacen(text, limit, |it| format!("<{}>", it.as_str())),
                regex.replacen(text, limit, "<$0>")
            );
            let expected = regex.replacen(text, limit, "$run");
            assert_eq!(Parted::replacen(text, limit, |(_, it)| it.run), expected, "{text} {limit}");
            assert_eq!(Unbuilt::replacen(text, limit, |(_, it)| it.run.unwrap()), expected);
        }
        assert_eq!(Unit.replace(text, |_| "!"), regex.replace(text, "!"));
        assert_eq!(Parted::replace(text, |_| "!"), regex.replace(text, "!"));
        assert_eq!(Parted::replace_all(text, |_| "!"), regex.replace_all(text, "!"));
    }
}

#[test]
fn a_text_with_no_match_is_borrowed() {
    dfa! { struct Number<'t> = digits @ ('0'..='9')+; }
    assert!(matches!(Number::replace_all("none", |_| "N"), Cow::Borrowed("none")));
}

#[test]
fn a_start_may_lie_anywhere() {
    for (start, expected) in [(1, Some(2..3)), (3, Some(3..3)), (4, None), (usize::MAX, None)] {
        assert_eq!(Unit.find_at("жa", start).map(|it| it.range()), expected);
        assert_eq!(Parted::find_at("жa", start).map(|it| it.0.range()), expected);
        assert_eq!(Unbuilt::find_at("жa", start).map(|it| it.0.range()), expected);
    }
}

#[test]
fn a_match_from_some_start_is_split_as_it_stands_in_its_text() {
    dfa! { struct Word<'t> = after("-") suffix @ "a"+ | not_after("-") stem @ "a"+; }
    let parts = |found: Option<(_, Word<'static>)>| found.map(|(_, it)| (it.stem, it.suffix));
    assert_eq!(parts(Word::find_at("a-aa", 2)), Some((None, Some("aa"))));
    assert_eq!(parts(Word::longest_prefix("aa-a")), Some((Some("aa"), None)));
}

#[test]
fn matches_is_const() {
    const ANSWERS: [bool; 4] = [
        Parted::matches("aaж"),
        Parted::matches("жa"),
        Unbuilt::matches("aaж"),
        Unbuilt::matches("жa"),
    ];
    assert_eq!(ANSWERS, [true, false, true, false]);
}

/// After n letters, the part could have begun at any of them.
#[test]
fn unbuilt_words_may_have_any_number_of_splits_open() {
    dfa! { #[dfa(all)] struct Far<'t> = ("a" | "b")* tail @ ("a" ("a" | "b"){1100}); }
    for length in [20, 500, 1100, 1101] {
        let (text, mut stream) = ("a".repeat(length), Far::stream());
        stream.push(&text);
        assert_eq!(Far::matches(&text), length > 1100);
        assert_eq!(stream.status(), if length > 1100 { Status::Match } else { Status::Partial });
    }
}

#[test]
fn a_stream_is_dead_as_soon_as_no_word_can_follow() {
    dfa! {
        struct Small<'t> = x @ "é" | x @ "a" regex(r"\B");
        #[dfa(all)]
        struct Large<'t> = Small | "z"{5000};
    }
    let cases: [(&[u8], _); 4] = [
        (b"\xC3", Status::Partial),
        (b"\xC3\xA9", Status::Match),
        (b"\xD0", Status::Dead),
        (b"a", Status::Dead),
    ];
    for (bytes, expected) in cases {
        let (mut small, mut large) = (Small::stream(), Large::stream());
        small.push(bytes);
        large.push(bytes);
        assert_eq!([small.clone().status(), large.clone().status()], [expected; 2], "{small:?}");
    }
}
