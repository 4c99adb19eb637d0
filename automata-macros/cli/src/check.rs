//! `automata check`: the warnings of a file that compiles, and the size of each name.

use crate::failure::{Result, report};
use automata_compiler::{Kind, Rules, Summary};
use automata_runtime::Count;
use std::io::Write;

pub fn check(rules: &Rules, out: &mut impl Write) -> Result<()> {
    rules.warnings().iter().for_each(report);
    let summaries = rules.summaries();
    let width = summaries.iter().map(|summary| summary.name.chars().count()).max().unwrap_or(0);
    let indent = 6 + usize::from(summaries.iter().any(|summary| summary.kind == Kind::Rewrite));
    for Summary { name, kind, size, needs_neighbours, is_unbuilt, .. } in summaries {
        let keyword = match kind {
            Kind::Fn => "fn",
            Kind::Struct => "struct",
            Kind::Enum => "enum",
            Kind::Static => "static",
            Kind::Rewrite => "rewrite",
            _ => "let",
        };
        let size = match size {
            _ if needs_neighbours => "matches only inside a text".into(),
            _ if is_unbuilt => "large, so only its splits are built".into(),
            _ if kind == Kind::Rewrite => "has rules, and no words".into(),
            Some(size) => describe(size),
            None => "has parameters".into(),
        };
        writeln!(out, "{keyword:<indent$} {name:<width$}  {size}")?;
    }
    Ok(())
}

fn describe((states, words): (usize, Count)) -> String {
    let counted =
        |count: u128, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
    let words = match words {
        Count::Exactly(count) => counted(count, "word"),
        Count::Overflow => "more than 10^38 words".into(),
        Count::Infinite => "infinitely many words".into(),
    };
    format!("{}, {words}", counted(states as u128, "state"))
}
