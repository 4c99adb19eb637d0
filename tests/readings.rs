//! `#[dfa(all)]` and typed parts. `tests/generated` holds the order of splits to brute force.

use automata_macros::dfa;
use automata_runtime::{PartValues, Parts};
use std::collections::HashSet;

#[test]
fn a_word_has_a_reading_for_each_split() {
    dfa! {
        static ROOTS: Map<&str> = { "kitap" | "kitab" => "kitap", "kale" => "kale", "kalem" => "kalem" };
        enum Case { Accusative = "i" | "ı", Locative = "de" | "da" }
        #[dfa(all)]
        struct Noun<'t> = lemma: ROOTS (owner @ ("i" | "m"))? (case: Case)?;
        assert Noun accepts lemma @ "kale" owner @ "m" case @ "i", lemma: ROOTS case: Case;
    }
    let noun = |lemma, owner, case| Noun { lemma, owner, case };
    let accusative = Some(Case::Accusative);
    let readings = [
        noun("kalem", Some("i"), None),
        noun("kalem", None, accusative),
        noun("kale", Some("m"), accusative),
    ];
    assert_eq!(Vec::from_iter(Noun::parse_all("kalemi")), readings);
    assert_eq!(Noun::parse("kalemi"), Some(readings[0]));
    assert_eq!(Noun::find("bu kitabı").unwrap().1, noun("kitap", None, accusative));
    assert_eq!(Noun::parse_all("kalemler").next(), None);
    assert_eq!(HashSet::from(readings).len(), 3);
    assert_eq!(
        format!("{:?}", readings[0]),
        r#"Noun { lemma: "kalem", owner: Some("i"), case: None }"#
    );
}

#[test]
fn a_split_comes_once_for_each_choice_of_values() {
    dfa! {
        #![dfa(allow_suspicious)]
        static DIGITS: Map<u8> = { "a" => 1, "a" => 2, "b" => 3, "aa" => 4, "c" => 5, "c" => 6, "c" => 7 };
        #[dfa(all)]
        struct Number<'t> = (digit: DIGITS)* last: DIGITS;
        struct Pair<'t> = first: DIGITS "-" slice @ (second: DIGITS);
    }
    let read =
        |Number { digit, last }: Number| digit.chain([last]).fold(0, |n, d| 10 * n + u32::from(d));
    assert!(Number::parse_all("aa").map(read).eq([11, 12, 21, 22, 4]));
    assert!(Number::parse_all("acb").map(read).eq([153, 163, 173, 253, 263, 273]));
    assert_eq!(Number::parse("acb").map(read), Some(153));
    assert_eq!(Pair::parse("c-a"), Some(Pair { first: 5, slice: "a", second: 1 }));

    let long = "b".repeat(100) + "cb";
    let ends = |number: Number| number.digit.last();
    assert!(Number::parse_all(&long).filter_map(ends).eq([5, 6, 7]));
}

/// The space can end a match as its last letter, or stand after it and satisfy the assertion.
#[test]
fn an_assertion_before_an_optional_letter_loses_no_reading() {
    dfa! {
        #[dfa(all)]
        struct Small<'t> = x @ "a" regex(r"\b") " "?;
        #[dfa(all)]
        struct Large<'t> = x @ "a" regex(r"\b") " "? | ("x" | "y")* w @ "x" ("x" | "y"){13};
    }
    for text in ["a", "a "] {
        assert!(Small::parse_all(text).eq([Small { x: "a" }]));
        assert!(Large::parse_all(text).eq([Large { x: Some("a"), w: None }]));
        assert_eq!(Large::parse(text), Some(Large { x: Some("a"), w: None }));
        assert_eq!(Large::find(text).unwrap().0.as_str(), text);
    }
}

