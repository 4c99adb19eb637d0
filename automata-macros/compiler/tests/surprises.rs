//! Splits, repetitions and contexts that surprise: each gets its warning, and what that says to
//! write gives the split that was meant.
#![cfg(feature = "rules")]

#[path = "rules/support.rs"]
mod support;

use automata_compiler::{Assertions, Rules};
use regex::Regex;
use std::ops::Range;
use support::{Package, example, rules};

fn warnings(text: &str) -> Vec<String> {
    rules(text).warnings().into_iter().map(|warning| warning.text).collect()
}

fn item(options: &str, rule: &str) -> String {
    format!("#[dfa({options})] struct It<'t> = {rule};")
}

/// Rules have one warning, which says all of this, and none where what is suspicious is allowed.
#[track_caller]
fn warns(text: &str, pieces: &[&str]) {
    let found = warnings(text);
    assert!(found.len() == 1 && pieces.iter().all(|piece| found[0].contains(piece)), "{found:#?}");
    is_sound(&format!("#![dfa(allow_suspicious)] {text}"));
}

#[track_caller]
fn is_sound(text: &str) {
    assert_eq!(warnings(text), [""; 0], "{text}");
}

#[track_caller]
fn split(text: &str, word: &str) -> String {
    rules(text).rule("It").unwrap().split(word).unwrap()
}

/// Rules have no warning, and split a word so.
#[track_caller]
fn mends(text: &str, word: &str, expected: &str) {
    is_sound(text);
    assert_eq!(split(text, word), expected);
}

/// Where the named groups lie in a shown split, in which no text has a quote.
fn groups(split: &str, regex: &Regex) -> Vec<Option<Range<usize>>> {
    let span = |name| {
        let (before, rest) = split.split_once(&format!("{name} @ \""))?;
        let start = before.split('"').skip(1).step_by(2).map(str::len).sum();
        Some(start..start + rest.find('"')?)
    };
    regex.capture_names().flatten().map(span).collect()
}

fn captures(word: &str, regex: &Regex) -> Option<Vec<Option<Range<usize>>>> {
    let found = regex.captures(word)?;
    Some(regex.capture_names().flatten().map(|name| Some(found.name(name)?.range())).collect())
}

