//! Writes the automaton of `src/rules.dfa` as DOT, and as SVG where Graphviz is installed.

use automata_runtime::Recognizer;
use std::{env, error::Error, fs, io, path::Path, process::Command};

automata_macros::dfa! { include "src/rules.dfa"; }

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/rules.dfa");
    let dot = Path::new(&env::var("OUT_DIR")?).join("finnish.dot");
    fs::write(&dot, Finnish.to_dfa().to_dot())?;
    match Command::new("dot")
        .arg("-Tsvg")
        .arg(&dot)
        .arg("-o")
        .arg(dot.with_extension("svg"))
        .status()
    {
        Ok(status) if !status.success() => Err(format!("dot failed: {status}").into()),
        Err(error) if error.kind() != io::ErrorKind::NotFound => Err(error.into()),
        _ => Ok(()),
    }
}
