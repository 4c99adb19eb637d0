//! The DFA that reads one token after another, and says where each new one starts.
//!
//! With tokens for words and numbers, the state after "ab" has no edge for `1`. Here it gets the edge
//! that the start has for it, to a twin of that target which is marked as starting a piece. What the
//! start cannot read either leads to a state for gaps. A state that is not final gets no such edges:
//! there the run ends, and the runtime falls back on a search.

use crate::table::stored::Stored;
use automata_engine::{
    Budget, ContextDfas, Dfa, Label, Lookaround, Nfa, REJECT, StateId, Symbol, SymbolSet,
};
use automata_layout::piece::{MAY_END, STARTS, VARIANT_SHIFT};

/// Every final state gets a full row, which is too much for a long word list.
const MAX_CELLS: usize = 1 << 17;

/// `tokens` has no empty word. The labels of the table are as `automata_layout::piece` says.
pub fn continuous(tokens: &Dfa, lookaround: &Lookaround) -> Option<Stored> {
    match lookaround {
        Lookaround::None => from_state(tokens, 0),
        Lookaround::Contexts(dfas) if dfas.behind.is_empty() => past_contexts(dfas),
        _ => None,
    }
}

/// A state whose variant depends on what follows counts as not final, so such a token is read twice.
/// If one letter can lead there, as in `letter+ not_before(X)`, most tokens would be.
fn past_contexts(ContextDfas { anchored, variant_count, .. }: &ContextDfas) -> Option<Stored> {
    let (origin, labels) = (anchored.step(0, 0)?, anchored.labels());
    let is_certain = |label: Label| label as usize <= *variant_count;
    anchored
        .edges(origin)
        .iter()
        .all(|edge| is_certain(labels[edge.target as usize]))
        .then_some(())?;
    let certain = labels.iter().map(|&label| if is_certain(label) { label } else { REJECT });
    from_state(&anchored.with_labels(certain.collect()), origin)
}

/// Each token starts in the state `origin`.
fn from_state(tokens: &Dfa, origin: StateId) -> Option<Stored> {
    let (count, classes) = (tokens.state_count() as StateId, tokens.alphabet().class_count());
    (tokens.state_count().saturating_mul(classes) <= MAX_CELLS).then_some(())?;
    // Each state, and after them the one for gaps; then the twins of all those; then the start.
    let (gap, twin, start) = (count, count + 1, 2 * count + 2);
    let mut nfa = Nfa::with_states(start as usize + 1);
    let mut sets = nfa.class_sets(tokens);
    sets.push(nfa.set(&SymbolSet::any_char().difference(&tokens.symbols())));
    nfa.start(start);
    for (class, &set) in (0..).zip(&sets) {
        let first = tokens.next(origin, class).unwrap_or(gap);
        nfa.arc(start, set, first);
        nfa.arc(gap, set, if first == gap { gap } else { twin + first });
        for state in tokens.states() {
            match tokens.next(state, class) {
                Some(target) => nfa.arc(state, set, target),
                None if tokens.accepts(state) => nfa.arc(state, set, twin + first),
                None => {}
            }
        }
    }
    for state in 0..twin {
        let variant = tokens.labels().get(state as usize).copied();
        let label =
            variant.map_or(MAY_END, |it| if it == 0 { 0 } else { it << VARIANT_SHIFT | MAY_END });
        nfa.label(state, label);
        nfa.label(twin + state, label | STARTS);
    }
    for arc in 0..nfa.arc_sources.len() {
        if nfa.arc_sources[arc] < twin {
            nfa.arc(twin + nfa.arc_sources[arc], nfa.arc_sets[arc], nfa.arc_targets[arc]);
        }
    }
    let dfa = nfa.to_dfa(&mut Budget::trial(usize::MAX, usize::MAX)).ok()?;
    Some(Stored::new(&dfa))
}

/// Whether letters stand within delimited tokens, and few can start one, as in JSON. What lies between such strings is
/// regular enough for branches to be predicted, so tokens are quicker one at a time.
pub fn is_data_format(tokens: &Dfa) -> bool {
    let letters = || ('a'..='z').map(Symbol::from);
    let is_inside =
        |state| !tokens.accepts(state) && letters().all(|it| tokens.step(state, it) == Some(state));
    letters().filter(|&it| tokens.step(0, it).is_some()).count() < letters().count() / 2
        && tokens.states().any(is_inside)
}
