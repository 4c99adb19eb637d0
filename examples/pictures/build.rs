//! Draws rules of `src/main.rs` as DOT, and as SVG where Graphviz is installed.

use automata_compiler::Rules;
use std::{env, error::Error, fs, io, path::Path, process::Command};

fn main() -> Result<(), Box<dyn Error>> {
    let rules = Rules::from_file("src/main.rs")?;
    for name in ["harmony", "is_finnish"] {
        let path = Path::new(&env::var("OUT_DIR")?).join(format!("{name}.dot"));
        fs::write(&path, rules.get(name)?.to_dot())?;
        match Command::new("dot").args(["-Tsvg", "-O"]).arg(&path).status() {
            Ok(status) if !status.success() => return Err(format!("dot failed: {status}").into()),
            Err(error) if error.kind() != io::ErrorKind::NotFound => return Err(error.into()),
            _ => {}
        }
    }
    Ok(())
}
