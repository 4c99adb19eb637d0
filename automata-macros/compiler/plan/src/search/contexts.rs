//! The prefilter of an item with contexts.
//!
//! The rare letters of a rule are often those of its contexts, as in `after("Mr. ") letter+`. So it
//! looks for a match together with what has to stand around it, and then steps over the "Mr. ".

use super::anchored::Anchored;
use super::prefilter::{Finder, Prefilter, Start};
use crate::whole::lengths::length_bounds;
use automata_engine::regex::{Haystack, Mode};
use automata_engine::{Budget, ContextDfas, Dfa, EDGE, Label, Nfa, REJECT, Result};

/// Larger automata are not planned for, so their surroundings are not worth working out.
const MAX_STATES_TO_PLAN: usize = 8192;

/// What stands before a match is searched for only if it is at most this many bytes long.
const MAX_LOOKBEHIND: usize = 64;

/// Each byte by which its length varies is one more attempt.
const MAX_LOOKBEHIND_SPREAD: usize = 8;

pub fn prefilter(dfas: &ContextDfas) -> Prefilter {
    let budget = || Budget::trial(MAX_STATES_TO_PLAN, 12_000_000);
    let lookbehinds = lookbehinds(dfas, &mut budget()).ok().flatten();
    let lengths = lookbehinds.as_deref().and_then(lengths);
    let words = stretches(dfas, lengths.and(lookbehinds.as_deref()), &mut budget());
    let inner = match words.map(|words| Prefilter::choose(Anchored::Plain(&words), Haystack::Text))
    {
        Ok(Prefilter::Nothing) | Err(_) => return Prefilter::Nothing,
        // The literal holds the contexts too, so it is not yet the match.
        Ok(Prefilter::ExactLiteral(word)) => Prefilter::Factor(Finder::Literal(word), Start::At),
        Ok(inner) => inner,
    };
    match lengths {
        Some(lengths) => Prefilter::AfterLookbehind(inner.into(), lengths),
        None => inner,
    }
}

/// For each way into a match, the words that have to stand before it. `None` if those are endless.
fn lookbehinds(dfas: &ContextDfas, budget: &mut Budget) -> Result<Option<Vec<Dfa>>> {
    if !dfas.reads_back {
        return Ok(None);
    }
    let (behind, anchored, mut lookbehinds) = (&dfas.behind, &dfas.anchored, Vec::new());
    budget.allow_states(behind.state_count())?;
    for edge in anchored.edges(0) {
        let enters = |class| anchored.alphabet().class_of(class) == edge.class;
        lookbehinds.push(nearest_letters(behind, enters, budget)?.reverse(budget)?);
    }
    Ok(Some(lookbehinds))
}

/// The lengths of the lookbehinds, if they are short and alike, and none is empty.
fn lengths(lookbehinds: &[Dfa]) -> Option<(usize, usize)> {
    let mut all = (usize::MAX, 0);
    for lookbehind in lookbehinds.iter().filter(|lookbehind| !lookbehind.is_empty()) {
        let (least, most) = length_bounds(lookbehind, Mode::Text)?;
        all = (all.0.min(least), all.1.max(most));
    }
    ((1..=all.1).contains(&all.0) && all.1 <= MAX_LOOKBEHIND.min(all.0 + MAX_LOOKBEHIND_SPREAD))
        .then_some(all)
}

/// Each match, after its lookbehind if there are any, and before what has to follow it.
fn stretches(dfas: &ContextDfas, lookbehinds: Option<&[Dfa]>, budget: &mut Budget) -> Result<Dfa> {
    let anchored = &dfas.anchored;
    budget.allow_states(anchored.state_count())?;
    let mut nfa = Nfa::from_dfa(anchored, budget)?;
    nfa.labels.fill(REJECT);
    let [start, end] = [(); 2].map(|()| nfa.add_state());
    nfa.start(start);
    nfa.accept(end);
    let no_lookbehind = Dfa::epsilon();
    for (index, edge) in anchored.edges(0).iter().enumerate() {
        let lookbehind = lookbehinds.map_or(&no_lookbehind, |all| &all[index]);
        nfa.link(start, lookbehind, edge.target, budget)?;
    }
    let mut exits = vec![end; dfas.variant_count + 1];
    for outcomes in dfas.outcomes.chunks(dfas.class_count) {
        let (exit, holds) = (nfa.add_state(), |class| outcomes[class as usize] != REJECT);
        nfa.link(exit, &nearest_letters(&dfas.ahead, holds, budget)?, end, budget)?;
        exits.push(exit);
    }
    for state in anchored.states().filter(|&state| anchored.accepts(state)) {
        nfa.epsilon(state, exits[anchored.labels()[state as usize] as usize]);
    }
    nfa.to_dfa(budget)
}

/// What the texts of the wanted classes begin with, read outwards from the match.
fn nearest_letters(
    outwards: &Dfa,
    is_wanted: impl Fn(Label) -> bool,
    budget: &mut Budget,
) -> Result<Dfa> {
    if is_wanted(0) {
        return Ok(Dfa::epsilon());
    }
    let wanted = outwards.relabel(|class| is_wanted(class).into());
    let before_edge = wanted.strip_suffix(&Dfa::symbol(EDGE), budget)?;
    wanted.union(&before_edge, budget)?.intersection(&Dfa::any_char().star(budget)?, budget)
}
