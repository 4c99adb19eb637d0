//! The symbols that stand for contexts, and what can be settled without a text around the match.

use super::context::Context;
use crate::parse::program::Side;
use automata_engine::regex::{self, Mode};
use automata_engine::{Budget, CONTEXTS, EDGE, Graph, Result, StateId, Symbol, SymbolSet};

/// The contexts of one invocation.
#[derive(Clone, Default)]
pub struct Markers(Vec<Context>);

pub(super) fn all_markers() -> SymbolSet {
    SymbolSet::from_ranges([(CONTEXTS.start, CONTEXTS.end - 1)])
}

pub fn has_contexts(graph: &Graph) -> bool {
    let reaches_them =
        graph.alphabet().span_starts().last().is_some_and(|&end| end > CONTEXTS.start);
    reaches_them && !graph.symbols().intersection(&all_markers()).is_empty()
}

impl Markers {
    /// The symbol of a context, which is the same each time that it is evaluated. `None` if they
    /// have run out.
    pub fn symbol(&mut self, context: Context) -> Option<Symbol> {
        let is_same = |known: &Context| {
            known.place.id == context.place.id && known.neighbourhoods == context.neighbourhoods
        };
        let index = self.0.iter().position(is_same).unwrap_or_else(|| {
            self.0.push(context);
            self.0.len() - 1
        });
        Some(CONTEXTS.start + index as Symbol).filter(|symbol| CONTEXTS.contains(symbol))
    }

    /// The contexts among some symbols.
    pub(super) fn among(&self, set: &SymbolSet) -> Vec<(Symbol, &Context)> {
        let markers = set.intersection(&all_markers());
        let symbols = markers.ranges().flat_map(|(first, last)| first..=last);
        symbols.map(|symbol| (symbol, &self.0[(symbol - CONTEXTS.start) as usize])).collect()
    }

    /// The words that match as a whole input, free of contexts and of regex assertions.
    pub fn whole(&self, marked: &Graph, budget: &mut Budget) -> Result<Graph> {
        if !has_contexts(marked) {
            return regex::whole(marked, Mode::Text, budget);
        }
        let image = |set: &SymbolSet| {
            let holds = self.among(set).iter().any(|(_, context)| context.holds_at_edge());
            let others = Graph::one_of(&set.difference(&all_markers()));
            if holds { others.union(&Graph::epsilon(), budget) } else { Ok(others) }
        };
        let images =
            marked.alphabet().class_sets().iter().map(image).collect::<Result<Vec<_>>>()?;
        regex::whole(&marked.substitute(&images, budget)?, Mode::Text, budget)
    }

    /// An `after` that a letter of the match may precede, or a `before` that one may follow.
    pub fn misplaced(&self, marked: &Graph) -> Option<&Context> {
        if !has_contexts(marked) {
            return None;
        }
        let sets = marked.alphabet().class_sets();
        let contexts: Vec<_> = sets.iter().map(|set| self.among(set)).collect();
        let is_letter: Vec<_> = sets.iter().map(|set| set.bounds[0] <= EDGE).collect();
        let edges = || {
            marked
                .states()
                .flat_map(|state| marked.edges(state).iter().map(move |edge| (state, edge)))
        };
        let steps: Vec<_> = edges()
            .map(|(source, edge)| (source, is_letter[edge.class as usize], edge.target))
            .collect();
        let follows_letter = past_a_letter(marked.state_count(), steps.iter().copied());
        let reversed = steps.iter().map(|&(source, is_letter, target)| (target, is_letter, source));
        let precedes_letter = past_a_letter(marked.state_count(), reversed);
        edges().find_map(|(source, edge)| {
            let mut here = contexts[edge.class as usize].iter().map(|&(_, context)| context);
            here.find(|context| match context.look.side {
                Side::Behind => follows_letter[source as usize],
                Side::Ahead => precedes_letter[edge.target as usize],
            })
        })
    }
}

/// Whether some path to each state takes a step that reads a letter.
fn past_a_letter(count: usize, steps: impl Iterator<Item = (StateId, bool, StateId)>) -> Vec<bool> {
    let (mut silent_steps, mut pending) = (vec![Vec::new(); count], Vec::new());
    for (source, is_letter, target) in steps {
        if is_letter { pending.push(target) } else { silent_steps[source as usize].push(target) }
    }
    let mut is_past = vec![false; count];
    while let Some(state) = pending.pop() {
        is_past[state as usize] = true;
        pending.append(&mut silent_steps[state as usize]);
    }
    is_past
}
