//! Bad input gives one message and exit code 2.

use crate::support::{Folder, Outcome, finish};

#[track_caller]
fn assert_fails(outcome: &Outcome, cause: &str) {
    assert_eq!((outcome.code, outcome.out.as_str()), (2, ""), "{}", outcome.err);
    let errors = outcome.err.lines().filter(|line| line.starts_with("error"));
    assert!(errors.count() == 1 && outcome.err.contains(cause), "{}", outcome.err);
}

#[test]
fn an_error_shows_its_source_line_and_a_caret() {
    let folder = Folder::new("caret");
    folder.write("typo.dfa", "let vowel = \"a\";\r\nlet x = \"語\" vowle;\r\n");
    folder.write("lib.rs", "dfa! { include \"typo.dfa\"; }");
    let message = "\
error: unknown name `vowle`
 --> typo.dfa:2:13
  |
2 | let x = \"語\" vowle;
  |              ^^^^^
  |
  = help: did you mean `vowel`?
";
    for arguments in ["check typo.dfa", "check lib.rs", "match lib.rs vowel a", "generate lib.rs"] {
        assert_eq!(
            folder.run(arguments),
            Outcome { code: 2, out: String::new(), err: message.into() }
        );
    }
}

#[test]
fn each_mistake_names_its_cause() {
    let folder = Folder::new("mistakes");
    folder.write("binary.dfa", b"\x7FELF\x02\x01");
    folder.write("plain.rs", "fn main() {}");
    folder.write("open.dfa", "let a = (\"a\"");
    folder.write("list.dfa", "let a = words(\"none.txt\");");
    folder.write("odd.dfa", "let none = nothing; let deep = ('\\u{10000}'..='\\u{6FFFF}'){999}; let dense = regex(\"[ab]*a[ab]{9}\");");
    folder.write("twice.rs", "fn a() { dfa! { fn f = \"a\"; } } fn b() { dfa! { fn f = \"b\"; } }");
    folder.write("impl.rs", "impl A { dfa! { struct S = \"a\"; } }");
    for (arguments, cause) in [
        ("check impl.rs", "an `impl` block takes only `fn` items"),
        ("check none.dfa", "cannot read none.dfa: there is no such file"),
        ("check .", "it is not a regular file"),
        ("check binary.dfa", "the file may be binary"),
        ("check plain.rs", "has no `dfa!` invocation"),
        ("check open.dfa", "this bracket has no `)`"),
        ("check list.dfa", "cannot read \"none.txt\""),
        ("check list.dfa", folder.0.file_name().unwrap().to_str().unwrap()),
        ("match rules.dfa is_opne a", "did you mean `is_open`?"),
        ("explain rules.dfa twice a", "`twice` has parameters"),
        ("explain rules.dfa is_open", "<WORD>"),
        ("sample rules.dfa is_open -n many", "invalid value 'many'"),
        ("sample odd.dfa none", "`none` has no word"),
        ("export rules.dfa is_open --to png", "invalid value 'png'"),
        ("export rules.dfa is_open --to dot --dialect foma", "only with `--to att`"),
        ("export rules.dfa phrase --to regex", "reads the symbols of an enum"),
        ("export odd.dfa deep --to att", "cannot export `deep`"),
        ("export odd.dfa dense --to svg", "past the limit"),
        ("generate odd.dfa", "has no item to generate"),
        ("generate twice.rs", "also has an item named `f`"),
        ("draw rules.dfa", "unrecognized subcommand"),
    ] {
        assert_fails(&folder.run(arguments), cause);
    }
}

#[test]
fn svg_says_when_graphviz_is_missing() {
    let folder = Folder::new("no-graphviz");
    let mut command = folder.command("export rules.dfa is_open --to svg");
    command.env("PATH", &folder.0);
    assert_fails(&finish(command, b""), "Graphviz is not installed");
}
