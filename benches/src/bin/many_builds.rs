//! What a program with many patterns pays for them, beside `regex`.

use automata_benches::project::{self, Project};
use automata_benches::{data, measure};

/// Patterns such as a linter has, with one to four groups. `@` stands for a word.
const KINDS: [&str; 30] = [
    r"\b@\s*\((?<a>[^)]*)\)",
    r"^\s*(?<a>\w+)\s*=\s*@\((?<b>\w*)\)",
    r"(?i)#\s*@\s*:\s*(?<a>.*)$",
    r"\b(?<a>\w+)\.@\((?<b>\w+),\s*(?<c>\w+)\)",
    r"^(?<a>\s*)@\s+(?<b>\w+)\s*:",
    r"(?i)\b@\s+(?<a>\w+)\s+from\s+(?<b>\w+)\b",
    r#"@\s*=\s*"(?<a>[^"]*)""#,
    r"\bif\s+(?<a>!?)@\b",
    r"(?<a>\d+)\.(?<b>\d+)\.(?<c>\d+)-@(?<d>\d*)",
    r"^\s*//\s*(?<a>@|TODO|FIXME)\b(?<b>.*)",
    r"\b(?<a>[A-Z]\w*)::@\b",
    r"(?i)<@\s+(?<a>\w+)=(?<b>\S+?)>",
    r"\b@_(?<a>\w+)\s*(?<b>[=!]=)\s*(?<c>true|false)\b",
    r"^#\s*include\s+<(?<a>@/[\w.]+)>",
    r"(?<a>\S)\s{2,}@(?<b>\s*)$",
    r"\bfor\s*\((?<a>.*?);(?<b>.*?);\s*@\)",
    r"(?i)\b(?<a>a|an|the)\s+(?<b>@s?)\b",
    r"\[(?<a>[^\]]+)\]\((?<b>@[^)\s]*)\)",
    r"^(?<a>\w+)\s+(?<b>\w+)\s*\(\s*@\s*\)\s*(?<c>\{)?",
    r"\b@<(?<a>\w+)(?:,\s*(?<b>\w+))?>",
    r"(?<a>https?)://(?<b>[\w.-]+)/@(?<c>/\S*)?",
    r"\breturn\s+(?<a>\(?)@\b(?<b>[^;]*);",
    r"(?i)^\s*@\s*(?<a>\(c\))?\s*(?<b>\d{4})(?:-(?<c>\d{4}))?",
    r"\b(?<a>\w+)\s*(?<b>\+\+|--)\s*@\b",
    r"--@(?:=(?<a>\S+))?\s",
    r"\b(?<a>(?:un)?signed)\s+(?<b>@\w*)\s*(?<c>[*&]*)\s*(?<d>\w+)",
    r"^(?<a>#{1,6})\s+(?<b>.*@.*?)\s*$",
    r"(?i)\b(?<a>@)(?<b>ing|ed|s)\b",
    r"\$\{(?<a>\w+):-@(?<b>[^}]*)\}",
    r"\b(?<a>\w+)\[(?<b>\d+)\]\s*=\s*@\b",
];

fn patterns() -> Vec<String> {
    let list = data::list(data::ENGLISH);
    let is_plain = |word: &&str| word.len() <= 8 && word.bytes().all(|it| it.is_ascii_lowercase());
    let words = list.lines().filter(is_plain).take(150);
    words.zip(KINDS.iter().cycle()).map(|(word, kind)| kind.replace('@', word)).collect()
}

/// A program in which each pattern has a function of its own, with this body.
fn program(body: impl Fn(&str) -> String) -> String {
    let function = |pattern: &String| {
        format!("{{ fn check(line: &str) -> bool {{ {} }} check }}", body(pattern))
    };
    project::program(&Vec::from_iter(patterns().iter().map(function)))
}

fn main() {
    let structs = program(|pattern| {
        format!(
            "automata_macros::dfa! {{ #[dfa(leftmost_first)] struct Rule<'t> = regex({pattern:?}); }}
            Rule::find(line).map(|it| std::hint::black_box(it.1)).is_some()"
        )
    });
    let statics = program(|pattern| {
        format!(
            "static RULE: &automata_runtime::regex::Regex = automata_runtime::regex!({pattern:?});
            RULE.captures(line).map(std::hint::black_box).is_some()"
        )
    });
    let theirs = program(|pattern| {
        format!(
            "static RULE: std::sync::LazyLock<regex::Regex> =
                std::sync::LazyLock::new(|| regex::Regex::new({pattern:?}).unwrap());
            RULE.captures(line).map(std::hint::black_box).is_some()"
        )
    });
    measure::header(&[
        "150 patterns add",
        "debug, s",
        "release, s",
        "kB of the program",
        "first use, ms",
    ]);
    let regex = Project::new("regex", "regex = \"1\"");
    for (name, project, source) in [
        ("structs", Project::with_runtime(), structs),
        ("`regex!`", Project::with_runtime(), statics),
        ("the `regex` crate", regex, theirs),
    ] {
        let [bare, full] = [project::baseline(), source].map(|source| {
            let times = ["dev", "release"].map(|profile| project.rebuild(&source, profile).0);
            (
                times,
                project.binary_bytes(),
                project.run_time(
                    "    if (count == limit) { return error(\"too many\"); } // TODO: 1.2.3",
                ),
            )
        });
        let [debug, release] = [0, 1].map(|profile| full.0[profile] - bare.0[profile]);
        println!(
            "| {name} | {debug:.1} | {release:.1} | {} | {:.2} |",
            (full.1 - bare.1) / 1000,
            full.2 - bare.2
        );
    }
}
