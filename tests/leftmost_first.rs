//! `leftmost_first` where no regex means the same. The answers follow from the manual.

use automata_macros::dfa;
use automata_runtime::{Dfa, Recognizer};

fn found<'t>(rule: &impl Recognizer, text: &'t str) -> Vec<&'t str> {
    rule.find_iter(text).map(|found| found.as_str()).collect()
}

#[test]
fn names_and_calls_keep_their_order_and_a_dictionary_has_none() {
    dfa! {
        let either(a, b) = a | b;
        let short = either("a", "ab");
        static LISTED: Set = "a" | "ab";
        #[dfa(leftmost_first)] struct Named = short;
        #[dfa(leftmost_first)] struct Swapped = either(either("ab", "c"), short);
        #[dfa(leftmost_first)] struct Listed = LISTED;
        struct Longest = Named;
    }
    assert_eq!((found(&Named, "ab"), found(&Swapped, "ab")), (vec!["a"], vec!["ab"]));
    assert_eq!((found(&Listed, "ab"), found(&Longest, "ab")), (vec!["ab"], vec!["ab"]));
    assert!(Named.matches("ab") && LISTED.contains("ab"));
    assert_eq!(found(&Named.to_dfa(), "ab"), ["a"]);
    assert_eq!(Named.to_dfa(), Dfa::from_words(["a", "ab"]));
    assert_eq!(found(&Named.to_dfa().union(&Dfa::nothing()).unwrap(), "ab"), ["ab"]);
}

#[test]
fn a_context_behind_may_be_long() {
    dfa! {
        #[dfa(leftmost_first)]
        struct Name<'t> = after("Mr." " "+) initial @ ('A'..='Z') | word @ regex(r"\b[A-Z]\w+");
    }
    let names = Name::find_iter("Mr.  Bennet, Jane").map(|(_, it)| (it.initial, it.word));
    assert!(names.eq([(None, Some("Mr")), (Some("B"), None), (None, Some("Jane"))]));
}

#[test]
fn a_token_is_never_empty_and_symbols_have_an_order_too() {
    enum Tag {
        Adj,
        Noun,
    }
    dfa! {
        #[dfa(leftmost_first)] enum Piece { Few = regex("a*?"), Rest = .+ }
        #[dfa(leftmost_first)] enum Chunk { Phrase = Tag::Adj? Tag::Noun, Run = .+ }
    }
    assert!(Piece::scan("aaba").map(|token| token.as_str()).eq(["a", "a", "ba"]));
    assert_eq!(Piece::classify("aa"), Some(Piece::Few));
    let tags = [Tag::Adj, Tag::Noun, Tag::Adj, Tag::Adj, Tag::Noun];
    assert!(Chunk::scan(&tags).map(|token| token.range()).eq([0..2, 2..5]));
}

#[test]
fn a_typed_part_and_an_assertion_see_the_first_split() {
    dfa! {
        enum Ending { Short = "s", Long = "es" }
        #[dfa(leftmost_first)]
        struct Word<'t> = stem @ regex(r"\w+?") (ending: Ending)?;
        assert Word accepts stem @ "box" ending @ "es";
    }
    assert_eq!(Word::parse("boxes"), Some(Word { stem: "box", ending: Some(Ending::Long) }));
}

#[test]
fn the_help_for_look_around_gives_the_rule() {
    let help = |pattern| Dfa::from_regex(pattern).unwrap_err().to_string();
    for (pattern, rule) in [
        (
            r"a|b|\s+(?!\S)|c",
            r#"regex(r"a|b") | regex(r"\s+") not_before(regex(r"\S")) | regex(r"c")"#,
        ),
        (r"(?i)(?<=x)y", r#"after(regex(r"(?i)x")) regex(r"(?i)y")"#),
        (r#"(?<n>é(?="))?"#, r##"(n @ (regex(r"é") before(regex(r#"""#))))?"##),
        (r"(?s:.(?!a))|.", r#"(regex(r"(?s).") not_before(regex(r"(?s)a"))) | regex(r".")"#),
    ] {
        assert_eq!(help(pattern).lines().last(), Some(rule));
    }
    assert!(
        help(r"\w+(?=n't)").contains("the longest") && !help(r"a(?=b|$)").contains("the longest")
    );
    assert!(help(r"(?<=<b>).*?(?=</b>)").contains("name the part"));
    assert!(help(r"a\Z").contains(r"write `\z`") && help("(?>a+)b").contains("atomic"));
    for inside in [r"(?=.*\d)\w+", r"a(?<!b)", r"(?:a(?!b))+", r"a(?=b(?=c))"] {
        assert!(help(inside).contains("use `&` or `-`"), "{inside}");
    }
}
