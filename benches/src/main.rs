//! Prints the tables of `docs/performance.md`. Arguments pick sections; with none, all run.

use std::path::Path;
use std::process::{Command, ExitCode};

const FOLDER: &str = env!("CARGO_MANIFEST_DIR");

/// The names of the programs in `src/bin`.
fn sections() -> Vec<String> {
    let entries = Path::new(FOLDER).join("src/bin").read_dir().expect("the source is at hand");
    let name = |path: &Path| Some(path.file_stem()?.to_str()?.to_owned());
    let mut names: Vec<_> = entries.flatten().filter_map(|entry| name(&entry.path())).collect();
    names.sort();
    names
}

fn run(section: &str) -> bool {
    println!("\n## {section}\n");
    let mut cargo = Command::new(env!("CARGO"));
    cargo
        .args(["run", "--quiet", "--release", "--all-features", "--bin", section])
        .current_dir(FOLDER);
    cargo.status().expect("Cargo starts").success()
}

fn main() -> ExitCode {
    let (chosen, mut sections) = (Vec::from_iter(std::env::args().skip(1)), sections());
    if let Some(unknown) = chosen.iter().find(|name| !sections.contains(name)) {
        eprintln!("there is no section `{unknown}`; the sections are {}", sections.join(", "));
        return ExitCode::from(2);
    }
    sections.retain(|section| chosen.is_empty() || chosen.contains(section));
    if sections.iter().all(|section| run(section)) { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
