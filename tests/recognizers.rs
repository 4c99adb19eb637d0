//! `struct` items: search, streams, and inputs that are long or built to be slow.

mod support;

use automata_macros::{dfa, regex_dfa};
use automata_runtime::{Dfa, Recognizer, Status};
use std::borrow::Cow;
use std::panic::{RefUnwindSafe, UnwindSafe};
use support::regex;

dfa! {
    struct Greeting = "hé" | "hé語" | "hé😀" '\u{10FFFF}';
    struct Anything = .*;
    struct WholeWord = regex(r"\b") ("cat" | "кот") regex(r"\b");
    struct FarEnd = "a"+ "b" | "c";
    struct ManyPhases = ("a"{600})+ "b";
    struct LateStart = "a" "x"* "y" | "x"{3};
    struct LongLiteral = "a"{20000} "b";
    struct Letters = regex(r"\p{L}+");
    enum Run { Single = "a", Closed = "a"+ "b" }
    enum Closed { Run = "a"+ "b" }
}

fn status(recognizer: &impl Recognizer, pieces: &[&[u8]]) -> Status {
    let mut stream = recognizer.stream();
    pieces.iter().for_each(|piece| stream.push(piece));
    stream.status()
}

#[test]
fn a_stream_gives_the_defined_verdict_however_it_is_cut() {
    let words = ["hé", "hé語", "hé😀\u{10FFFF}"];
    let inputs = words.iter().chain(&["hè", "hé誤", "hé😁", "héé", "hé語!"]);
    for bytes in inputs.flat_map(|text| (0..=text.len()).map(|end| &text.as_bytes()[..end])) {
        let expected = match words.iter().find(|word| word.as_bytes().starts_with(bytes)) {
            Some(word) if word.len() == bytes.len() => Status::Match,
            Some(_) => Status::Partial,
            None => Status::Dead,
        };
        let dfa = Greeting.to_dfa();
        for cuts in 0..1u32 << bytes.len() {
            let mut at = 0;
            let ends_piece = |_: &u8| {
                at += 1;
                cuts >> (at - 1) & 1 == 1
            };
            let pieces: Vec<_> = bytes.split_inclusive(ends_piece).collect();
            assert_eq!(
                [status(&Greeting, &pieces), status(&dfa, &pieces)],
                [expected; 2],
                "{pieces:?}"
            );
        }
    }
}

#[test]
fn a_stream_judges_utf8_as_the_standard_library_does() {
    let edges = [
        0x41, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xED, 0xEF,
        0xF0, 0xF4, 0xF5, 0xFF,
    ];
    for number in 0..edges.len().pow(4) {
        let bytes = [0, 1, 2, 3].map(|place| edges[number / edges.len().pow(place) % edges.len()]);
        let expected = match std::str::from_utf8(&bytes).map_err(|error| error.error_len()) {
            Ok(_) => Status::Match,
            Err(None) => Status::Partial,
            Err(Some(_)) => Status::Dead,
        };
        assert_eq!(status(&Anything, &[&bytes]), expected, "{bytes:X?}");
    }
}

#[test]
fn assertions_see_the_text_around_a_match() {
    fn spans(recognizer: &impl Recognizer) -> Vec<&'static str> {
        recognizer
            .find_iter("cats, котик, скот, кот, dog cat")
            .map(|found| found.as_str())
            .collect()
    }
    assert_eq!(spans(&WholeWord), ["кот", "cat"]);
    assert_eq!(
        spans(&WholeWord.to_dfa().union(&Dfa::from_words(["do"])).unwrap()),
        ["кот", "do", "cat"]
    );
    assert_eq!(spans(&WholeWord.to_dfa().difference(&regex("cat")).unwrap()), ["кот"]);
    assert_eq!(WholeWord.to_dfa(), regex("cat|кот"));
}

/// In these patterns the first alternative that matches is also the longest.
#[test]
fn splitting_and_replacing_agree_with_the_regex_crate() {
    fn check(recognizer: &impl Recognizer, pattern: &str) {
        let oracle = regex::Regex::new(pattern).unwrap();
        for text in &support::all_words("aж ", 5) {
            assert!(recognizer.split(text).eq(oracle.split(text)), "{pattern} on {text:?}");
            let replaced = recognizer.replace_all(text, |found| format!("<{}>", found.as_str()));
            assert_eq!(replaced, oracle.replace_all(text, "<$0>"), "{pattern}");
            assert_eq!(matches!(replaced, Cow::Borrowed(_)), !oracle.is_match(text), "{pattern}");
        }
    }
    check(&Letters, r"\p{L}+");
    for pattern in ["", "a*", "жa|ж", r"\b", " $"] {
        check(&regex(pattern), pattern);
    }
}

