//! Each kind of rule, value and item, on cases that are worked out by hand.

use automata_macros::dfa;
use automata_runtime::Recognizer;

dfa! {
    let V = one_of("aeiou");
    let C = ('a'..='z') - V;
    /// The example of the design.
    pub rewrite Spelling {
        { "p" => "pp", "g" => "gg" } if # C* V _ "^" V;
        "e" -> "" if C _ "^" V;
        "" -> "e" if ("s" | "x" | "ch" | "sh") _ "^s";
        "y" -> "ie" if C _ "^s";
        "y" -> "i" if C _ "^ed";
        "^" -> "";
    }
    assert Spelling("try^ed") == "tried";

    static VERBS: Map<&str> = words("../../examples/rules/english-verbs.txt", value = 1);
    pub enum Tag { Third = "^s", Past = "^ed", Gerund = "^ing" }
    #[dfa(all, forms)]
    pub struct Verb<'t> = Spelling(lemma: VERBS (tag: Tag)?);
    assert Verb accepts lemma @ "stopp" tag @ "ed", lemma @ "watch" tag @ "es";
    assert Verb rejects "tryed";

    struct InText<'t> = regex(r"\b") Spelling(lemma: VERBS tag: Tag) not_before("-") regex(r"\b");
    assert InText accepts lemma @ "tri" tag @ "ed";
    struct Past = Spelling(VERBS "^ed");
    static PASTS: Map<u8> = Spelling({ "try^ed" => 1, "bake^ed" => 2 });
}

#[test]
fn one_grammar_spells_analyses_and_generates() {
    assert_eq!(Spelling.apply("watch^s"), "watches");
    assert_eq!(
        Verb::parse("stopped").map(|it| (it.lemma, it.tag)),
        Some(("stop", Some(Tag::Past)))
    );
    assert!(Verb::forms("bake", Some(Tag::Gerund)).eq(["baking"]));
    assert!(Verb::forms(&String::from("try"), None).eq(["try"]));
    assert_eq!(Verb::forms("city", Some(Tag::Gerund)).count(), 0);
}

#[test]
fn an_image_stands_wherever_a_language_can() {
    let found = InText::find_iter("he tried, stopped-short, retried and watches")
        .map(|(_, it)| (it.lemma, it.tag));
    assert!(found.eq([("try", Tag::Past), ("watch", Tag::Third)]));
    assert_eq!(Past.find("we baked").unwrap().as_str(), "baked");
    assert_eq!((PASTS.get("tried"), PASTS.get("baked")), (Some(1), Some(2)));
}

