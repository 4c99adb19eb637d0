//! What the macros add to a build and to a binary, under Cargo's default profiles.

use automata_benches::measure::header;
use automata_benches::project::{BUILDS, Project, added_bytes, baseline, program, word_list};
use automata_benches::{data, options};

/// syn, and the crates that it needs.
const SYN: [&str; 4] = ["syn", "quote", "proc-macro2", "unicode-ident"];

const LOGOS_PROGRAM: &str = r#"
    use logos::Logos;
    #[derive(Logos)] enum Word { #[regex("[a-z]+ing")] Gerund }
    fn main() { println!("{}", std::env::args().any(|word| matches!(Word::lexer(&word).next(), Some(Ok(_))))); }
"#;

fn pattern(pattern: &str) -> String {
    format!("automata_macros::regex_dfa!({pattern:?})")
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

fn added_times() {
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
}

/// Cargo builds a path dependency incrementally, which is slower the first time, and one from a
/// registry or from git not.
fn cold_builds() {
    let ours = (Project::ours(), program(&[pattern("[a-z]+ing")]));
    let logos = (Project::new("logos", "logos = \"0.16\""), LOGOS_PROGRAM.to_owned());
    let cold_and_after_syn = |(project, source): &(Project, String)| {
        let cold = project.build(source, "dev", "debug", false).0;
        project.forget_all_but(&SYN);
        [cold, project.build(source, "dev", "debug/incremental", false).0]
    };
    let mut best = [f64::INFINITY; 4];
    for _ in 0..BUILDS {
        let times = [&ours, &logos].map(cold_and_after_syn).concat();
        best.iter_mut().zip(times).for_each(|(best, time)| *best = best.min(time));
    }
    let [cold, after_syn, their_cold, their_after_syn] = best;
    let row = |name: &str, ours: f64, logos: f64| {
        println!("| {name} | {ours:.1} | {logos:.1} | {:.2} |", ours / logos);
    };
    header(&["a debug build with one pattern", "ours, s", "logos", "ours as a multiple"]);
    row("cold", cold, their_cold);
    row("where syn is already built", after_syn, their_after_syn);
    row(
        "cold, ours by path (one build)",
        ours.0.build(&ours.1, "dev", "debug", true).0,
        their_cold,
    );
}

fn binary_sizes() {
    header(&["adds to a stripped binary", "bytes"]);
    for text in [
        "[0-9]{4}-[0-9]{2}-[0-9]{2}",
        "[a-z]+(?:ing|ed)",
        r"[a-z0-9._]+@[a-z]+\.(?:com|org|net|edu)",
        r"\w{3,10}",
        "[а-яё]+(?:ый|ий|ой|ая|яя|ое|ее)",
    ] {
        println!("| `{}` | {} |", text.replace('|', "\\|"), added_bytes(&pattern(text)));
    }
}

fn main() {
    let tables: [(&str, fn()); 3] =
        [("added", added_times), ("cold", cold_builds), ("binary", binary_sizes)];
    for (_, print) in tables.iter().filter(|(name, _)| options::is_chosen(name)) {
        print();
        println!();
    }
}
