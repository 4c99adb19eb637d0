//! `apply`, and what the other commands make of a `rewrite`.

use crate::support::{Folder, finish, quietly};

const RULES: &str = r#"
rewrite Voicing { { "f" => "ve" } if "ea" _ "^", # _; }
rewrite Spelling { Voicing; "y" -> "ie" if _ "^s"; "^" -> ""; }
static NOUNS: Map<&str> = { "leaf" => "leaf", "leave" => "leave" };
enum Number { Plural = "^s" }
#[dfa(all)]
struct Noun<'t> = Spelling(lemma: NOUNS (number: Number)?);
"#;

fn folder(name: &str) -> Folder {
    let folder = Folder::new(name);
    folder.write("a.dfa", RULES);
    folder
}

#[test]
fn apply_prints_each_result() {
    let folder = folder("apply");
    assert_eq!(
        folder.run("apply a.dfa Spelling city^s leaf^s ев"),
        quietly(0, "cities\nleaves\nев\n")
    );
    let lines = finish(folder.command("apply a.dfa Spelling"), b" two city^s \r\n\nfly");
    assert_eq!(lines, quietly(0, " two cities \n\nvely\n"));
}

#[test]
fn a_trace_has_each_rule_that_changes_a_word() {
    let expected = "leaf^s\n  leave^s\t{ \"f\" => \"ve\" } if \"ea\" _ \"^\", # _\n  leaves\t\"^\" -> \"\"\nox\n";
    assert_eq!(folder("trace").run("apply a.dfa Spelling leaf^s ox --trace"), quietly(0, expected));
}

#[test]
fn match_prints_underlying_values() {
    let line = |lemma| {
        format!("leaves\tlemma @ \"leave\" number @ \"s\"\tlemma: {lemma}\tnumber: Plural\n")
    };
    assert_eq!(
        folder("values").run("match a.dfa Noun leaves leafs"),
        quietly(0, &(line("leaf") + &line("leave")))
    );
}

#[test]
fn rules_and_languages_each_have_their_commands() {
    let folder = folder("kinds");
    assert!(folder.run("check a.dfa").out.starts_with("rewrite Voicing   has rules"));
    for (command, hint) in
        [("match a.dfa Spelling a", "automata apply"), ("apply a.dfa Noun a", "automata match")]
    {
        let outcome = folder.run(command);
        assert!(outcome.code == 2 && outcome.err.contains(hint), "{}", outcome.err);
    }
}
