//! What items with parts add to a build and to a program.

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

fn main() {
    let project = Project::with_runtime();
    let Cost(baseline, _) = project.rebuild(&project::baseline(), "dev");
    let bare = project.footprint(&project::baseline()).bytes;
    measure::header(&["rule", "seconds added to a debug build", "peak MB", "kB added"]);
    for (name, rule) in rules().into_iter().filter(|rule| options::is_chosen(rule.0)) {
        let call = "|word: &str| Rule::parse(word).is_some()";
        let source =
            project::program(&[format!("{{ automata_macros::dfa! {{ {rule} }} {call} }}")]);
        let Cost(seconds, megabytes) = project.rebuild(&source, "dev");
        let added = (project.footprint(&source).bytes - bare) / 1000;
        println!("| {name} | {:.1} | {megabytes:.0} | {added} |", seconds - baseline);
    }
}
