//! Code that a release has generated, as its users have it checked in.
//!
//! `tests/released/VERSION/NAME.rs` is that version's output for `tests/released/NAME.dfa`, less its
//! indentation and doc comments, and is never edited. `NAME-checks.rs` uses it.
//!
//! After raising the version, `SNAPSHOT=overwrite cargo test -p automata-cli released` adds its folder.

use crate::support::{Folder, Outcome, quietly};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

const VERSION: &str = env!("CARGO_PKG_VERSION");

const NAMES: [&str; 4] = ["functions", "types", "search", "rewrite"];

/// The folder of this version. One that exists may be released, so nothing writes to it again.
static CURRENT: LazyLock<PathBuf> = LazyLock::new(|| {
    let current = path(VERSION);
    if !current.exists() {
        let is_wanted = std::env::var_os("SNAPSHOT").is_some();
        assert!(is_wanted, "store the output of {VERSION} with `SNAPSHOT=overwrite`");
        let folder = Folder::new("store");
        let outputs = NAMES.map(|name| (name, compact(&generated(&folder, name))));
        fs::create_dir(&current).unwrap();
        for (name, code) in outputs {
            fs::write(current.join(format!("{name}.rs")), code).unwrap();
        }
    }
    current
});

fn compact(code: &str) -> String {
    let lines = code.lines().map(str::trim_start).filter(|line| !line.starts_with("///"));
    lines.flat_map(|line| [line, "\n"]).collect()
}

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released").join(name)
}

fn read(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
}

/// What each earlier version made of a file, if it has a sample.
fn earlier(name: &str) -> Vec<String> {
    let folders = fs::read_dir(path("")).unwrap().map(|entry| entry.unwrap().path());
    let samples = folders.filter(|it| *it != *CURRENT).map(|it| it.join(format!("{name}.rs")));
    samples.filter_map(|it| fs::read_to_string(it).ok()).collect()
}

fn generated(folder: &Folder, name: &str) -> String {
    folder.write(&format!("{name}.dfa"), read(&format!("{name}.dfa")));
    folder.write("tags.txt", read("tags.txt"));
    let outcome = folder.run(&format!("generate {name}.dfa"));
    assert_eq!(outcome.code, 0, "{}", outcome.err);
    outcome.out
}

/// Builds code with its checks, and runs them if it builds.
fn build(folder: &Folder, name: &str, code: &str) -> Outcome {
    folder.write("main.rs", code.to_owned() + &read(&format!("{name}-checks.rs")));
    let outcome = folder.rustc("--edition=2021 -Dwarnings main.rs");
    if outcome.code != 0 {
        return outcome;
    }
    let output = Command::new(folder.0.join("main")).output().unwrap();
    let err = outcome.err + &String::from_utf8_lossy(&output.stderr);
    Outcome { code: output.status.code().unwrap_or(-1), err, ..outcome }
}

#[track_caller]
fn assert_is_stale(folder: &Folder, name: &str, code: &str) {
    let errors = build(folder, name, code).err;
    let first = errors.split("\nerror").next().unwrap();
    assert!(
        first.starts_with("error") && first.contains("run `automata generate` again"),
        "{errors}"
    );
}

#[test]
fn fresh_output_runs() {
    let folder = Folder::new("fresh");
    for name in NAMES {
        assert_eq!(build(&folder, name, &generated(&folder, name)), quietly(0, ""), "{name}");
    }
}

/// The stored tables are read by today's runtime, so a change of their layout gives wrong answers.
#[test]
fn stored_output_of_this_version_runs() {
    let folder = Folder::new("current");
    for name in NAMES {
        let code = fs::read_to_string(CURRENT.join(format!("{name}.rs"))).unwrap();
        let Outcome { code, err, .. } = build(&folder, name, &code);
        assert!(
            code == 0,
            "{err}\n{VERSION}/{name}.rs no longer fits the runtime: raise the version, or remove \
             that folder if it is not released, and then run this with `SNAPSHOT=overwrite`"
        );
    }
}

#[test]
fn functions_of_earlier_versions_run_unchanged() {
    let (folder, samples) = (Folder::new("old-functions"), earlier("functions"));
    assert!(!samples.is_empty());
    for code in samples {
        assert_eq!(build(&folder, "functions", &code), quietly(0, ""));
    }
}

#[test]
fn other_items_of_earlier_versions_ask_to_be_generated_again() {
    let folder = Folder::new("old-types");
    assert!(!earlier("types").is_empty());
    for name in ["types", "search", "rewrite"] {
        earlier(name).iter().for_each(|code| assert_is_stale(&folder, name, code));
    }
}

/// Today's output, as a later runtime will see it: of another version, and with names that are gone.
#[test]
fn the_request_comes_before_any_missing_name() {
    let folder = Folder::new("future");
    let code = generated(&folder, "types").replace(VERSION, "0.0.1");
    assert_is_stale(&folder, "types", &code.replace("__rt::", "__rt::Gone"));
    assert_is_stale(&folder, "types", &code.replace(" as __rt", "_gone as __rt"));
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