#[test]
fn a_target_with_values_writes_the_first_of_the_longest_word() {
    dfa! {
        static KANA: Map<&str> = { "ka" => "か", "n" => "ん", "na" => "な" } | { "ka" => "カ" };
        rewrite Kana { KANA }
        rewrite Swap { { "a" => "b", "b" => "a" }; }
        rewrite Twice { Swap; 'b' -> 'c'; Swap; }
        rewrite Folded { ignore_case({ "ß" | "ss" => "z" }) if _ #; }
        rewrite Nothing {}
    }
    assert_eq!(Kana.apply("kanan!"), "かなん!");
    assert_eq!((Swap.apply("abc"), Twice.apply("abc")), ("bac".into(), "cbc".into()));
    assert_eq!((Folded.apply("ss MASs"), Nothing.apply("a")), ("ss MAz".into(), "a".into()));
    assert_eq!(KANA.len(), 3);
}

#[test]
fn a_long_text_is_written_piece_by_piece() {
    dfa! {
        rewrite Latin { { "щ" => "shch", "ж" => "zh", "語" => "language" }; "" -> "." if "я" _ #; }
    }
    for length in [0, 11, 12, 63, 64, 511, 512, 5000] {
        let (plain, changed) = ("я".repeat(length) + "!", "щ語жя🦀".repeat(length));
        assert!(matches!(Latin.apply(&plain), std::borrow::Cow::Borrowed(_)));
        let expected = [&plain, &"shchlanguagezhя🦀".repeat(length), &plain, "я."].concat();
        assert_eq!(Latin.apply(&[&plain, &changed, &plain, "я"].concat()), expected);
    }
}

#[test]
fn rules_that_are_too_large_together_run_in_stages() {
    dfa! {
        rewrite Far {
            "x" -> "y" if _ .{7} "a";
            "y" -> "z" if "b" .{7} _;
            "a" -> "cc" if _ .{6} "z";
        }
        assert Far("ba......x.......a") == "bcc......z.......a";
    }
    assert_eq!(Far.apply("ba......x.......a x.......a"), "bcc......z.......a y.......a");
}

#[test]
fn forms_takes_values_of_any_type() {
    #[derive(Clone, Copy, Debug, PartialEq)]
    enum Gender {
        Feminine,
        Neuter,
    }
    const TWO: u8 = 2;
    dfa! {
        rewrite Umlaut { "a" -> "ä" if _ .* "^"; "^" -> ""; }
        static NOUNS: Map<(&'static str, Gender)> = { "Hand" => ("hand", Gender::Feminine), "Land" => ("land", Gender::Neuter) };
        static COUNTS: Map<u8> = { "" => 1, "^e" => 2, "^er" => TWO };
        static PREFIXES: Set = "Ur" | "Un";
        #[dfa(forms)]
        struct Noun<'t> = (prefix: PREFIXES)? Umlaut(noun: NOUNS r#type: COUNTS);
    }
    let land = String::from("land");
    assert!(Noun::forms(None, (&land, Gender::Neuter), 2).eq(["Lände", "Länder"]));
    assert!(Noun::forms(Some(()), ("hand", Gender::Feminine), 1).eq(["UnHand", "UrHand"]));
    assert_eq!(Noun::forms(None, ("hand", Gender::Neuter), 1).count(), 0);
    let Noun { prefix, noun, r#type } = Noun::parse("UrHände").unwrap();
    assert_eq!((prefix, noun, r#type), (Some(()), ("hand", Gender::Feminine), 2));
}

#[test]
fn forms_needs_no_rewrite_and_follows_the_order_of_the_parts() {
    dfa! {
        static DIGITS: Map<char> = { "one" => '1', "two" | "twain" => '2' };
        enum Sign { Minus = "-" | "+", Plus = "+" | "" }
        #[dfa(forms)]
        struct Number<'t> = sign: Sign (digit: DIGITS "."?)+ "!" | "(" digit: DIGITS sign: Sign ")";
    }
    assert!(Number::forms(Sign::Plus, &['1']).eq(["(one)", "one!", "one.!"]));
    assert_eq!(Number::forms(Sign::Minus, &['2', '1']).count(), 2 * 4 * 2);
    assert_eq!(Number::forms(Sign::Plus, &[]).count(), 0);
}

#[test]
fn forms_passes_dead_ends_and_long_lists_in_linear_time() {
    dfa! {
        enum Tag { A = "a", B = "b" }
        #[dfa(all, forms)]
        struct Word<'t> = (tag: Tag & "a")* | ((tag: Tag) one_of("xyz"))+ (last: Tag & "a");
    }
    assert_eq!(Word::forms(&[Tag::B; 200], Some(Tag::B)).count(), 0);
    assert_eq!(Word::forms(&[Tag::B; 7], Some(Tag::A)).count(), 3usize.pow(7));
    assert!(Word::forms(&[Tag::A; 100_000], None).eq(["a".repeat(100_000)]));
}

#[test]
fn a_map_that_ignores_case_keeps_its_values() {
    dfa! {
        rewrite Plural { "f" -> "ve" if _ "^"; "^" -> ""; }
        static NOUNS: Map<&str> = ignore_case({ "Elf" => "elf", "elve" => "elve" });
        #[dfa(all, forms)]
        struct Noun<'t> = Plural(lemma: NOUNS "^s"?);
    }
    let lemmas = |word| Vec::from_iter(Noun::parse_all(word).map(|it| it.lemma));
    assert_eq!(
        [lemmas("ELves"), lemmas("ELVEs"), lemmas("ELFs")],
        [&["elf", "elve"][..], &["elve"], &["elf"]]
    );
    assert_eq!(Noun::forms("elf").count(), 16);
}

#[test]
fn without_all_a_word_has_its_first_value_alone() {
    dfa! {
        #![dfa(allow_suspicious)]
        rewrite Soft { "p" -> "b" if _ "ı"; }
        static ROOTS: Map<u8> = { "kap" => 1, "kap" => 2, "kab" => 3 };
        #[dfa(longest, forms)]
        struct Noun<'t> = Soft((root: ROOTS "ı"? " "?)+);
    }
    let long = "kabı kab ".repeat(40);
    assert!(Noun::parse(&long).unwrap().root.eq([1, 3].repeat(40)));
    assert_eq!(Noun::forms(&[2]).count(), 0);
}

#[test]
fn the_new_words_stay_names() {
    dfa! {
        let rewrite = "a";
        let forms = "b";
        let if = "c";
        fn is_word = rewrite forms{2} if;
        rewrite Rules { rewrite -> "x" if _ (if); }
    }
    assert!(is_word("abbc"));
    assert_eq!(Rules.apply("acab"), "xcab");
}
