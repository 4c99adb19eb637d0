//! What `dfa!` takes over from Rust: literals, attributes and tokens.
#![deny(deprecated)]

use automata_macros::{dfa, regex_dfa};
use std::collections::HashSet;

#[test]
fn counts_are_integer_literals() {
    dfa! {
        #![dfa(max_states = 1_000usize)]
        assert "a"{0x10} == "a"{16};
        assert "a"{5usize,0o7} == "a"{5,7};
        fn is_near = within_edits("ab", 0b1u8);
    }
    assert!(is_near("a") && !is_near("") && regex_dfa!("a+", max_states = 0x10)("aa"));
}

#[test]
fn attributes_under_cfg_attr_count_where_their_predicate_holds() {
    dfa! {
        #[cfg_attr(all(), derive(Hash, ::core::fmt::Debug), cfg_attr(all(), derive(Default)))]
        struct Derived = "a";
        #[cfg_attr(any(), derive(Hash, Debug), cfg(any()))]
        struct NotDerived = "b";
        #[cfg_attr(all(), cfg(any()))]
        enum Either { Off = "off" }
        #[cfg_attr(all(), cfg(all()))]
        enum Either { On = "on", #[cfg_attr(all(), deprecated)] Old = "old" }
        #[cfg_attr(all(), deprecated)]
        struct Old = "c";
        #[cfg_attr(all(), inline(never))]
        fn is_d = "d";
    }
    assert_eq!(format!("{:?}", HashSet::from([Derived])), "{Derived}");
    assert_eq!(format!("{:?}", HashSet::from([NotDerived])), "{NotDerived}");
    assert_eq!(Either::classify("on"), Some(Either::On));
    #[expect(deprecated)]
    let is_old = Old.matches("c");
    assert!(is_old && is_d("d"));
}

#[test]
fn a_file_takes_every_token_of_rust() {
    dfa! { include "tests/fixtures/tokens.dfa"; }
    assert!(is_from_file("aabcd") && is_from_file("aabcdd") && !is_from_file("aabc"));
}

/// The names of a file have a span of the macro's, so that no editor renames the path instead.
#[test]
fn the_names_of_a_file_are_visible_in_any_edition_and_macro() {
    macro_rules! rules {
        () => {
            dfa! { include "tests/fixtures/gen.dfa"; }
        };
    }
    rules!();
    assert!(r#gen("a"));
    assert_eq!(Pair::parse("ab"), Some(Pair { r#gen: "a", rest: "b" }));
}

#[test]
fn a_path_may_be_put_together_by_macros() {
    macro_rules! list {
        ($name:ident, $path:expr) => {
            dfa! { fn $name = words($path); }
        };
    }
    list!(is_drink, concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/", "drinks.txt"));
    dfa! { include concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/tokens.dfa"); }
    assert!(is_drink("tea") && !is_drink("tee") && is_from_file("aabcd"));
}

#[test]
fn functions_in_an_impl_may_read_files() {
    struct Menu;
    impl Menu {
        dfa! { fn has = words("tests/fixtures/drinks.txt"); }
        dfa! { include "tests/fixtures/tokens.dfa"; }
        dfa! {
            #[cfg(any())]
            fn lacks = "";
            #[cfg(all())]
            fn lacks = !words("tests/fixtures/drinks.txt");
        }
    }
    assert!(Menu::has("tea") && Menu::lacks("tee") && Menu::is_from_file("aabcd"));
}

#[no_implicit_prelude]
mod without_prelude {
    ::automata_macros::dfa! {
        pub fn is_word = ('a'..='z')+;
        pub struct Noun<'t> = root @ ("ev" | "el") (plural @ "ler")*;
    }
    pub const IS_NUMBER: fn(&str) -> bool = ::automata_macros::regex_dfa!("[0-9]+");
}

#[test]
fn no_prelude_is_needed() {
    use without_prelude::{IS_NUMBER, Noun, is_word};
    assert!(is_word("ev") && !is_word("e1") && IS_NUMBER("42") && !IS_NUMBER("4x"));
    assert_eq!(Noun::parse("evler").map(|noun| noun.root), Some("ev"));
}
