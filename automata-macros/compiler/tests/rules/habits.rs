//! What people bring from Rust and from other libraries, and the way out that each error names.

use crate::support::{Package, rules};
use automata_compiler::{Assertions, Rules};

/// The one error of some rules.
#[track_caller]
fn error(text: &str) -> String {
    let error =
        Rules::read(Package::new().write("a.dfa", text), Assertions::Check).expect_err(text);
    assert_eq!(error.messages().len(), 1, "{error}");
    error.messages()[0].text.clone()
}

#[track_caller]
fn says(text: &str, piece: &str) {
    let error = error(text);
    assert!(error.contains(piece), "{text}: {error}");
}

#[test]
fn a_name_that_no_field_can_have_is_offered_one_that_compiles() {
    let group = |name: &str| format!(r#"struct It<'t> = regex("(?<{name}>a)");"#);
    for (name, near) in [
        ("a.b", "a_b"),
        ("a[0]", "a_0"),
        ("self", "self_"),
        ("Self", "Self_"),
        ("crate", "crate_"),
        ("_", "part"),
        ("_.1", "part_1"),
        ("é²", "é"),
    ] {
        says(&group(name), &format!("`(?<{near}>..)`, or write `(?:..)`"));
        rules(&group(near));
    }
    says(r#"struct It<'t> = self @ "a";"#, "`self_ @ ..`");
    says(r#"struct It<'t> = regex("(?<a.b>x(?=y))");"#, r#"a_b @ (regex(r"x") "#);
}

#[test]
fn the_name_of_a_constant_is_not_taken_for_text() {
    for text in [
        "fn f = VOWELS+;",
        "fn f = regex(PATTERN);",
        "fn f = one_of(crate::text::VOWELS);",
        "fn f = words(LIST);",
        r#"fn f = att(concat!(FOLDER, "/a.att"));"#,
        "include RULES;",
        r#"fn f = "a"{N};"#,
        r#"fn f = "a"{1,MAX_LEN};"#,
        r#"fn f = within_edits("a", K);"#,
        r#"#[dfa(max_states = LIMIT)] fn f = "a";"#,
    ] {
        says(text, "a macro cannot read a Rust constant");
    }
    // A linguist's sets have such names too.
    says("fn f = C;", "define it with `let`");
    says(r#"let vowels = "a"; fn f = VOWELS;"#, "did you mean `vowels`");
}

#[test]
fn a_subpattern_becomes_a_let() {
    for call in ["(?&digit)", "(?P>digit)"] {
        says(&format!(r#"fn f = regex("a{call}+");"#), r#"`regex("a") digit+`"#);
    }
    rules(r#"let digit = regex("[0-9]"); assert regex("a") digit+ == regex("a[0-9]+");"#);
}

#[test]
fn an_option_outside_its_attribute_is_noticed() {
    for (text, help) in [
        (r#"#[leftmost_first] struct S = "a";"#, "#[dfa(leftmost_first)]"),
        (r#"#[max_states = 9] fn f = "a";"#, "#[dfa(max_states = N)]"),
        ("#[allow_empty] fn f = nothing;", "#[dfa(allow_empty)]"),
        (r#"#[allow_suspicious] let a = "a";"#, "#[dfa(allow_suspicious)]"),
        (r#"enum E { #[allow_suspicious] A = "a" }"#, "#[dfa(allow_suspicious)]"),
    ] {
        says(text, help);
    }
    for (option, help) in [("all", "#[dfa(all)]"), ("longest(a)", "#[dfa(longest(..))]")] {
        let warnings = rules(&format!(r#"#[{option}] struct S<'t> = a @ "a";"#)).warnings();
        assert!(warnings.len() == 1 && warnings[0].text.contains(help), "{warnings:?}");
    }
    assert_eq!(rules(r#"#[all] #[dfa(allow_suspicious)] struct S = "a";"#).warnings(), []);
    assert_eq!(rules(r#"#[all::of_them] struct S = "a";"#).warnings(), []);
}

#[test]
fn concat_gives_what_that_of_rust_does() {
    macro_rules! check {
        ($($string:expr),*) => {$({
            let (written, expected): (_, &str) = (stringify!($string), $string);
            rules(&format!("assert regex({written}) == {expected:?};"));
        })*};
    }
    check!(
        concat!(concat!(), "a"),
        concat!("a", 'b', 0x10, 1_000u32, true,),
        ::core::concat![r"é", std::concat! { "b", concat!("c") }],
        concat!(env!("CARGO_PKG_NAME", "unused"), "x")
    );
}

#[test]
fn a_faulty_string_names_its_cause() {
    let deep = format!("{}{}", "concat!(".repeat(5000), ")".repeat(5000));
    for (string, cause) in [
        (r#"env!("NO_SUCH_VARIABLE")"#, "`NO_SUCH_VARIABLE` is not set"),
        (r#"env!("NO_SUCH_VARIABLE", "run make")"#, "run make"),
        (r#"env!("")"#, "is not set"),
        ("env!()", "takes the name of a variable"),
        (r#"format!("a")"#, "cannot expand `format!`"),
        (r#"concat!("a" "b")"#, "expected `,`"),
        ("concat!(1.5)", "expected"),
        (&deep, "max_nesting"),
    ] {
        says(&format!("fn f = words({string});"), cause);
        says(&format!("include {string}; fn f = lost;"), cause);
    }
}
