//! The statements of `dfa!`. Its operators are tested at random in `tests/generated`.

use automata_macros::{dfa, regex_dfa};
use automata_runtime::{Dfa, Recognizer};

#[test]
fn operators_bind_as_documented() {
    dfa! {
        alphabet = one_of("abc");
        assert "a" "b"* == "a" ("b"*);
        assert !"a"* "b" == (!("a"*)) "b";
        assert "a" . - "ab" == ("a" .) - "ab";
        assert . - "a" - "b" == "c";
        assert . - "a" & "a" == nothing;
        assert "a" | "b" & "b" == "a" | "b";
        fn restricted = "a" | "b" => _ "c";
    }
    assert!(restricted("acbc") && !restricted("abc"));
}

#[test]
fn names_are_scoped_from_the_top_down() {
    dfa! {
        let V = one_of("ae");
        let C = "t";
        let early(x) = . x;
        alphabet = V | C;
        let reverse(x) = reverse(x) "!";
        let words = "w";
        let both(V, x) = V x V;
        fn juxtaposed = V (C | V)*;
        fn hides_built_ins = reverse("ab") words;
        fn keeps_its_alphabet = early("a");
        fn hides_definitions = both("x", both(C, V));
        fn uses_an_item = juxtaposed - "a";
    }
    assert!(juxtaposed("ate") && hides_built_ins("ba!w") && keeps_its_alphabet("жa"));
    assert!(hides_definitions("xtetx") && uses_an_item("e") && !uses_an_item("a"));
}

#[test]
fn members_of_an_alphabet_may_be_long() {
    dfa! {
        alphabet = "t͡ʃ" | "ch" | "c" | "h" | "a";
        fn is_two = . .;
        fn is_near = within_edits("t͡ʃa", 1);
    }
    assert!(is_two("t͡ʃa") && is_two("ch") && is_two("cha") && !is_two("t͡ʃ") && !is_two("ta"));
    assert!(is_near("cha") && is_near("a") && !is_near("ta") && !is_near("ah"));
}

#[test]
fn case_and_normal_form_can_be_ignored() {
    dfa! {
        fn is_city = ignore_case("diyarbakır", "tr");
        fn is_cafe = ignore_case(any_normal_form("cafe\u{301}"));
        fn is_mark = one_of("\u{300}\u{301}");
    }
    assert!(is_city("DİYARBAKIR") && !is_city("DIYARBAKIR"));
    assert!(is_cafe("CAFÉ") && is_cafe("cafe\u{301}") && !is_cafe("cafe") && is_mark("\u{301}"));
}

#[test]
fn files_are_read_however_they_were_saved() {
    dfa! {
        struct Drink = words("tests/fixtures/drinks.txt");
        assert Drink == words("tests/fixtures/drinks-utf16.txt");
        assert Drink == words("tests/fixtures/drinks.dic", separator = "/", skip = 1);
        assert Drink == words("tests/fixtures/drinks.csv", column = 2, separator = ',', skip = 1,);
        assert Drink == words("tests/fixtures/drinks-counted.tsv", comment = "#", column = 2);
        assert Drink == words("tests/fixtures/drinks-commented.txt", comment = "#");
        assert att("tests/fixtures/coda.att") == (. - "x") ("ch" | "x");
        include "tests/fixtures/vowels-windows.dfa";
        fn is_open = "t" स्वर;
    }
    assert_eq!(Drink.to_dfa(), Dfa::from_words(["çay", "ice cream", "кофе", "tea"]));
    assert!(is_vocalic("aä") && is_open("tä"));
}

