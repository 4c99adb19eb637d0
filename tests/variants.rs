//! Variants with parts, and a `scan` that a parser drives.

use automata_macros::dfa;
use std::cell::Cell;
use std::collections::HashSet;

dfa! {
    enum Noun<'t> { Knife = stem @ .+ "fe", City = stem @ .+ "y", Other = .+ }
    enum Token { Word = ('a'..='z')+, Quote = "\"", #[dfa(skip)] Space = " "+, End }

    enum Unit { Metre = "m", Unknown, Gram = "g" }
    static PREFIXES: Map<f64> = { "k" => 1000.0, "m" => 0.001 };
    enum Measure<'t> { Scaled = scale: PREFIXES unit: Unit, Bare = unit: Unit, Missing }

    #[dfa(longest(head))]
    enum Cut<'t> {
        Late = "<" head @ .* "," tail @ .*,
        #[dfa(shortest)]
        Early = ">" head @ .* "," tail @ .*,
        List = "[" (r#type @ ('a'..='z')+ ","?)? ("," r#type @ ('0'..='9')+)* "]",
    }

    #[dfa(leftmost_first)]
    enum Markup<'t> { Tag = regex("<(?<name>.*?)>"), Text = regex("[^<]+") }

    rewrite Spelling { "y" -> "ie" if _ "^s"; "^" -> ""; }
    static LEMMAS: Map<&str> = { "city" => "city", "cat" => "cat" };
    enum Number<'t> { Plural = Spelling(lemma: LEMMAS "^s"), Singular = lemma: LEMMAS }
}

#[test]
fn a_variant_has_a_field_for_each_part() {
    assert_eq!(Noun::classify("wife"), Some(Noun::Knife { stem: "wi" }));
    assert_eq!(Noun::classify("мушy"), Some(Noun::City { stem: "муш" }));
    assert_eq!([Noun::classify("fe"), Noun::classify("")], [Some(Noun::Other), None]);
    let tags = Markup::scan("<a>x<b>").filter_map(|token| token.kind());
    assert!(tags.eq([Markup::Tag { name: "a" }, Markup::Text, Markup::Tag { name: "b" }]));
}

#[test]
fn typed_parts_have_their_values() {
    assert_eq!(Measure::classify("km"), Some(Measure::Scaled { scale: 1000.0, unit: Unit::Metre }));
    assert_ne!(Measure::classify("mm"), Measure::classify("km"));
    assert_eq!(
        format!("{:?} {:?}", Measure::classify("g").unwrap(), Measure::Missing),
        "Bare { unit: Gram } Missing"
    );
    assert_eq!(Number::classify("cities"), Some(Number::Plural { lemma: "city" }));
    let all = HashSet::from(["cat", "cats", "cat"].map(Number::classify));
    assert_eq!(all.len(), 2);
    assert_ne!(Unit::classify(""), Some(Unit::Unknown));
}

#[test]
fn a_variant_may_have_options_of_its_own() {
    assert_eq!(Cut::classify("<a,b,c"), Some(Cut::Late { head: "a,b", tail: "c" }));
    assert_eq!(Cut::classify(">a,b,c"), Some(Cut::Early { head: "a", tail: "b,c" }));
    let Some(Cut::List { r#type }) = Cut::scan("[x,1,2] ").next().unwrap().kind() else { panic!() };
    assert!(r#type.eq(["x", "1", "2"]));
}

#[test]
fn only_scan_skips() {
    let mut tokens = Token::scan(" say \"a b\" é now ");
    assert_eq!(tokens.nth(1).unwrap().kind(), Some(Token::Quote));
    tokens.bump(tokens.remainder().find('"').unwrap() + 1);
    assert!(
        tokens
            .by_ref()
            .map(|it| (it.kind(), it.as_str()))
            .eq([(None, "é"), (Some(Token::Word), "now")])
    );
    assert_eq!((tokens.next(), tokens.remainder()), (None, " "));
    assert_eq!(Token::classify("  "), Some(Token::Space));
    assert_eq!(
        Token::longest_prefix("  a").map(|it| (it.kind(), it.range())),
        Some((Some(Token::Space), 0..2))
    );
    assert_eq!([Token::longest_prefix("éa"), Token::longest_prefix("")], [None; 2]);
    assert_ne!(Token::classify(""), Some(Token::End));
}

#[test]
fn contexts_see_what_was_bumped() {
    dfa! { enum Piece<'t> { Name = after("$") name @ 'a'..='z', Letter = 'a'..='z' } }
    let mut tokens = Piece::scan("a$b");
    tokens.bump(2);
    assert_eq!(tokens.next().unwrap().kind(), Some(Piece::Name { name: "b" }));
}

#[test]
#[should_panic(expected = "cannot bump by 3 bytes, as only 2 are left")]
fn a_bump_past_the_end_panics() {
    Token::scan("é").bump(3);
}

#[test]
#[should_panic(expected = "inside a character")]
fn a_bump_into_a_character_panics() {
    Token::scan("é").bump(1);
}

#[derive(Clone, Copy)]
enum Sign {
    Dot,
    Letter,
    Open,
    Close,
    Stray,
}

dfa! {
    enum Group {
        Dot = Sign::Dot,
        Word = Sign::Letter (Sign::Letter | Sign::Dot)*,
        Closed = Sign::Open (Sign::Open | Sign::Stray | Sign::Dot)* Sign::Close,
    }
}

/// How many signs a scan reads for each one, if it is bumped by one after each of its first so many pieces.
fn reads(signs: &[Sign], pieces: usize) -> f64 {
    let count = Cell::new(0);
    let mut scan = Group::scan_by(signs, |&sign| (sign, count.set(count.get() + 1)).0);
    for _ in 0..pieces {
        scan.next();
        scan.bump(scan.remainder().len().min(1));
    }
    f64::from(count.get()) / signs.len() as f64
}

#[test]
fn a_scan_reads_little_ahead_however_it_is_bumped() {
    use Sign::*;
    assert!(reads(&[Dot; 1000], 1) < 0.01);
    // Each bump passes the start of a token that would reach to the end, or fail there.
    for pair in [[Dot, Dot], [Dot, Letter], [Stray, Open], [Dot, Open], [Open, Open]] {
        for last in [Close, Dot] {
            let signs = [pair.repeat(5000), vec![last]].concat();
            let reads = reads(&signs, signs.len());
            assert!(reads < 30.0, "{reads}");
        }
    }
    assert_eq!(Group::longest_prefix(&[Letter, Dot, Open]).unwrap().as_slice().len(), 2);
}

#[test]
fn an_option_that_names_a_part_leaves_the_others_longest() {
    macro_rules! with {
        ($lifetime:lifetime) => {
            dfa! { #[dfa(shortest(a))] enum Pair<$lifetime> { X = a @ "x", Z = b @ "a"* c @ "a"* "z" } }
        };
    }
    with!('text);
    assert_eq!(Pair::classify("aaz"), Some(Pair::Z { b: "aa", c: "" }));
}