#[test]
fn a_part_that_a_later_one_swallows_appears_once_its_piece_is_named() {
    let slip = item("longest", r#"("//" host @ ('a'..='z')*)? path @ .*"#);
    warns(&slip, &["`host` never appears", r#""//" splits"#, r#"(whole @ ("//" host @ X))?"#]);
    assert_eq!(split(&slip, "//a/b"), r#"path @ "//a/b""#);
    let named = item("longest", r#"(whole @ ("//" host @ ('a'..='z')*))? path @ .*"#);
    mends(&named, "//a/b", r#"whole @ ("//" host @ "a") path @ "/b""#);
}

#[test]
fn the_regex_of_rfc_3986_splits_as_the_regex_crate_does_once_it_is_mended() {
    let pattern = r"^((?<scheme>[^:/?#]+):)?(//(?<authority>[^/?#]*))?(?<path>[^?#]*)(\?(?<query>[^#]*))?(#(?<fragment>.*))?";
    let url = |pattern: &str| item("longest", &format!("regex({pattern:?})"));
    warns(&url(pattern), &[r#"`authority` never appears in `It`: "//" splits"#, "(?<whole>//"]);

    let (regex, mended) =
        (Regex::new(pattern).unwrap(), url(&pattern.replace("(//", "(?<whole>//")));
    is_sound(&mended);
    let (rules, rng) = (rules(&mended), &mut fastrand::Rng::with_seed(1));
    let rule = rules.rule("It").unwrap();
    for _ in 0..2000 {
        let pieces = ["http:", "//", "//a.b", "/", "c", ":", "?", "#", "@"];
        let word: String = (0..rng.u8(..8)).map(|_| rng.choice(pieces).unwrap()).collect();
        assert_eq!(
            rule.split(&word).map(|it| groups(&it, &regex)),
            captures(&word, &regex),
            "{word}"
        );
    }
}

#[test]
fn a_part_that_another_option_lets_appear_is_given_that_option() {
    for (options, rule, better, expected) in [
        ("longest", r#"a @ "x"+ (b @ "x")?"#, "longest, shortest(a)", r#"a @ "x" b @ "x""#),
        (
            "shortest(b)",
            r#"a @ (c @ "x"+) (b @ "x")?"#,
            "shortest(c, b)",
            r#"a @ (c @ "x") b @ "x""#,
        ),
        (
            "shortest",
            r#"a @ ("x" (b @ "x")?) "x"*"#,
            "shortest, longest(a)",
            r#"a @ ("x" b @ "x")"#,
        ),
    ] {
        warns(&item(options, rule), &["`b` never appears", &format!("write `#[dfa({better})]`")]);
        mends(&item(better, rule), "xx", expected);
    }
}

#[test]
fn a_part_that_an_earlier_name_hides_appears_once_that_is_tightened() {
    warns(&item("longest", r#"a @ .+ | b @ "x""#), &["`b` never appears", "(A - B) | B"]);
    mends(&item("longest", r#"(a @ .+ - b @ "x") | b @ "x""#), "x", r#"b @ "x""#);
    is_sound(&item("longest", r#"b @ "x" | a @ .+"#));
    // This one appears only inside a text.
    is_sound(&item("longest", r#"regex(r"\b") a @ "x" | b @ "x""#));
}

#[test]
fn an_option_that_an_inner_part_overrules_is_given_to_that_too() {
    let rule = r#"stem @ (root @ "a"+) tail @ "a"*"#;
    for options in ["shortest(stem)", "shortest(stem), longest(root)"] {
        let pieces =
            ["`stem` is not the shortest", r#""aa" splits"#, "#[dfa(shortest(stem, root))]"];
        warns(&item(options, rule), &pieces);
        assert_eq!(split(&item(options, rule), "aa"), r#"stem @ (root @ "aa") tail @ """#);
    }
    mends(&item("shortest(stem, root)", rule), "aa", r#"stem @ (root @ "a") tail @ "a""#);
    warns(&item("shortest, longest(stem)", rule), &["not the longest", "longest(stem, root)"]);
    mends(&item("shortest, longest(stem, root)", rule), "aa", r#"stem @ (root @ "aa") tail @ """#);
}

#[test]
fn an_inner_part_that_overrules_under_any_option_is_left_out() {
    let slip = item("longest", r#"a @ (b @ ("x" | "xy") "yz"?) c @ .*"#);
    warns(&slip, &["`a` is not the longest", r#""xyz" splits"#, "leave out `b`"]);
    mends(&item("longest", r#"a @ (("x" | "xy") "yz"?) c @ .*"#), "xyz", r#"a @ "xyz" c @ """#);
}

#[test]
fn an_inner_part_may_be_asked_to_choose_first() {
    let rule = r#"(syllable @ ("t"? nucleus @ "a"+ "t"?))+"#;
    for options in ["shortest(syllable), longest(nucleus)", "shortest, longest(nucleus)"] {
        let expected = r#"syllable @ (nucleus @ "aa") syllable @ ("t" nucleus @ "a")"#;
        mends(&item(options, rule), "aata", expected);
    }
}

#[test]
fn one_use_of_a_lazy_pattern_in_a_unit_is_enough_for_a_warning() {
    let lets = r#"let tag = regex("<.*?>"); let alias = tag; let twice(x) = x x;
        let loose(x, y) = x ignore_case(y); let outer(x) = loose("a", x);"#;
    let first = |rule: &str| format!("{lets} #[dfa(leftmost_first)] struct It = {rule};");
    for rule in [
        "tag | ignore_case(tag)",
        r#"tag (alias - "<>")"#,
        "loose(tag, tag)",
        "tag outer(alias)",
        "tag reverse(twice(tag))",
    ] {
        warns(&first(rule), &["no effect here"]);
    }
    for rule in ["tag | alias+", "twice(tag)", r#"loose(tag, "a")"#] {
        is_sound(&first(rule));
    }
    let beside = |other: &str| format!("{} {other} Other = ignore_case(tag);", first("tag"));
    warns(&beside("#[dfa(leftmost_first)] struct"), &["no effect here"]);
    is_sound(&beside("#[dfa(leftmost_first, allow_suspicious)] struct"));
    is_sound(&beside("fn"));
}

#[test]
fn a_greedy_repetition_that_acts_as_lazy_is_named() {
    let pieces = ["the greedy `.*` acts as lazy", r#""//" splits"#, "`(?<skipped>.*)`"];
    for rule in [
        r#"regex(".*/(?<file>.*)")"#,
        r#"regex(".*/") file @ .*"#,
        r#"regex("(?<all>.*/(?<file>.*))")"#,
        r#"regex("(?:.*/(?<file>.*))?")"#,
    ] {
        warns(&item("longest", rule), &pieces);
    }
    let (slip, named) = (r#"regex(".*/(?<file>.*)")"#, r#"regex("(?<skipped>.*)/(?<file>.*)")"#);
    assert_eq!(split(&item("longest", slip), "a/b/c"), r#""a/" file @ "b/c""#);
    warns(&item("shortest", slip), &["with `longest(skipped)`"]);
    for options in ["longest", "shortest, longest(skipped)"] {
        mends(&item(options, named), "a/b/c", r#"skipped @ "a/b" "/" file @ "c""#);
    }
}

#[test]
fn a_repetition_that_is_not_greedy_or_loses_nothing_is_sound() {
    is_sound(&item("longest", r#".* "/" file @ .*"#));
    is_sound(&item("longest", r#"regex("[^/]*/(?<file>.*)x*")"#));
    is_sound(&item("longest", r#"regex("a(?<x>b)|ab*")"#));
    is_sound(&item("shortest(stem)", r#"stem @ regex("[a-z]+") regex("(?<suffix>s|es)?")"#));
}

#[test]
fn the_error_of_an_ambiguous_repetition_says_to_name_it() {
    let says_so = |rule| {
        let package = Package::new();
        let read =
            Rules::read(package.write("a.dfa", item("allow_empty", rule)), Assertions::Check);
        read.err().unwrap().to_string().contains("name that too")
    };
    assert!(says_so(r#"regex(".*/(?<file>.*)")"#) && says_so(r#".* "/" file @ .*"#));
    assert!(!says_so(r#"stem @ .+ (suffix @ "s")?"#));
}

/// In a row of repeated classes, greedy and longest are the same.
#[test]
fn a_pattern_is_warned_of_until_it_splits_as_the_regex_crate_does() {
    let (rng, mut warned) = (&mut fastrand::Rng::with_seed(1), 0);
    let spell =
        |bits: u32| (0..bits.ilog2()).map(|at| ['a', 'b'][bits as usize >> at & 1]).collect();
    let words: Vec<String> = (1..512).map(spell).collect();
    for _ in 0..80 {
        let mut pieces = [(); 4].map(|()| {
            let counts = rng.choice(["", "*", "+", "?", "{1,2}"]).unwrap();
            format!("{}{counts}", rng.choice(["a", "b", "[ab]"]).unwrap())
        });
        for (name, at) in [("x", rng.usize(..2)), ("y", rng.usize(2..4))] {
            pieces[at] = format!("(?<{name}>{})", pieces[at]);
        }
        let regex = Regex::new(&format!("^{}$", pieces.concat())).unwrap();
        let rules = rules(&item("longest", &format!("regex({:?})", pieces.concat())));
        let rule = rules.rule("It").unwrap();
        let agrees =
            |word: &str| rule.split(word).map(|it| groups(&it, &regex)) == captures(word, &regex);
        match rules.warnings().pop() {
            Some(warning) => {
                assert!(!agrees(warning.text.split('"').nth(1).unwrap()), "{regex}: {warning}");
                warned += 1;
            }
            None => assert!(words.iter().all(|word| agrees(word)), "{regex}"),
        }
    }
    assert!((10..70).contains(&warned), "{warned}");
}

#[test]
fn needless_empty_repeats_are_taken_away() {
    let slip = item("longest", r#"(x @ "a"?){0,3}"#);
    warns(&slip, &["empty repeats", r#"x @ "a" x @ "" x @ """#, r#"((x @ X) - ""){0,n}"#]);
    mends(&item("longest", r#"((x @ "a"?) - ""){0,3}"#), "a", r#"x @ "a""#);
    warns(&item("shortest", r#"regex("(?<x>a?){1,3}")"#), &["empty repeats"]);
    warns(&item("longest", r#"(x @ "a"? y @ "b"?){0,2}"#), &["empty repeats"]);
    mends(&item("longest", r#"((x @ "a"? y @ "b"?) - ""){0,2}"#), "b", r#"x @ "" y @ "b""#);
    for meant in [r#"(x @ "a"?){3}"#, r#"x @ "a"* ("," x @ "a"*)*"#, r#"(x @ "a"?)?"#] {
        is_sound(&item("longest", meant));
    }
}

#[test]
fn a_possessive_repetition_is_warned_of_by_both_macros() {
    let of_pattern =
        |literal: &str| automata_compiler::expand::regex_dfa(literal.parse().unwrap()).to_string();
    for (pattern, word) in
        [("x{1,3}+", "xxxx"), ("x?+", "xx"), ("(xy){2}+", "xyxyxyxy"), ("x*+x", "a"), ("x++", "a")]
    {
        warns(
            &format!("fn f = regex({pattern:?});"),
            &["not possessive", &format!("accepts {word:?}")],
        );
        assert!(of_pattern(&format!("{pattern:?}")).contains("not possessive"));
    }
    warns(r#"fn f = regex(r"\d{1,3}+");"#, &[r"write `\d{1,3}`, or `(?:\d{1,3})+`"]);
    assert!(of_pattern(r#"br"\xFF?+""#).contains(r#"accepts b\"\\xff\\xff\""#));
    for pattern in [r"\d{1,3}", r"(?:\d{1,3})+", r"\++", r"[*+]+", r"a{2}\+", "a+?", r"\p{L}+"] {
        is_sound(&format!("fn f = regex({pattern:?});"));
        assert!(!of_pattern(&format!("{pattern:?}")).contains("deprecated"));
    }
}

#[test]
fn a_context_that_changes_nothing_is_shown_with_a_text() {
    let pieces = ["`not_before` changes nothing", r#""a" before "b""#, "(A | B) not_before(R)"];
    warns(r#"struct It = "a" not_before("b") | "a";"#, &pieces);
    warns(r#"enum It { A = "a", B = "a" not_before("b") | "c" }"#, &pieces);
    warns(r#"let end(x) = x not_before("b"); struct It = end("a") | "a"+;"#, &pieces);
    warns(r#"struct It = after("b") "a" | .;"#, &["`after` changes nothing", r#""a", which"#]);
    warns(r#"struct It = "a" before("b"*);"#, &["holds wherever", "`X+`"]);
    warns(r#"struct It = "a" before("b") before("b");"#, &["holds wherever"]);
    warns(r#"fn it = "a" not_before("b");"#, &["whole input", "search with a `struct`"]);
}

#[test]
fn a_context_that_some_item_needs_is_sound() {
    is_sound(r#"struct It = ("a" | "c") not_before("b");"#);
    is_sound(r#"struct It = "a" before("b"+);"#);
    is_sound(r#"enum It { A = "a" not_before("b"), B = "a" }"#);
    is_sound(&item("longest", r#"x @ "a" not_before("b") | y @ "a""#));
    is_sound(r#"let a = "a" not_before("b"); fn is_a = a; struct A = a; struct Any = a | "a";"#);
    is_sound(r#"let a = "a" not_before("b"); fn is_a = a;"#);
}

#[test]
fn a_slip_is_allowed_on_its_item_or_on_its_definition() {
    for rule in [
        r#"a @ "x"+ (b @ "x")?"#,
        r#"(x @ "a"?){0,3}"#,
        r#"regex(".*/(?<file>.*)")"#,
        r#"x @ "a" not_before("b") | x @ "a""#,
    ] {
        warns(&format!("let rule = {rule}; {}", item("longest", "rule")), &[]);
        is_sound(&format!("let rule = {rule}; {}", item("longest, allow_suspicious", "rule")));
        is_sound(&format!(
            "#[dfa(allow_suspicious)] let rule = {rule}; {}",
            item("longest", "rule")
        ));
    }
}

#[test]
fn a_check_that_is_too_costly_is_left_out() {
    is_sound(&item("longest", r#"a @ "x"+ (b @ "x")? | "z"{20000}"#));
    is_sound(r#"struct It = "a" not_before("b") | "a" | "z"{20000};"#);
    // Few states, but more than the budget to tell which splits lose.
    is_sound(&item("longest", r#"a @ "x"+ (b @ "x")? | "z" c @ .{0,400} d @ .{0,400}"#));
}

#[test]
fn the_examples_are_sound() {
    for name in ["snowball", "spanish-syllables", "turkish-roots", "tokens"] {
        assert_eq!(example(name).warnings(), [], "{name}");
    }
}
