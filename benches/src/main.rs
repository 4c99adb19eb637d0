//! Prints the tables of `docs/performance.md`. Arguments pick sections; with none, all run.

mod builds;
mod chart;
mod construction;
mod data;
mod lexicon;
mod long;
mod measure;
mod scan;
mod search;
mod words;

const SECTIONS: [(&str, fn()); 8] = [
    ("words", words::tuned),
    ("further", words::further),
    ("long", long::run),
    ("lexicon", lexicon::run),
    ("search", search::run),
    ("scan", scan::run),
    ("construction", construction::run),
    ("builds", builds::run),
];

fn main() {
    let chosen: Vec<_> = std::env::args().skip(1).collect();
    let names = SECTIONS.map(|(name, _)| name);
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("there is no section `{unknown}`; the sections are {}", names.join(", "));
        std::process::exit(2);
    }
    for (name, run) in SECTIONS {
        if chosen.is_empty() || chosen.iter().any(|chosen| chosen == name) {
            println!("\n## {name}\n");
            run();
        }
    }
}