/// A quadratic search would take hours over these.
#[test]
fn search_is_linear_where_attempts_fail_late() {
    let run = "a".repeat(300_000);
    let span = |text: String| {
        [FarEnd.find(&text), FarEnd.to_dfa().find(&text)]
            .map(|found| found.map(|found| found.range()))
    };
    assert_eq!(span(run.clone()), [None, None]);
    assert_eq!(span(format!("{run}c")), [Some(300_000..300_001), Some(300_000..300_001)]);
    assert_eq!(span(format!("{run} aab")), [Some(300_001..300_004), Some(300_001..300_004)]);
    assert!(
        Closed::scan(&format!("{run} ab")).map(|token| token.kind()).eq([None, Some(Closed::Run)])
    );
}

/// Each token is one letter, but the attempt at it could read to the end.
#[test]
fn iterators_are_linear_where_every_match_falls_back() {
    dfa! { struct Letter = regex(r"\b\w+\d\b|\w+\d|\w"); }
    let run = "a".repeat(300_000);
    assert_eq!(Letter.find_iter(&run).count(), run.len());
    assert_eq!(Letter.to_dfa().find_iter(&run).count(), run.len());
    assert_eq!(
        Run::scan(&run).filter(|token| token.kind() == Some(Run::Single)).count(),
        run.len()
    );
}

#[test]
fn the_linear_search_is_leftmost_longest_too() {
    for length in [599, 600, 601, 1150, 1199, 1200, 1750] {
        let text = "a".repeat(length) + "b";
        let expected = (length >= 600).then_some(length % 600..length + 1);
        assert_eq!(ManyPhases.find(&text).map(|found| found.range()), expected);
        assert_eq!(ManyPhases.to_dfa().find(&text).map(|found| found.range()), expected);
    }
    let text = format!("a{}", "x".repeat(1000));
    assert_eq!(LateStart.to_dfa().find(&text).map(|found| found.range()), Some(1..4));
    assert_eq!(regex(r"a\w*y|x+$").find(&text).map(|found| found.range()), Some(1..1001));
}

#[test]
fn a_literal_longer_than_any_vector_is_found() {
    let run = "a".repeat(1_000_000);
    assert_eq!(LongLiteral.find(&run), None);
    assert_eq!(LongLiteral.find(&(run + "b")).map(|it| it.range()), Some(980_000..1_000_001));
}

#[test]
fn ten_megabytes_fit_on_a_small_stack() {
    #[derive(Clone)]
    enum Tag {
        Noun,
    }
    dfa! {
        fn is_even = ("aa")*;
        fn is_compound = Tag::Noun+;
        enum Chunk { Compound = Tag::Noun+ }
    }
    const LENGTH: usize = 10_000_000;
    let check = || {
        let (text, tags) = ("a".repeat(LENGTH), vec![Tag::Noun; LENGTH]);
        assert!(
            regex_dfa!(r"\w+")(&text) && regex_dfa!(b"(a|b)*")(text.as_bytes()) && is_even(&text)
        );
        assert!(Letters.matches(&text) && status(&Letters, &[text.as_bytes()]) == Status::Match);
        assert!(Letters.find_iter(&text).map(|found| found.end()).eq([LENGTH]));
        assert_eq!(FarEnd.find(&text), None);
        assert_eq!((Run::classify(&text), Closed::scan(&text).count()), (None, 1));
        assert!(Closed::longest_prefix(&text).is_none() && Chunk::longest_prefix(&tags).is_some());
        assert!(
            is_compound(&tags)
                && Chunk::classify(&tags).is_some()
                && Chunk::scan(&tags).count() == 1
        );
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(check).unwrap().join().unwrap();
}

const _: () =
    assert!(Greeting.matches("hé語") && !Greeting.matches("h") && regex_dfa!("a+")("aaa"));
const _: () = assert!(matches!(Run::classify("aab"), Some(Run::Closed)));

#[test]
fn threads_can_share_a_dfa_that_has_yet_to_build_its_tables() {
    fn shareable<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>(value: T) -> T {
        value
    }
    let (dfa, text) = (shareable(regex(r"\b\p{Lu}\w+")), "Жук met an Ant. ".repeat(100));
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert_eq!(dfa.find_iter(&text).count(), 200));
        }
    });
}

/// A stream checks long pieces in blocks, whose ends fall inside these characters too.
#[test]
fn a_stream_reads_long_pieces() {
    let text = "aж語𐐀".repeat(3000);
    for size in [text.len(), 8191, 61] {
        let pieces: Vec<_> = text.as_bytes().chunks(size).collect();
        assert_eq!(
            [status(&Letters, &pieces), status(&Letters.to_dfa(), &pieces)],
            [Status::Match; 2]
        );
    }
    for at in (8185..8200).chain([100, text.len() - 1]) {
        let mut bytes = text.clone().into_bytes();
        bytes[at] ^= 0x80;
        assert_eq!(status(&Anything, &[&bytes]), Status::Dead, "byte {at}");
    }
}
