//! Finding rules in files, and reporting what is wrong with them.

use crate::support::{Package, rules};
use automata_compiler::{Assertions, Rules};
use automata_runtime::{Dfa, Recognizer};
use std::process::Command;

fn words<const N: usize>(words: [&str; N]) -> Dfa {
    Dfa::from_words(words)
}

#[test]
fn any_item_and_any_plain_let_is_an_automaton() {
    let rules = rules(
        r#"let stem = "old"; let stem = "walk" | "talk"; let past(x) = x "ed";
        fn is_past = past(stem);
        struct Stem = regex(r"\b") stem regex(r"\b");
        enum Form { Bare = stem, Past = is_past }"#,
    );
    assert_eq!(rules.get("stem").unwrap(), words(["walk", "talk"]));
    assert_eq!(rules.get("is_past").unwrap(), words(["walked", "talked"]));
    assert_eq!(rules.get("Form").unwrap(), words(["walk", "talk", "walked", "talked"]));
    assert_eq!(rules.get("Stem").unwrap().find("stalk talk").unwrap().start(), 6);
    let error = |name| rules.get(name).unwrap_err().to_string();
    assert!(error("past").contains("rules.dfa:1:51: `past` has parameters"), "{}", error("past"));
    assert!(error("is_pst").ends_with("no rule named `is_pst`\nhelp: did you mean `is_past`?"));
}

#[test]
fn a_let_with_edges_is_the_words_between_them() {
    let rules = rules(r#"let it = # "a" | "b" # | "c" # "d" | "e";"#);
    assert_eq!(rules.get("it").unwrap(), words(["a", "b", "e"]));
}

const PROGRAM: &str = r##"#!/usr/bin/env run-cargo-script
//! dfa! { let in_docs = "x"; }
use automata_macros::dfa as rules;
/* dfa! { let in_comment = "x"; } /* } */ */
const TEXT: &str = r#"dfa! { let in_string = "x"; }"#;
fn longest<'a>(text: &'a str) -> (char, u8, f32) { ('}', b'\'', 1.0e-3) }
macro_rules! template { ($name:ident) => { automata_macros::dfa! { fn $name = "x"; } } }
dfa! { let top = "a"; let same = "s"; let local = "1"; }
mod inner {
    fn f() { if true { ::automata_macros::dfa![let deep = "b"; let same = "s"; let twice = "1";]; } }
    rules!(let top = "c";);
}
mod other { automata_macros::dfa! { let twice = "2"; } }
fn main() { dfa! { let local = "2"; } }
"##;

#[test]
fn invocations_are_found_wherever_rust_allows_them() {
    for text in [PROGRAM.into(), format!("\u{FEFF}{}", PROGRAM.replace('\n', "\r\n"))] {
        let rules = Rules::from_file(Package::new().write("src/main.rs", text)).unwrap();
        let names: Vec<_> = rules.summaries().into_iter().map(|summary| summary.name).collect();
        assert_eq!(
            names.join(" "),
            "top same local inner::deep inner::same inner::twice inner::top other::twice local"
        );
        let meanings = [
            ("top", "a"),
            ("inner::top", "c"),
            ("deep", "b"),
            ("same", "s"),
            ("other::twice", "2"),
            ("local:8", "1"),
            ("local:14", "2"),
        ];
        for (name, word) in meanings {
            assert_eq!(rules.get(name).unwrap(), words([word]), "{name}");
        }
        let error = |name| rules.get(name).unwrap_err().to_string();
        assert!(error("twice").ends_with("pick one as `inner::twice` or `other::twice`"));
        assert!(error("local").ends_with("pick one as `local:8` or `local:14`"));
    }
}

