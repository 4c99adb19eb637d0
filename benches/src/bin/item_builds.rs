//! What large items, and many, add to a build and to a program.

use automata_benches::project::{self, Cost, Project};
use automata_benches::{data, measure, options};

/// A `let list` of some words.
fn list<'w>(name: &str, words: impl Iterator<Item = &'w str>, count: usize) -> String {
    let path = project::scratch().join(name);
    std::fs::write(&path, words.take(count).collect::<Vec<_>>().join("\n")).unwrap();
    format!("let list = words({path:?});")
}

/// Each has a `struct Rule`.
fn rules() -> [(&'static str, String); 5] {
    let [turkish, german, english] = [data::TURKISH, data::GERMAN, data::ENGLISH].map(data::list);
    let stems = list("stems.txt", turkish.lines(), 100_000);
    let with_suffixes = |option: &str, mark: &str| {
        let slots = ["ler|lar", "im|imiz|i", "de|den|e", "ki", "dir"].into_iter().zip('a'..);
        let slots = slots.map(|(forms, name)| format!("({name} @ regex(\"{mark}({forms})\"))? "));
        format!(
            "{stems} #[dfa({option})] struct Rule<'t> = stem @ list {};",
            slots.collect::<String>()
        )
    };
    let (_, nouns): (Vec<_>, Vec<_>) = data::rows(data::GERMAN, "/")
        .map(|row| row.0)
        .partition(|word| word.starts_with(char::is_lowercase));
    let nouns = list("nouns.txt", data::shuffle(nouns).lines(), 75_000);
    let compound = r#"static NOUNS: Set = ignore_case(list); #[dfa(all)] struct Rule<'t> =
        (first @ NOUNS (link @ ("s" | "es" | "n" | "en"))?)* head @ NOUNS;"#;
    let two = "#[dfa(longest)] struct Rule<'t> = first @ list second @ list;";
    let many = "#[dfa(longest)] struct Rule<'t> = (word @ list)+;";
    [
        ("100,000 stems and five suffixes", with_suffixes("longest", "")),
        ("the same with marked suffixes, and no option", with_suffixes("", "=")),
        ("two words of 20,000", list("two.txt", german.lines(), 20_000) + two),
        ("any number of words of 20,000", list("many.txt", english.lines(), 20_000) + many),
        ("compounds of 75,000 German nouns in any case, with `all`", nouns + compound),
    ]
}

/// Each case with its rules, and an expression that uses them on a `word`.
fn cases() -> Vec<(&'static str, String, String)> {
    let parse = "Rule::parse(word).is_some()";
    let mut cases = Vec::from(rules().map(|(name, rule)| (name, rule, parse.to_owned())));
    let english = data::list(data::ENGLISH);
    let words = || {
        english.lines().filter(|word| word.bytes().all(|it| it.is_ascii_lowercase())).enumerate()
    };
    let item = |(at, word)| format!(r#"struct S{at}<'t> = regex(r"\b(?<a>\w+)-{word}\b");"#);
    let call = |at| format!("S{at}::find_iter(word).map(|it| it.1.a.len()).sum::<usize>() + ");
    cases.push((
        r"40 structs like `\b(?<a>\w+)-word\b`, each searched",
        words().take(40).map(item).collect(),
        (0..40).map(call).collect::<String>() + "0 > 1",
    ));
    let taken: String = words().take(1000).map(|(_, word)| format!(" - {word:?}")).collect();
    let rule = format!(r#"fn rule = regex(r"\w+"){taken};"#);
    cases.push((r"`\w+` less 1,000 words, one by one", rule, "rule(word)".into()));
    let variants: String =
        words().take(10_000).map(|(at, word)| format!("V{at} = {word:?},")).collect();
    let call = "Rule::classify(word).is_some() || Rule::scan(word).count() > 1";
    cases.push(("an `enum` of 10,000 words", format!("enum Rule {{ {variants} }}"), call.into()));
    cases
}

fn main() {
    let project = Project::with_runtime();
    let baselines =
        ["dev", "release"].map(|profile| project.rebuild(&project::baseline(), profile).0);
    let bare = project.footprint(&project::baseline()).bytes;
    measure::header(&["adds to a build", "debug, s", "release, s", "peak MB", "kB of the program"]);
    for (name, rules, call) in cases().into_iter().filter(|case| options::is_chosen(case.0)) {
        let source = project::program(&[format!(
            "{{ automata_macros::dfa! {{ {rules} }} |word: &str| {call} }}"
        )]);
        let [Cost(debug, megabytes), Cost(release, _)] =
            ["dev", "release"].map(|it| project.rebuild(&source, it));
        let (debug, release) = (debug - baselines[0], release - baselines[1]);
        let added = (project.binary_bytes() - bare) / 1000;
        println!("| {name} | {debug:.1} | {release:.1} | {megabytes:.0} | {added} |");
    }
}