#[test]
fn values_need_no_trait_and_no_slice_beside_them() {
    #[derive(Clone, Copy)]
    struct Opaque(u8);
    dfa! {
        static WEIGHTS: Map<(f32, &str)> = ignore_case({ "g" => (1.0, "gram"), "kg" => (1e3, "kilo") });
        #[allow(non_upper_case_globals)]
        static text: Map<Opaque> = { "x" => Opaque(7) };
        enum Sign { Plus = "+", Minus = "-" }
        let alias = Sign;
        struct Weight<'t> = ignore_case("in " unit: WEIGHTS);
        struct Hidden<'t> = (r#type: text)?;
        #[derive(Debug, PartialOrd)]
        struct Signs<'t> = unit: WEIGHTS rest @ .;
        struct Run<'t> = (sign: alias)+;
    }
    assert_eq!(Weight::parse("IN Kg"), Some(Weight { unit: (1e3, "kilo") }));
    let name: &'static str = Weight::parse(&String::from("in g")).unwrap().unit.1;
    assert_eq!(name, "gram");
    assert_eq!(Hidden::parse("x").and_then(|it| it.r#type).map(|it| it.0), Some(7));
    assert!(Signs::parse("g!") < Signs::parse("kg!"));
    let signs: PartValues<Sign> = Run::parse("+-").unwrap().sign;
    assert_eq!(format!("{signs:?}"), "[Plus, Minus]");
}

/// Without the memory of dead ends, these would take exponential or quadratic time.
#[test]
fn endless_readings_and_dead_ends_take_little_time_and_stack() {
    dfa! {
        #[dfa(all)]
        struct Runs<'t> = (run @ "a"+)+;
        #[dfa(all, shortest)]
        struct Late<'t> = (dead @ "a"+)+ "b" | head @ "a"* tail @ "a"* "c";
        #[dfa(all)]
        struct Silent<'t> = (x @ "" | y @ ""){60} "a";
        #[dfa(all)]
        struct Large<'t> = run @ "a"+ "b" | "z"{5000};
    }
    let check = || {
        let word = "a".repeat(20_000);
        let lengths = |runs: Parts| Vec::from_iter(runs.map(str::len));
        let first: Vec<_> = Runs::parse_all(&word).take(100).map(|it| lengths(it.run)).collect();
        assert_eq!(first[..4], [&[20_000][..], &[19_999, 1], &[19_998, 2], &[19_998, 1, 1]]);
        assert_eq!(HashSet::<_>::from_iter(first).len(), 100);

        let word = word + "c";
        let heads = Late::parse_all(&word).take(100).map(|it| it.head.unwrap().len());
        assert!(heads.eq(0..100));
        assert!(Runs::parse_all(&word).next().is_none());
        assert_eq!(Silent::parse_all("a").take(100).count(), 100);
        assert_eq!(Large::find(&(word.repeat(5) + "ab")).unwrap().0.range(), 100_005..100_007);
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(check).unwrap().join().unwrap();
}

/// The DFA of these words has 2²¹ states. That of the splits has 24.
#[test]
fn a_rule_needs_no_dfa_of_its_words() {
    dfa! {
        let letter = "a" | "b";
        let rule = head @ letter* "a" tail @ letter{20};
        #[dfa(all)]
        struct Far<'t> = regex(r"\b") rule;
        assert Far accepts "a" "b"{20}, head @ "b" "a" tail @ "b"{20}, "a"{21,}, "b"? "a" letter "b"{19};
        assert Far rejects "b"{21}, "b"*;
    }
    let text = format!("xa{0} ba{0}b", "b".repeat(20));
    let (found, far) = Far::find(&text).unwrap();
    assert_eq!((found.range(), far.head), (23..45, "b"));
}

#[test]
fn a_deferred_rule_is_built_for_another_item() {
    dfa! {
        let rule = head @ "a"{5000} "b"?;
        #[dfa(all)]
        struct Large<'t> = rule | other @ "c" - rule;
        fn is_large = Large;
    }
    let word = "a".repeat(5000);
    assert!(is_large(&word) && is_large("c") && !is_large("a"));
    assert_eq!(Large::parse(&word).unwrap().head, Some(&word[..]));
}
