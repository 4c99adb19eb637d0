//! What an editor makes of an expansion: it shows each copy of an error, and renames by spans.

use automata_compiler::expand;

fn expansion(rules: &str) -> String {
    expand::dfa(rules.parse().unwrap(), ".".into()).to_string()
}

#[test]
fn each_mistake_stands_once_in_the_expansion() {
    let every_kind = "fn f = x; struct S = x; enum E { A = x } static M: Set = x;
        #[dfa(all)] struct P<'t> = a @ x b @ x; #[cfg(any())] struct Off = x;";
    for (rules, mistakes) in [
        (r#"struct Word<'t> = stem @ "a" (plural @ "s")? case @ ;"#, 1),
        (&format!("let x = typo; {every_kind}"), 1),
        (&format!("let x = typo; {every_kind} struct T = other; assert third == x;"), 3),
        ("let x = typo; fn f = x;", 1),
        ("let x = typo; fn f = \"a\";", 1),
        ("let x = typo;", 1),
    ] {
        assert_eq!(expansion(rules).matches("compile_error").count(), mistakes, "{rules}");
    }
}

#[test]
fn a_mistake_is_reported_though_cfg_removes_its_function() {
    let code = expansion("#[cfg(any())] fn f = typo;");
    assert!(code.starts_with("compile_error"), "{code}");
}

#[test]
fn every_other_token_that_names_a_part_is_a_use_of_its_field() {
    let uses = |rules: &str| expansion(rules).matches("stem : __field").count();
    let rules = r#"let root = stem @ "a"+;
        #[dfa(longest(stem))] struct Word<'t> = root end @ "a"* | stem @ "b" end @ "";
        assert Word accepts stem @ "a" end @ "";"#;
    assert_eq!(uses(rules), 3);
    // No editor could rename the group.
    assert_eq!(uses(&rules.replace(r#"stem @ "b""#, r#"regex("(?<stem>b)")"#)), 0);
}