#[test]
fn attributes_and_options_take_effect() {
    mod rules {
        use automata_runtime as renamed;
        automata_macros::dfa! {
            #![dfa(crate = renamed, max_states = 50)]
            let late_a = ("a" | "b")* "a" ("a" | "b"){6};
            #[dfa(max_states = 500)]
            pub fn needs_more = late_a;
            #[dfa(allow_empty)]
            pub struct Never = "a" & "b";
            #[cfg(any())]
            pub struct Either = "off";
            #[cfg(test)]
            pub struct Either = "on";
            #[derive(Debug, PartialOrd, Hash, Default)]
            #[repr(u8)]
            pub(super) enum Size { #[default] Short = ., /** Two or more. */ Long = .+, }
        }
    }
    assert!(rules::needs_more("abbbbbb") && rules::Either.matches("on"));
    assert_eq!((rules::Never.find("ab"), rules::Never.to_dfa()), (None, Dfa::nothing()));
    assert!(rules::Size::default() < rules::Size::classify("ab").unwrap());
    assert!(
        regex_dfa!("a{3}", max_states = 4)("aaa") && regex_dfa!(b"\x89\\\xFF+")(b"\x89\xFF\xFF")
    );
}

#[test]
fn fragments_of_other_macros_keep_their_grouping() {
    macro_rules! suffixed {
        ($(#[$meta:meta])* $visibility:vis $name:ident, $stem:expr, $suffix:literal) => {
            dfa! { $(#[$meta])* $visibility fn $name = $stem $suffix; }
        };
    }
    suffixed!(#[inline(never)] pub(crate) is_plural, "cat" | "dog", "s");
    suffixed!(is_range, 'a'..='c' | "q", "!");
    assert!(is_plural("cats") && !is_plural("cat") && is_range("b!") && !is_range("b"));

    macro_rules! pair {
        ($first:path, $second:path) => {
            dfa! { fn is_pair = $first $second; }
        };
    }
    pair!(::core::cmp::Ordering::Less, ::core::cmp::Ordering::r#Less);
    assert!(is_pair(&[std::cmp::Ordering::Less; 2]));
}

#[test]
fn raw_names_stray_docs_and_lists_of_patterns_work() {
    dfa! {
        let r#stem = "a"
            /// On a continuation line.
            | "b";
        fn r#type = automaton {
            /// On an edge.
            p -> q on stem; start p; accept q;
        };
    }
    let recognizers = [regex_dfa!("b+"), regex_dfa!("[ab]"), r#type];
    assert!(recognizers.iter().all(|accepts| accepts("b")));
}

#[test]
fn long_unions_and_chains_stay_small_on_the_way() {
    macro_rules! any_of {
        ($($letter:literal)*) => {
            dfa! {
                #![dfa(max_states = 20)]
                struct HasOne = $(contains($letter))|*;
                struct HasNone = $(!contains($letter))&*;
                assert HasNone == !HasOne;
            }
        };
    }
    any_of!('a' 'b' 'c' 'd' 'e' 'f' 'g' 'h' 'i' 'j' 'k' 'l' 'm' 'n' 'o' 'p' 'q' 'r' 's' 't' 'u' 'v' 'w' 'x' 'y'
        'A' 'B' 'C' 'D' 'E' 'F' 'G' 'H' 'I' 'J' 'K' 'L' 'M' 'N' 'O' 'P' 'Q' 'R' 'S' 'T' 'U' 'V' 'W' 'X' 'Y'
        'а' 'б' 'в' 'г' 'д' 'е' 'ж' 'з' 'и' 'й' 'к' 'л' 'м' 'н' 'о' 'п' 'р' 'с' 'т' 'у' 'ф' 'х' 'ц' 'ч' 'ш'
        'α' 'β' 'γ' 'δ' 'ε' 'ζ' 'η' 'θ' 'ι' 'κ' 'λ' 'μ' 'ν' 'ξ' 'ο' 'π' 'ρ' 'σ' 'ς' 'τ' 'υ' 'φ' 'χ' 'ψ' 'ω');
    assert_eq!([HasOne.to_dfa().state_count(), HasNone.to_dfa().state_count()], [2, 1]);
}

#[test]
fn a_difference_may_mix_words_and_patterns() {
    dfa! { fn is_left = ('a'..='z')+ - "a" - .* "s" - "the" - ("of" | "in") - "x"+; }
    assert!(["an", "then", "xy", "o"].into_iter().all(is_left));
    assert!(!["a", "cats", "the", "of", "in", "xx"].into_iter().any(is_left));
}

#[test]
fn variants_print_their_names() {
    dfa! { #[allow(non_camel_case_types)] enum Kind { Één = "1", r#type = "2", Three = "3" } }
    assert_eq!(format!("{:?}", [Kind::Één, Kind::r#type, Kind::Three]), "[Één, type, Three]");
}

#[test]
fn exported_grammars_are_valid_in_the_macro() {
    macro_rules! check {
        ($export:ident, $($text:tt)*) => {{
            dfa! { alphabet = "x"; struct Read = grammar { $($text)* }; }
            let dfa = Dfa::from_regex(r#"([a-cé]\n)*""#).unwrap();
            let squeezed = |text: &str| text.replace(char::is_whitespace, "");
            assert_eq!(squeezed(&dfa.$export().to_string()), squeezed(stringify!($($text)*)));
            assert_eq!(Read.to_dfa(), dfa);
        }};
    }
    check!(to_right_linear, S -> "\"" | ('a'..='c' | "é") Q2; Q2 -> "\n" S;);
    check!(to_left_linear, S -> Q1; Q0 -> "" | Q2 "\n"; Q1 -> Q0 "\""; Q2 -> Q0 ('a'..='c' | "é"););
}
