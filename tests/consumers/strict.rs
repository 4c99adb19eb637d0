//! Every lint is an error here, and the names that generated code might use mean something else.
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, clippy::pedantic)]
#![deny(unreachable_pub, unused_qualifications, unused_results, missing_debug_implementations)]

/// Rules in a hostile scope.
#[allow(non_camel_case_types, non_upper_case_globals, dead_code, unused_macros)]
pub mod rules {
    struct Option;
    struct Some;
    struct None;
    struct Result;
    struct Ok;
    struct u8;
    struct u32;
    struct usize;
    struct bool;
    struct str;
    trait Clone {}
    trait Iterator {}
    mod core {}
    mod automata_runtime {}
    const input: () = ();
    const index: () = ();
    const START: () = ();
    macro_rules! matches { () => {} }
    macro_rules! assert { () => {} }
    macro_rules! include_bytes { () => {} }

    /// A part of speech.
    #[derive(Clone, Copy, Debug, PartialEq)]
    pub enum Tag {
        /// A thing.
        Noun,
        /// A deed.
        Verb,
    }

    macro_rules! rules {
        ($name:ident, $pattern:literal) => {
            automata_macros::dfa! {
                /// Named as a generated variable might be.
                pub struct state = regex($pattern);
                /// Named as a generated type might be.
                pub enum Input { /** Letters. */ None = state, /** Digits. */ Some = ('0'..='9')+ }
                /// Named by the caller.
                pub fn $name = state | words("words.txt");
                /// Has a cell of each kind.
                pub static CELLS: Map<(u16, i64, u128, f32, char, Tag)> =
                    words("cells.txt", value = (2, 2, 2, 2, 2, 3));
                /// Has constants.
                pub static TAGS: Map<Tag> = { "a" => Tag::Noun, "b" => Tag::Verb };
                /// Has no values.
                pub static WORDS: Set = words("words.txt");
                /// Names every variant.
                pub fn next = Tag::Noun+ Tag::Verb;
                /// Reads symbols.
                pub enum Class { /** Nouns. */ Run = Tag::Noun+ }
                /// Has every kind of field.
                pub struct Split<'t> = input @ regex($pattern) (index @ "-")? (text @ "ab")*;
                /// Looks at nothing around it, and keeps its order.
                #[dfa(leftmost_first)]
                pub enum Ending { /** A plural. */ Plural = "s" | "sh" }
                /// Has readings and values.
                #[dfa(all)]
                pub struct Readings<'t> = (input: CELLS)? (index: TAGS)* (text: Ending)?;
                /// Is too large for a DFA of its words.
                #[dfa(all)]
                pub struct Large<'t> = text: TAGS "z"{0,5000};
                /// Has rules.
                pub rewrite Voicing { "s" -> "z" if _ #; }
                /// Has values under them, and forms.
                #[dfa(all, forms)]
                pub struct Voiced<'t> = Voicing((input: CELLS)? (index: TAGS)* (word: WORDS)? text: Ending);
                /// Looks both ways, one of them without bound.
                pub struct Flap<'t> = after("o" "h"*) text @ "t" not_before("t");
                /// Has a context.
                pub enum Token { /** A host. */ Word = "do" not_before("m"), /** Its clitic. */ Clitic = after("o") "n't" }
                /// Has variants of each kind.
                pub enum Parted<'t> {
                    /** Slices. */ Some = input @ "a"+ (index @ "b")* | input @ "c",
                    /** Values. */ Ok = "d" text: CELLS,
                    /** Fixed offsets. */ Err = "e" input @ "f",
                    /** Passed over. */ #[dfa(skip)] Space = " ",
                    /** Never given. */ None,
                }
                /// Has a window to skip with.
                pub struct Digits = regex(r"[a-z]+[0-9]{2}");
            }
            /// The same pattern as an expression.
            pub const SAME: fn(&::core::primitive::str) -> ::core::primitive::bool = automata_macros::regex_dfa!($pattern);
        };
    }
    rules!(run, r"\b\p{L}+ing\b");
}

fn main() {
    use automata_runtime::Recognizer;
    use rules::{Class, Digits, Flap, Input, SAME, Split, Tag, Token, next, run, state};
    assert!(state.matches("going") && run("going") && SAME("going") && Digits.find("ab12").is_some());
    assert_eq!(Input::classify("7"), Some(Input::Some));
    assert!(next(&[Tag::Noun, Tag::Verb]) && Class::scan(&[Tag::Noun]).count() == 1);
    assert_eq!(Split::parse("going-ab").map(|split| split.text.count()), Some(1));
    assert!(Flap::find("ohta").is_some() && Token::scan("don't").count() == 2);
    assert_eq!(rules::Parted::scan("ab ef").count(), 2);
    assert_eq!(rules::Voicing.apply("as"), "az");
    assert!(automata_macros::regex_dfa!(b"a[^b]*")(b"a"));
}
