//! `automata find`: prints the matches in running text, as `grep -no` does.

use crate::failure::{Failure, Result};
use crate::input::{Lines, STANDARD_INPUT};
use automata_compiler::{Found, Rule};
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::PathBuf;

/// Searches the files, or if there are none, standard input. Tells whether it printed a match.
pub fn find(rule: &Rule, files: &[PathBuf], out: &mut dyn Write) -> Result<bool> {
    let (finder, mut has_printed) = (rule.finder()?, false);
    let mut search = |reader: &mut dyn Read, name: &str| {
        let prefix = if files.len() > 1 { format!("{name}:") } else { String::new() };
        Lines::new(reader, name)?.for_each(out, |number, line, out| {
            finder(line).into_iter().try_for_each(|Found { range, reading, .. }| {
                has_printed = true;
                let reading = reading.map(|reading| format!("\t{reading}")).unwrap_or_default();
                writeln!(out, "{prefix}{number}:{}{reading}", &line[range])
            })
        })
    };
    if files.is_empty() {
        search(&mut io::stdin().lock(), STANDARD_INPUT)?;
    }
    for path in files {
        let name = path.display().to_string();
        if name == "-" {
            search(&mut io::stdin().lock(), STANDARD_INPUT)?;
            continue;
        }
        let help = "help: TEXT names a file; pipe in the text itself, as with `echo`";
        let unread = |error| Failure::Other(format!("cannot read {name}: {error}\n{help}"));
        search(&mut File::open(path).map_err(unread)?, &name)?;
    }
    Ok(has_printed)
}