#[test]
fn an_error_has_its_file_line_and_column() {
    let package = Package::new();
    package.write("rules/bad.dfa", "let a = \"é\";\r\nlet b = a | missing;\r\n");
    let cases: [(&[u8], &str); 7] = [
        (
            "fn f() {}\nmod ü { dfa! { let é = \"é\" | | ; } }".as_bytes(),
            "lib.rs:2:30: expected a language",
        ),
        (b"dfa! {\n  include \"rules/bad.dfa\";\n}", "bad.dfa:2:13: unknown name `missing`"),
        (b"dfa! { fn f = \"a\";\n\tassert f accepts \"b\"; }", "lib.rs:2:19: assertion failed"),
        (b"\ndfa! { fn f = (\"a\"; }", "lib.rs:2:21: this `}` closes nothing"),
        (b"dfa! { fn f = \"a\";", "lib.rs:1:6: this bracket has no `}`"),
        (b"\n\ndfa! { fn f = \"\xE7\"; }", "lib.rs:3:1: the byte 0xE7 is not UTF-8"),
        (b"fn main() {}", "lib.rs has no `dfa!` invocation"),
    ];
    for (text, wanted) in cases {
        let error = Rules::from_file(package.write("src/lib.rs", text)).unwrap_err();
        assert!(error.to_string().contains(wanted), "{error}");
        assert_eq!((error.messages().len(), format!("{error:?}")), (1, error.to_string()));
    }
    let missing = Rules::from_file(package.0.join("none.dfa")).unwrap_err();
    let boxed: Box<dyn std::error::Error + Send + Sync> = missing.into();
    assert!(boxed.to_string().ends_with("none.dfa: there is no such file"));
}

#[test]
fn assertions_can_be_skipped_but_other_errors_cannot() {
    let package = Package::new();
    let read = |text| Rules::read(package.write("a.dfa", text), Assertions::Skip);
    assert_eq!(
        read(r#"fn f = "a"; assert f accepts "b";"#).unwrap().get("f").unwrap(),
        words(["a"])
    );
    assert!(read(r#"fn f = "a"; assert f accepts b;"#).is_err());
}

#[test]
fn warnings_are_values() {
    let warnings = rules("let fine = \"a\";\nlet letter = one_of(\"a-z\");").warnings();
    let [warning] = &warnings[..] else { panic!("{warnings:?}") };
    assert!(warning.is_warning && warning.to_string().contains("rules.dfa:2:21: warning: "));
}

#[test]
fn paths_are_relative_to_the_nearest_manifest() {
    let package = Package::new();
    package.write("words.txt", "outer");
    package.write("member/Cargo.toml", "");
    package.write("member/words.txt", "member");
    package.write("member/src/words.txt", "beside");
    let path = package.write("member/src/a.dfa", r#"let w = words("words.txt");"#);
    assert_eq!(Rules::from_file(path).unwrap().get("w").unwrap(), words(["member"]));
}

/// Runs itself again as a process, under the variables that Cargo sets.
#[test]
fn only_a_build_script_tells_cargo_what_to_watch() {
    if let Some(path) = std::env::var_os("RULES_TO_READ") {
        println!();
        return drop(Rules::from_file(path).unwrap());
    }
    let package = Package::new();
    package.write("words.txt", "cat");
    package.write(
        "more.dfa",
        r#"let w = words("words.txt") words(concat!(env!("OUT_DIR"), "/own.txt"));"#,
    );
    // The script writes this one, so it is not to be watched.
    package.write("out/own.txt", "s");
    let path = package.write("src/lib.rs", r#"dfa! { include "more.dfa"; }"#);
    let watched = |variables: &[&str]| {
        let mut test = Command::new(std::env::current_exe().unwrap());
        test.args(["only_a_build_script", "--nocapture"]).env("RULES_TO_READ", &path);
        test.env_remove("TARGET").envs(variables.iter().map(|name| (name, package.0.join("out"))));
        let output = test.output().unwrap();
        assert!(output.status.success());
        let output = String::from_utf8(output.stdout).unwrap();
        let files = output.lines().filter_map(|line| line.strip_prefix("cargo::rerun-if-changed="));
        files.map(|file| std::fs::canonicalize(file).unwrap()).collect::<Vec<_>>()
    };
    let files = ["src/lib.rs", "more.dfa", "words.txt"];
    let files = files.map(|file| package.0.join(file).canonicalize().unwrap());
    assert_eq!(watched(&["OUT_DIR", "TARGET", "HOST"]), files);
    assert!(watched(&["OUT_DIR"]).is_empty());
}
