//! Settles regex assertions, with automata of kinds that outlive an invocation.
//!
//! The one for `\b` takes longer to build than most patterns do, and a program has hundreds of them.

use automata_engine::regex::{Assertions, Mode, settle};
use automata_engine::{Budget, Dfa, Limits, Result, SymbolSet};
use std::sync::{Arc, Mutex, PoisonError};

/// It is paid for from no rule's budget, or an error would depend on the rules before.
fn kinds(marked: &Dfa) -> Result<Arc<Dfa>> {
    static KNOWN: Mutex<Vec<(Assertions, Arc<Dfa>)>> = Mutex::new(Vec::new());
    let assertions = Assertions::of(marked);
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, kinds)) = known.iter().find(|known| known.0 == assertions) {
        return Ok(kinds.clone());
    }
    let kinds = Arc::new(assertions.kinds(Mode::Text, &mut Budget::new(Limits::new()))?);
    known.push((assertions, kinds.clone()));
    Ok(kinds)
}

/// The words that match as a whole input, free of assertions.
pub(super) fn whole(marked: &Dfa, budget: &mut Budget) -> Result<Dfa> {
    if marked.has_assertions() {
        settle(marked, &*kinds(marked)?, budget)
    } else {
        Ok(marked.clone())
    }
}

/// The matches in a text, each between its neighbours, free of assertions.
pub(super) fn with_neighbours(marked: &Dfa, budget: &mut Budget) -> Result<Dfa> {
    whole(&marked.between_neighbours(budget)?, budget)
}

/// Sets of neighbours, such that no assertion of a language tells two of one set apart.
pub(super) fn neighbour_kinds(marked: &Dfa) -> Result<Vec<SymbolSet>> {
    Ok(kinds(marked)?.alphabet().class_sets())
}
