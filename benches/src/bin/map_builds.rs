//! What a dictionary adds to a program and to its build, beside the code that `phf_codegen` writes.

use automata_benches::measure::{geometric_mean, header};
use automata_benches::project::{Cost, Project, baseline, program};
use automata_benches::{data, options};
use std::collections::BTreeMap;

/// A name, a path, a separator, the type of a value, and the options of `words`.
const LISTS: [[&str; 5]; 5] = [
    ["typos", data::TYPOS, "->", "&str", ", separator = \"->\", value = 2"],
    ["pronunciations", data::SOUNDS, " ", "&str", ", separator = \" \", value = 2.."],
    ["Chinese", data::CHINESE, " ", "(u32, &str)", ", separator = \" \", value = (2, 3)"],
    ["Russian", data::RUSSIAN, "/", "()", ", separator = \"/\", skip = 1"],
    ["Ukrainian", data::UKRAINIAN_FORMS, "/", "()", ""],
];

/// A program that looks its arguments up in the `MAP` that some code defines.
fn lookup(definition: &str) -> String {
    let get = "|word: &str| std::hint::black_box(MAP.get(word)).is_some()";
    format!("{definition}\n{}", program(&[get.into()]))
}

fn with_phf(path: &str, separator: &str, kind: &str) -> String {
    let mut map = phf_codegen::Map::new();
    for (word, rest) in BTreeMap::from_iter(data::rows(path, separator)) {
        let value = match (kind, rest.split_once(' ')) {
            ("()", _) => "()".into(),
            ("(u32, &str)", Some((count, tag))) => format!("({count}, {tag:?})"),
            _ => format!("{rest:?}"),
        };
        map.entry(word, value);
    }
    lookup(&format!("static MAP: phf::Map<&str, {kind}> = {};", map.build()))
}

fn main() {
    let (ours, phf) = (Project::with_runtime(), Project::new("phf", "phf = \"0.14\""));
    let Cost(idle, _) = ours.rebuild(&baseline(), "dev");
    let (bare, bare_phf) = (ours.footprint(&baseline()), phf.footprint(&baseline()));
    header(&["list", "added to a debug build, s", "MB", "kB added", "phf", "relocations", "phf"]);
    let mut shares = Vec::new();
    for [name, path, separator, kind, options] in LISTS {
        if !options::is_chosen(name) {
            continue;
        }
        let item = format!("static MAP: Map<{kind}> = words({path:?}{options});");
        let source = lookup(&format!("automata_macros::dfa! {{ {item} }}"));
        let Cost(seconds, memory) = ours.rebuild(&source, "dev");
        let (own, theirs) =
            (ours.footprint(&source), phf.footprint(&with_phf(path, separator, kind)));
        let bytes = [own.bytes - bare.bytes, theirs.bytes - bare_phf.bytes];
        println!(
            "| {name} | {:.1} | {memory:.0} | {} | {} | {} | {} |",
            seconds - idle,
            bytes[0] / 1000,
            bytes[1] / 1000,
            own.relocations - bare.relocations,
            theirs.relocations - bare_phf.relocations,
        );
        shares.push(bytes[0] as f64 / bytes[1] as f64);
    }
    println!(
        "\nBytes as a share of `phf`'s: geometric mean {:.0}%.",
        100.0 * geometric_mean(&shares)
    );
}
