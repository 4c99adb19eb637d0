//! The symbols that stand for contexts, and what can be settled without a text around the match.

use super::context::Context;
use crate::parse::program::Side;
use automata_engine::regex::{self, Mode};
use automata_engine::{Budget, CONTEXTS, Dfa, Result, Symbol, SymbolSet, explore};
use std::collections::BTreeMap;

/// The contexts of one invocation.
#[derive(Clone, Default)]
pub struct Markers(Vec<Context>);

pub(super) fn all_markers() -> SymbolSet {
    SymbolSet::from_ranges([(CONTEXTS.start, CONTEXTS.end - 1)])
}

pub fn has_contexts(dfa: &Dfa) -> bool {
    let reaches_them = dfa.alphabet().span_starts().last().is_some_and(|&end| end > CONTEXTS.start);
    reaches_them && !dfa.symbols().intersection(&all_markers()).is_empty()
}

/// A language with some of its contexts left out.
pub fn without(marked: &Dfa, contexts: &SymbolSet, budget: &mut Budget) -> Result<Dfa> {
    let [marked, left_out] = Dfa::align([marked, &Dfa::one_of(contexts)], budget)?;
    explore(marked.alphabet(), [0], budget, |[state], moves| {
        for edge in marked.edges(state) {
            match left_out.next(0, edge.class) {
                Some(_) => moves.skip([edge.target]),
                None => moves.read(edge.class, [edge.target]),
            }
        }
        marked.accepts(state)
    })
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

    /// Each context as it is written, and its symbols: one with parameters can have several.
    pub fn by_place(&self) -> impl Iterator<Item = (&Context, SymbolSet)> {
        let mut places = BTreeMap::new();
        for (symbol, context) in CONTEXTS.zip(&self.0) {
            places
                .entry(context.place.id)
                .or_insert((context, Vec::new()))
                .1
                .push((symbol, symbol));
        }
        places.into_values().map(|(context, symbols)| (context, SymbolSet::from_ranges(symbols)))
    }

    /// The contexts among some symbols.
    pub(super) fn among(&self, set: &SymbolSet) -> Vec<(Symbol, &Context)> {
        CONTEXTS.zip(&self.0).filter(|&(symbol, _)| set.contains(symbol)).collect()
    }

    /// The words that match as a whole input, free of contexts and of regex assertions.
    pub fn whole(&self, marked: &Dfa, budget: &mut Budget) -> Result<Dfa> {
        if !has_contexts(marked) {
            return regex::whole(marked, Mode::Text, budget);
        }
        let [marked, _] = Dfa::align([marked, &Dfa::one_of(&all_markers())], budget)?;
        let sets = marked.alphabet().class_sets();
        let is_context: Vec<_> = sets.iter().map(|set| CONTEXTS.contains(&set.bounds[0])).collect();
        let holds = |set| self.among(set).iter().any(|(_, context)| context.holds_at_edge());
        let true_classes: Vec<_> = (0..)
            .zip(&sets)
            .filter(|(class, set)| is_context[*class as usize] && holds(set))
            .collect();
        let settled = explore(marked.alphabet(), [0], budget, |[state], moves| {
            for target in true_classes.iter().filter_map(|&(class, _)| marked.next(state, class)) {
                moves.skip([target]);
            }
            let is_read = |class| !is_context[class as usize];
            moves.follow(&marked, state, is_read, |default| [default], |target| [target]);
            marked.accepts(state)
        })?;
        regex::whole(&settled, Mode::Text, budget)
    }

    /// An `after` that a letter of the match may precede, or a `before` that one may follow.
    pub fn misplaced(&self, marked: &Dfa, budget: &mut Budget) -> Result<Option<&Context>> {
        if !has_contexts(marked) {
            return Ok(None);
        }
        let (symbols, letter) = (marked.symbols(), Dfa::neighbour());
        let (contexts, anything) = (self.among(&symbols), Dfa::one_of(&symbols).star(budget)?);
        for side in [Side::Behind, Side::Ahead] {
            let contexts = || contexts.iter().filter(|(_, context)| context.look.side == side);
            let context = Dfa::one_of(&SymbolSet::from_ranges(
                contexts().map(|&(symbol, _)| (symbol, symbol)),
            ));
            let [first, second] =
                if side == Side::Behind { [&letter, &context] } else { [&context, &letter] };
            let faulty = Dfa::concat(&[&anything, first, &anything, second, &anything], budget)?;
            if let Some(mut word) = marked.intersection(&faulty, budget)?.shortest_word() {
                // The innermost is misplaced if any is.
                if side == Side::Behind {
                    word.reverse();
                }
                let found =
                    word.iter().find_map(|symbol| contexts().find(|known| known.0 == *symbol));
                return Ok(found.map(|&(_, context)| context));
            }
        }
        Ok(None)
    }
}
