//! Writes an automaton in four columns, with a line for each character of each edge.

use super::symbols::IDENTITY;
use crate::automata::{Dfa, StateId, SymbolSet};
use crate::error::{Error, Result};
use crate::limits::Limits;
use alloc::{format, string::String};

/// The tool that is to read some AT&T text.
///
/// No tool takes a line feed or a NUL for a symbol, nor HFST a carriage return, a vertical tab or a
/// form feed. Those get names such as `@_U+000A_@`, which the tools carry along as one symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AttDialect {
    /// For `hfst-txt2fst`. A space is `@_SPACE_@`, and a tab `@_TAB_@`.
    Hfst,
    /// For foma's `read att`. A space is itself, and a tab cannot be written.
    Foma,
    /// For `fstcompile`, with a table of symbols. Spaces and controls have names, and as there is
    /// no identity symbol, every character is written out.
    OpenFst,
}

/// How a character is written, for one tool or for none in particular.
fn symbol(c: char, dialect: Option<AttDialect>) -> Result<String> {
    use AttDialect::{Foma, Hfst, OpenFst};
    let is_named = match dialect {
        Some(Foma) => matches!(c, '\0' | '\n'),
        Some(Hfst) => matches!(c, '\0' | '\n'..='\r'),
        Some(OpenFst) | None => c.is_control(),
    };
    Ok(match (c, dialect) {
        // It splits a line at every tab, and has no escape.
        ('\t', Some(Foma)) => return Err(Error::Unwritable { character: c, tool: "foma" }),
        ('\t', _) => "@_TAB_@".into(),
        (' ', Some(Hfst | OpenFst)) => "@_SPACE_@".into(),
        _ if is_named => format!("@_U+{:04X}_@", u32::from(c)),
        _ => c.into(),
    })
}

struct Writer {
    text: String,
    dialect: Option<AttDialect>,
    max_output: usize,
}

impl Writer {
    fn line(&mut self, line: &str) -> Result<()> {
        self.text += line;
        self.text.push('\n');
        if self.text.len() > self.max_output {
            return Err(Error::OutputTooLong { max_output: self.max_output });
        }
        Ok(())
    }

    fn arc(&mut self, source: StateId, target: StateId, symbol: &str) -> Result<()> {
        self.line(&format!("{source}\t{target}\t{symbol}\t{symbol}"))
    }

    fn arcs(&mut self, source: StateId, target: StateId, set: &SymbolSet) -> Result<()> {
        set.characters().try_for_each(|c| self.arc(source, target, &symbol(c, self.dialect)?))
    }
}

/// The text of an automaton, for one tool or for none in particular.
pub fn write(dfa: &Dfa, dialect: Option<AttDialect>, limits: Limits) -> Result<String> {
    let mut writer = Writer { text: String::new(), dialect, max_output: limits.max_output };
    let sets = dfa.alphabet().class_sets();
    let unread = SymbolSet::any_char().difference(&dfa.symbols());
    let largest = (0..sets.len()).max_by_key(|&class| sets[class].len());
    let unnamed = largest
        .filter(|&class| sets[class].len() > unread.len() && dialect != Some(AttDialect::OpenFst));
    for state in dfa.states() {
        for edge in dfa.edges(state) {
            if unnamed == Some(edge.class as usize) {
                writer.arc(state, edge.target, IDENTITY)?;
            } else {
                writer.arcs(state, edge.target, &sets[edge.class as usize])?;
            }
        }
        if state == 0 && unnamed.is_some() {
            // What no edge reads has to be named too, or it would pass for the identity symbol.
            writer.arcs(0, dfa.state_count() as StateId, &unread)?;
        }
    }
    for state in dfa.states().filter(|&state| dfa.accepts(state)) {
        writer.line(&format!("{state}"))?;
    }
    Ok(writer.text)
}
