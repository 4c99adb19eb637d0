//! Contexts as a user writes them. They are tested at random in `tests/generated`.

use automata_macros::dfa;
use automata_runtime::Recognizer;

fn starts(rule: &impl Recognizer, text: &str) -> Vec<usize> {
    rule.find_iter(text).map(|found| found.start()).collect()
}

#[test]
fn contexts_overlap_and_add_nothing_to_a_match() {
    dfa! {
        let V = one_of("aeiou");
        let letter = 'a'..='z';
        struct Flap = after(V) "t" before(V);
        enum Token { Word = letter+ not_before("'t"), Clitic = "n't" }
        assert Flap == nothing;
        assert not_after(V) "t" before(#) == "t";
    }
    assert_eq!(starts(&Flap, "potato tot"), [2, 4]);
    assert_eq!(Flap.replace_all("potato", |_| "ɾ"), "poɾaɾo");
    assert!(Token::scan("don't").map(|token| token.as_str()).eq(["do", "n't"]));
    assert_eq!(Token::classify("don"), Some(Token::Word));
}

#[test]
fn the_edge_reaches_contexts_through_definitions_and_arguments() {
    dfa! {
        let boundary = # | " ";
        let flanked(x, side) = after(side) x before(side);
        let only_at(x, side) = x => side _;
        struct Article = flanked("a", boundary);
        fn is_tidy = only_at("A", boundary) & only_at("!", #);
    }
    assert_eq!(starts(&Article, "a banana a"), [0, 9]);
    assert!(is_tidy("A A") && is_tidy("!") && !is_tidy("bA") && !is_tidy(" !"));
}

#[test]
fn a_context_may_hold_regex_assertions() {
    dfa! {
        struct Noun = after(regex(r"\bthe ")) regex(r"\w+");
        struct Host = regex(r"\w") before(regex(r"'s\b|$"));
        struct Second = after(# regex(r"\b.")) .;
    }
    assert_eq!(starts(&Noun, "the cat, bathe it, the ж"), [4, 23]);
    assert_eq!(starts(&Host, "it's o'sullivan's x"), [1, 14, 18]);
    assert_eq!([starts(&Second, "abc"), starts(&Second, " bc")], [vec![1], vec![]]);
}

#[test]
fn a_context_may_be_long_or_a_word_list() {
    dfa! {
        struct Echo = after("a" .{30}) "b" before(.{30} "c");
        struct Quoted = after(# (!contains("'") "'" !contains("'") "'")* !contains("'") "'" !contains("'")) "x";
        struct Order = not_after(words("tests/fixtures/drinks.txt") " ") "please";
    }
    let gap = "b".repeat(30);
    assert_eq!(starts(&Echo, &format!("ba{gap}b{gap}c")), [32]);
    assert_eq!(starts(&Quoted, "x 'x x' x 'x"), [3, 5, 11]);
    assert_eq!(starts(&Order, "tea please, yes please"), [16]);
}

#[test]
fn contexts_read_symbols_too() {
    #[derive(Clone, Copy)]
    enum Tag {
        Det,
        Noun,
        Verb,
    }
    dfa! {
        enum Role { Subject = Tag::Noun+ before(Tag::Verb), Object = after(Tag::Verb Tag::Det?) Tag::Noun+ }
    }
    let tags = [Tag::Det, Tag::Noun, Tag::Verb, Tag::Det, Tag::Noun, Tag::Noun];
    let expected = [(None, 1), (Some(Role::Subject), 2), (None, 4), (Some(Role::Object), 6)];
    assert!(Role::scan(&tags).map(|token| (token.kind(), token.end())).eq(expected));
    assert!(Role::scan_by(&tags, |&tag| tag).map(|token| (token.kind(), token.end())).eq(expected));
}

#[test]
fn the_names_of_contexts_are_not_reserved() {
    dfa! {
        let after = "a";
        let before(x) = x "b";
        fn not_after = after before("c") (after);
    }
    assert!(not_after("acba"));
}

#[test]
fn a_match_is_split_as_its_contexts_say() {
    dfa! {
        let V = one_of("aeiou");
        struct Cluster<'t> =
            after(V "h"*) coda @ "s" onset @ "t" before(V) | not_after(V "h"*) onset @ "st";
        assert Cluster accepts onset @ "st";
    }
    let splits = Cluster::find_iter("stahhsta est ksti");
    let splits: Vec<_> =
        splits.map(|(found, Cluster { coda, onset })| (found.start(), coda, onset)).collect();
    assert_eq!(splits, [(0, None, "st"), (5, Some("s"), "t"), (14, None, "st")]);
    assert_eq!(Cluster::parse("st"), Some(Cluster { coda: None, onset: "st" }));
}

#[test]
fn a_list_with_a_fallback_can_have_contexts() {
    dfa! {
        let drink = words("tests/fixtures/drinks.txt");
        struct Other = after(# | " ") (regex(r"\p{L}+") - drink) before(# | " ");
    }
    assert_eq!(starts(&Other, "tea teas кофе кофеин çay"), [4, 18]);
    assert!(Other.matches("te") && !Other.matches("tea"));
}
