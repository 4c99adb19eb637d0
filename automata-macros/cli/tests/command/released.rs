//! Code that a release has generated, as its users have it checked in.
//!
//! `tests/released/VERSION/NAME.rs` is an earlier version's output for `tests/released/NAME.dfa`, and
//! is never edited. `NAME-checks.rs` uses it.

use crate::support::{Folder, Outcome, quietly};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;

const VERSION: &str = env!("CARGO_PKG_VERSION");

const RULE: &str = "what generated code needs of the runtime has changed, or the version has: raise \
    the version if it is released, and record its interface with `SNAPSHOT=overwrite`";

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(name)
}

fn read(name: &str) -> String {
    std::fs::read_to_string(path(name)).unwrap_or_else(|error| panic!("{name}: {error}\n{RULE}"))
}

/// What each earlier version made of a file, if it has a sample.
fn earlier(name: &str) -> Vec<String> {
    let folders = std::fs::read_dir(path("")).unwrap().map(|entry| entry.unwrap().path());
    let samples = folders.map(|it| it.join(format!("{name}.rs")));
    let samples: Vec<_> = samples.filter_map(|it| std::fs::read_to_string(it).ok()).collect();
    assert!(!samples.is_empty());
    samples
}

fn generated(folder: &Folder, name: &str) -> String {
    folder.write("a.dfa", read(&format!("{name}.dfa")));
    folder.write("tags.txt", read("tags.txt"));
    folder.run("generate a.dfa").out
}

/// Builds code with its checks, and runs them if it builds.
fn build(folder: &Folder, name: &str, code: &str) -> Outcome {
    folder.write("main.rs", code.to_owned() + &read(&format!("{name}-checks.rs")));
    let outcome = folder.rustc("--edition=2021 -Dwarnings main.rs");
    if outcome.code == 0 {
        let output = Command::new(folder.0.join("main")).output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    }
    outcome
}

#[track_caller]
fn assert_is_stale(folder: &Folder, code: &str) {
    let errors = build(folder, "types", code).err;
    let first = errors.split("\nerror").next().unwrap();
    assert!(
        first.starts_with("error") && first.contains("run `automata generate` again"),
        "{errors}"
    );
}

#[test]
fn functions_of_every_release_run_unchanged() {
    let folder = Folder::new("old-functions");
    for code in earlier("functions").iter().chain([&generated(&folder, "functions")]) {
        assert_eq!(build(&folder, "functions", code), quietly(0, ""));
    }
}

#[test]
fn stale_types_ask_to_be_generated_again_and_then_work() {
    let folder = Folder::new("old-types");
    earlier("types").iter().for_each(|code| assert_is_stale(&folder, code));
    assert_eq!(build(&folder, "types", &generated(&folder, "types")), quietly(0, ""));
}

/// Today's output, as a later runtime will see it: of another version, and with names that are gone.
#[test]
fn the_request_comes_before_any_missing_name() {
    let folder = Folder::new("future");
    let code = generated(&folder, "types").replace(VERSION, "0.0.1");
    assert_is_stale(&folder, &code.replace("__rt::", "__rt::Gone"));
    assert_is_stale(&folder, &code.replace(" as __rt", "_gone as __rt"));
}

#[test]
fn a_stale_dictionary_asks_to_be_generated_again() {
    let folder = Folder::new("future-map");
    folder.write("a.dfa", "pub static WORDS: Set = \"a\";");
    let code = folder.run("generate a.dfa").out.replace(VERSION, "0.0.1");
    folder.write("lib.rs", code.replace("__rt::", "__rt::Gone"));
    let errors = folder.rustc("--edition=2021 --crate-type=lib lib.rs").err;
    assert!(errors.split("\nerror").next().unwrap().contains("run `automata generate` again"));
}

/// The lines of some code that name the runtime or implement its traits, without their literals.
fn interface(code: &str) -> BTreeSet<String> {
    let is_glue = regex::Regex::new(r"__rt::|^fn \w+[(<].*[^}]$|^const [A-Z_]+:").unwrap();
    let literal = regex::Regex::new(r#"b?"(\\.|[^"\\])*"|\b\d\w*|\b(true|false)\b"#).unwrap();
    let glue = code.lines().map(str::trim).filter(|line| is_glue.is_match(line));
    glue.map(|line| literal.replace_all(line, "_").into_owned() + "\n").collect()
}

/// `SNAPSHOT=overwrite` records the interface of a version that is not out yet.
#[test]
fn the_version_rises_with_what_generated_code_needs() {
    let (folder, mut code) = (Folder::new("current"), String::new());
    for name in ["types", "search"] {
        let fresh = generated(&folder, name);
        assert_eq!(build(&folder, name, &fresh), quietly(0, ""));
        code += &fresh;
    }
    let (fresh, file) = (String::from_iter(interface(&code)), format!("interface-{VERSION}.txt"));
    if std::env::var_os("SNAPSHOT").is_some() {
        std::fs::write(path(&file), &fresh).unwrap();
    }
    assert_eq!(fresh, read(&file).replace("\r\n", "\n"), "{RULE}");
}
