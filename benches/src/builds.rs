//! What the macros add to a build and to a binary, under Cargo's default profiles.

use crate::data;
use crate::measure::header;
use std::path::{Path, PathBuf};
use std::{fs, process::Command};

const BUILDS: usize = 4;

const LOGOS_PROGRAM: &str = r#"
    use logos::Logos;
    #[derive(Logos)] enum Word { #[regex("[a-z]+ing")] Gerund }
    fn main() { println!("{}", std::env::args().any(|word| matches!(Word::lexer(&word).next(), Some(Ok(_))))); }
"#;

/// Where the benchmark keeps what it writes.
pub fn scratch() -> PathBuf {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("target/scratch");
    fs::create_dir_all(&folder).unwrap();
    folder
}

/// A crate with one dependency.
struct Project(PathBuf);

/// Seconds, and the peak memory of the largest process in megabytes.
#[derive(Clone, Copy)]
struct Cost(f64, f64);

impl Project {
    fn new(name: &str, dependency: &str) -> Self {
        let folder = scratch().join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        let manifest = format!(
            "[package]\nname = \"program\"\nedition = \"2024\"\n[workspace]\n[dependencies]\n{dependency}\n\
             [profile.release]\nstrip = true\n"
        );
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        Self(folder)
    }

    fn ours() -> Self {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../automata-macros");
        Self::new("ours", &format!("automata-macros = {{ path = {path:?} }}"))
    }

    /// One build, after `stale` has been removed from the target folder.
    fn build(&self, source: &str, profile: &str, stale: &str, is_incremental: bool) -> Cost {
        fs::write(self.0.join("src/main.rs"), source).unwrap();
        let _ = fs::remove_dir_all(self.0.join("target").join(stale));
        let mut time = Command::new("/usr/bin/time");
        time.args([
            "-f",
            "%e %M",
            "cargo",
            "build",
            "--quiet",
            "--profile",
            profile,
            "--target-dir",
            "target",
        ]);
        time.envs((!is_incremental).then_some(("CARGO_INCREMENTAL", "0")));
        let output = time.current_dir(&self.0).output().expect("GNU time is installed");
        let report = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "{report}");
        let figures: Vec<f64> = report
            .lines()
            .last()
            .unwrap()
            .split(' ')
            .map(|figure| figure.parse().unwrap())
            .collect();
        Cost(figures[0], figures[1] / 1024.0)
    }

    /// The best of some builds of the crate itself from scratch, with its dependencies built.
    fn rebuild(&self, source: &str, profile: &str) -> Cost {
        let builds = (0..BUILDS).map(|_| self.build(source, profile, "debug/incremental", true));
        builds.min_by(|a, b| a.0.total_cmp(&b.0)).unwrap()
    }
}

/// A program that applies each of some expressions to its arguments.
fn program(recognizers: &[String]) -> String {
    let calls: String = recognizers
        .iter()
        .map(|code| format!("count += usize::from(({code})(&word));\n"))
        .collect();
    format!(
        "fn main() {{ let mut count = 0; for word in std::env::args() {{ {calls} }} println!(\"{{count}}\"); }}"
    )
}

fn baseline() -> String {
    program(&["str::is_empty".into()])
}

fn pattern(pattern: &str) -> String {
    format!("automata_macros::regex_dfa!({pattern:?})")
}

pub fn word_list(path: &str) -> String {
    format!("{{ automata_macros::dfa! {{ fn is_word = words({path:?}); }} is_word }}")
}

/// How much a recognizer adds to a stripped release binary.
pub fn added_bytes(recognizer: &str) -> u64 {
    let project = Project::ours();
    let size = |source: String| {
        project.build(&source, "release", "debug/incremental", true);
        project.0.join("target/release/program").metadata().unwrap().len()
    };
    size(program(&[recognizer.into()])) - size(baseline())
}

/// Patterns of ten everyday kinds, each varied with twenty words.
fn ordinary_patterns() -> Vec<String> {
    const KINDS: [&str; 10] = [
        "[a-z]+(?:@|@s)",
        "(?i)@[a-z]*",
        "[0-9]{4}-[0-9]{2}-@",
        "(?:[bcdfg]?[aeiou][lmnr]?)+@",
        ".*@.*",
        r"@_\w+",
        r"[a-z0-9._]+\+@\.(?:com|org|net)",
        r"-?\d+(?:\.\d+)? ?@",
        "[а-я]+(?:ый|ая|@)",
        "[A-Z][a-z]*(?: [A-Z][a-z]*)* @",
    ];
    let list = data::list(data::ENGLISH);
    let words = list
        .lines()
        .filter(|word| word.len() <= 6 && word.bytes().all(|byte| byte.is_ascii_lowercase()));
    words
        .zip(KINDS.iter().cycle())
        .take(200)
        .map(|(word, kind)| pattern(&kind.replace('@', word)))
        .collect()
}

pub fn run() {
    let ours = Project::ours();
    let [debug_base, release_base] =
        ["dev", "release"].map(|profile| ours.rebuild(&baseline(), profile));
    let patterns = [r"\w{3,10}", r"\w{256}", r"\p{XID_Start}\p{XID_Continue}*", "[ab]*a[ab]{10}"];
    let mut cases: Vec<_> =
        patterns.iter().map(|text| (format!("`{text}`"), vec![pattern(text)])).collect();
    cases.push(("200 ordinary patterns".into(), ordinary_patterns()));
    cases.push(("`words()`, 104,334 words".into(), vec![word_list(data::ENGLISH)]));
    cases.push(("`words()`, 348,454 words".into(), vec![word_list(data::ENGLISH_HUGE)]));
    header(&["adds to a build", "debug, s", "release, s", "memory, MB"]);
    for (name, recognizers) in cases {
        let [debug, release] =
            ["dev", "release"].map(|profile| ours.rebuild(&program(&recognizers), profile));
        let memory = (debug.1 - debug_base.1).max(release.1 - release_base.1);
        println!(
            "| {name} | {:.2} | {:.2} | {memory:.0} |",
            debug.0 - debug_base.0,
            release.0 - release_base.0
        );
    }

    // Cargo builds a path dependency incrementally, which is slower the first time, and one from a
    // registry or from git not.
    let (logos, source) =
        (Project::new("logos", "logos = \"0.16\""), program(&[pattern("[a-z]+ing")]));
    let mut best = [f64::INFINITY; 3];
    for _ in 0..BUILDS {
        let builds =
            [(&ours, &source[..], false), (&ours, &source, true), (&logos, LOGOS_PROGRAM, false)];
        for (best, (project, source, is_incremental)) in best.iter_mut().zip(builds) {
            *best = best.min(project.build(source, "dev", "debug", is_incremental).0);
        }
    }
    let [fetched, by_path, logos] = best;
    println!(
        "\nA cold debug build with one pattern: ours {fetched:.1} s, or {by_path:.1} s by path; `logos` {logos:.1} s.\n"
    );

    header(&["adds to a stripped binary", "bytes"]);
    for text in [
        "[0-9]{4}-[0-9]{2}-[0-9]{2}",
        "[a-z]+(?:ing|ed)",
        r"[a-z0-9._]+@[a-z]+\.(?:com|org|net|edu)",
        r"\w{3,10}",
    ] {
        println!("| `{}` | {} |", text.replace('|', "\\|"), added_bytes(&pattern(text)));
    }
}
