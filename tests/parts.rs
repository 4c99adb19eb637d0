//! Named parts, on cases whose answers follow from the manual.

use automata_macros::dfa;

dfa! {
    let stem = "ev" | "evle" | "kitap";
    let noun = root @ stem (plural @ ("ler" | "lar"))? (case @ ("de" | "da"))?;
    struct Noun<'t> = noun;
    fn is_noun = noun;
    assert Noun accepts root @ "ev" plural @ "ler" case @ "de", root @ stem (case @ "da")?;
    assert noun accepts root @ "evle" case @ "de";
    assert is_noun accepts noun;

    let V = one_of("aeiou");
    let C = 'a'..='z' - V;
    #[dfa(shortest)]
    struct Word<'t> = (syllable @ (C? V C?))+;
    assert Word accepts (syllable @ (C V))+;

    struct Date<'t> = regex(r"(?<year>\d{4})-(?<month>\d\d)");
}

#[test]
fn a_field_has_the_type_of_how_often_its_part_occurs() {
    let noun = Noun { root: "ev", plural: Some("ler"), case: Some("de") };
    assert_eq!(Noun::parse("evlerde"), Some(noun));
    assert_eq!(Noun::parse("evle"), Some(Noun { root: "evle", plural: None, case: None }));
    assert_eq!(Noun::parse("evl"), None);
    assert!(is_noun("kitaplar"));

    let word = Word::parse("banana").unwrap();
    assert!(word.syllable.clone().eq(["ba", "na", "na"]));
    assert_eq!(format!("{word:?}"), r#"Word { syllable: ["ba", "na", "na"] }"#);
}

#[test]
fn search_splits_each_match() {
    let text = "from 1999-12 to ٢٠٢٤-٠٣";
    let dates =
        Date::find_iter(text).map(|(found, Date { year, month })| (found.start(), year, month));
    assert!(dates.eq([(5, "1999", "12"), (16, "٢٠٢٤", "٠٣")]));
    assert_eq!(Date::find(text).unwrap().0.as_str(), "1999-12");
    assert_eq!(Date::find("1999"), None);
}

#[test]
fn even_an_empty_part_is_a_slice_of_the_input() {
    dfa!(struct Gaps<'t> = "a" one @ "b"* "c" (many @ "d"? "e")+;);
    let text = "acedee";
    let offset = |part: &str| part.as_ptr().addr() - text.as_ptr().addr();
    let Gaps { one, many } = Gaps::parse(text).unwrap();
    assert_eq!((one, offset(one)), ("", 1));
    assert!(many.map(|part| (part, offset(part))).eq([("", 2), ("d", 3), ("", 5)]));
}

#[test]
fn a_split_is_not_greedy() {
    dfa! {
        struct Pinyin<'t> = (syllable @ ("fan" | "fang" | "guan"))+;
    }
    assert!(Pinyin::parse("fanguan").unwrap().syllable.eq(["fan", "guan"]));
}

#[test]
fn options_choose_for_all_parts_or_for_some() {
    dfa! {
        let three = a @ "x"* b @ "x"* c @ "x"*;
        #[dfa(longest)] struct Long<'t> = three;
        #[dfa(shortest)] struct Short<'t> = three;
        #[dfa(shortest(a))] struct Second<'t> = three;
        #[dfa(shortest, longest(b),)] struct AlsoSecond<'t> = three;
    }
    assert_eq!(Long::parse("xx"), Some(Long { a: "xx", b: "", c: "" }));
    assert_eq!(Short::parse("xx"), Some(Short { a: "", b: "", c: "xx" }));
    assert_eq!(Second::parse("xx"), Some(Second { a: "", b: "xx", c: "" }));
    assert_eq!(AlsoSecond::parse("xx"), Some(AlsoSecond { a: "", b: "xx", c: "" }));
}

#[test]
fn parts_pass_through_calls_and_built_ins() {
    dfa! {
        let quoted(x) = "'" x "'";
        let without(x) = !contains(x);
        struct Quote<'t> = quoted(text @ without(ignored @ reverse(lost @ "'")));
        struct Shout<'t> = ignore_case(stem @ "ılık" suffix @ "i", "tr");
        struct Accent<'t> = any_normal_form(stem @ "café" plural @ "s");
        struct Inside<'t> = contains(number @ regex("[0-9]")) - contains(regex("(?s)[0-9].*[0-9]"));
    }
    assert_eq!(Quote::parse("'so'"), Some(Quote { text: "so" }));
    assert_eq!(Shout::parse("ILIKİ"), Some(Shout { stem: "ILIK", suffix: "İ" }));
    assert_eq!(Accent::parse("cafe\u{301}s"), Some(Accent { stem: "cafe\u{301}", plural: "s" }));
    assert_eq!(Inside::parse("b2b"), Some(Inside { number: "2" }));
}

#[test]
fn a_match_is_split_as_it_stands_in_its_text() {
    dfa! {
        struct Edge<'t> = regex(r"\b(?<initial>a)|\B(?<inner>a)") regex(r"(?<last>b)\b|(?<more>b)\B");
    }
    let kinds = |edge: Edge| (edge.initial.is_some(), edge.last.is_some());
    let found = Edge::find_iter("ab жab abж").map(|(_, edge)| kinds(edge));
    assert!(found.eq([(true, true), (false, true), (true, false)]));
    assert_eq!(Edge::parse("ab").map(kinds), Some((true, true)));
}

#[test]
fn a_part_may_have_any_name_that_a_field_may() {
    dfa!(struct Named<'a> = type @ "a" regex("(?<fn>b)(?<корень>c)") r#match @ "d" text @ "e";);
    let named = Named { r#type: "a", r#fn: "b", корень: "c", r#match: "d", text: "e" };
    assert_eq!(Named::parse("abcde"), Some(named));
}

#[test]
fn other_items_ignore_parts_and_their_mistakes() {
    dfa! {
        let groups = regex(r"(?<a.b>x*?)(?<c>x*)");
        fn is_run = reverse(groups) & (c @ c @ "x"*)*;
        assert is_run accepts groups;
    }
    assert!(is_run("xx") && !is_run("y"));
}

#[test]
fn the_last_letter_of_ten_megabytes_decides_every_part_on_a_small_stack() {
    dfa!(struct Late<'t> = (p @ "a")+ "b" | (q @ "aa")+ "c";);
    const LENGTH: usize = 10_000_000;
    let counts = |text: String| {
        let Late { p, q } = Late::parse(&text).unwrap();
        (p.filter(|&part| part == "a").count(), q.filter(|&part| part == "aa").count())
    };
    let thread = std::thread::Builder::new().stack_size(64 << 10);
    let counted = thread.spawn(move || counts("a".repeat(LENGTH) + "c")).unwrap().join();
    assert_eq!(counted.unwrap(), (0, LENGTH / 2));
    assert_eq!(counts("a".repeat(1001) + "b"), (1001, 0));
}

#[test]
fn parts_at_a_fixed_distance_from_an_end_are_counted_in_bytes() {
    dfa! {
        struct Fixed<'t> = prefix @ ("по" | "за") stem @ .+ ending @ ("ть" | "ти") "!";
        struct Mixed<'t> = first @ ("a" | "я") middle @ .* last @ ("a" | "語");
    }
    assert_eq!(Fixed::parse("заб語ти!"), Some(Fixed { prefix: "за", stem: "б語", ending: "ти" }));
    assert_eq!(Fixed::parse("за!"), None);
    assert_eq!(Mixed::parse("я-a"), Some(Mixed { first: "я", middle: "-", last: "a" }));
    assert_eq!(Mixed::parse("a語"), Some(Mixed { first: "a", middle: "", last: "語" }));
}

#[test]
fn parts_that_occur_once_are_found_at_any_length() {
    dfa! {
        struct OnePass<'t> = key @ ("a" | "ж")* "=" value @ .*;
        struct TwoPasses<'t> = key @ .* "=" value @ ("a" | "ж")*;
    }
    for length in (0..300).chain([5000, 70_000]) {
        let (key, value) = (&*"a".repeat(length), &*"ж".repeat(length % 3));
        let text = format!("{key}={value}");
        assert_eq!(OnePass::parse(&text), Some(OnePass { key, value }));
        assert_eq!(TwoPasses::parse(&text), Some(TwoPasses { key, value }));
        assert_eq!(
            TwoPasses::parse(&format!("{text}=")),
            Some(TwoPasses { key: &text, value: "" })
        );
        assert!(OnePass::parse(key).is_none() && TwoPasses::parse(key).is_none());
    }
}

#[test]
fn a_rule_file_can_have_parts() {
    dfa!(include "examples/rules/spanish-syllables.dfa";);
    let Word { syllable, nucleus, coda } = Word::parse("cuentan").unwrap();
    assert!(syllable.eq(["cuen", "tan"]) && nucleus.eq(["ue", "a"]) && coda.eq(["n", "n"]));
}

#[test]
fn a_long_attempt_in_a_large_rule_is_not_repeated_for_each_part() {
    // The last alternative is too large for dense tables. Reading on in search of a "b", once for
    // each "a", would take hours.
    dfa!(#[dfa(longest)] struct Runs<'t> = (run @ ("a" | "a"+ "b"))+ | "z"{2050};);
    const LENGTH: usize = 300_000;
    assert_eq!(Runs::parse(&"a".repeat(LENGTH)).unwrap().run.count(), LENGTH);
    assert!(Runs::parse("aabaa").unwrap().run.eq(["aab", "a", "a"]));
}

#[test]
fn a_repeated_part_compares_and_hashes_by_its_texts() {
    use std::hash::{BuildHasher, RandomState};
    let parse = |text| Word::parse(text).unwrap();
    let copy = String::from("banana");
    assert!(parse("banana") == parse(&copy) && parse("banana") != parse("bandana"));
    let hasher = RandomState::new();
    assert_eq!(hasher.hash_one(parse("banana")), hasher.hash_one(parse(&copy)));
}
