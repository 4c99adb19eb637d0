//! What the macros add to a build and to a binary, under Cargo's default profiles.

use automata_benches::data;
use automata_benches::measure::header;
use automata_benches::project::{BUILDS, Project, added_bytes, baseline, program, word_list};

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

fn main() {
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
