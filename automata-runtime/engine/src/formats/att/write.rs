//! Writes an automaton in four columns, with a line for each character of each edge.

use super::symbols::IDENTITY;
use crate::automata::{Graph, StateId, SymbolSet};
use crate::error::{Error, Result};
use alloc::{format, string::String};

/// How a character is written. The format has no way to hold a line break, so those and the other
/// controls get a name that other tools carry along as one symbol.
fn symbol(c: char) -> String {
    match c {
        '\t' => "@_TAB_@".into(),
        _ if c.is_control() => format!("@_U+{:04X}_@", u32::from(c)),
        _ => c.into(),
    }
}

/// The text of an automaton, in the form that foma reads.
pub fn write(graph: &Graph, limits: crate::Limits) -> Result<String> {
    let mut text = String::new();
    let mut arc = |source: StateId, target: StateId, symbol: &str| {
        text += &format!("{source}\t{target}\t{symbol}\t{symbol}\n");
        if text.len() > limits.max_output {
            return Err(Error::OutputTooLong { max_output: limits.max_output });
        }
        Ok(())
    };
    let sets = graph.alphabet().class_sets();
    let unread = SymbolSet::any_char().difference(&graph.symbols());
    let unnamed = sets.iter().max_by_key(|set| set.len()).filter(|set| set.len() > unread.len());
    for state in graph.states() {
        for edge in graph.edges(state) {
            let set = &sets[edge.class as usize];
            if unnamed.is_some_and(|unnamed| core::ptr::eq(unnamed, set)) {
                arc(state, edge.target, IDENTITY)?;
            } else {
                set.characters().try_for_each(|c| arc(state, edge.target, &symbol(c)))?;
            }
        }
        if state == 0 && unnamed.is_some() {
            // What no edge reads has to be named too, or it would pass for the identity symbol.
            let trap = graph.state_count() as StateId;
            unread.characters().try_for_each(|c| arc(0, trap, &symbol(c)))?;
        }
    }
    text.extend(
        graph.states().filter(|&state| graph.accepts(state)).map(|state| format!("{state}\n")),
    );
    if text.len() > limits.max_output {
        return Err(Error::OutputTooLong { max_output: limits.max_output });
    }
    Ok(text)
}
