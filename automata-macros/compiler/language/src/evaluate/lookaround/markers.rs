//! The symbols that stand for contexts, and what can be settled without a text around the match.

use super::assertions;
use super::context::Context;
use crate::parse::program::Side;
use automata_engine::{Budget, CONTEXTS, ClassId, Dfa, EDGE, Result, Symbol, SymbolSet, explore};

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

/// A language with some of its contexts left out, as if they always held.
pub fn without(marked: &Dfa, contexts: &SymbolSet, budget: &mut Budget) -> Result<Dfa> {
    erase(marked, contexts, &|_| true, budget)
}

/// Takes some symbols out of an automaton. An edge on one of them reads nothing if its class
/// `holds`, and is dropped otherwise. Defaults stay defaults, so a word list stays cheap.
fn erase(
    dfa: &Dfa,
    symbols: &SymbolSet,
    holds: &dyn Fn(&SymbolSet) -> bool,
    budget: &mut Budget,
) -> Result<Dfa> {
    let [dfa, _] = Dfa::align([dfa, &Dfa::one_of(symbols)], budget)?;
    let sets = dfa.alphabet().class_sets();
    let is_erased: Vec<_> = sets.iter().map(|set| symbols.contains(set.bounds[0])).collect();
    let skipped: Vec<_> = (0..sets.len()).filter(|&at| is_erased[at] && holds(&sets[at])).collect();
    explore(dfa.alphabet(), [0], budget, |[state], moves| {
        for target in skipped.iter().filter_map(|&class| dfa.next(state, class as ClassId)) {
            moves.skip([target]);
        }
        let is_read = |class| !is_erased[class as usize];
        moves.follow(&dfa, state, is_read, |default| [default], |target| [target]);
        dfa.accepts(state)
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
    pub fn by_place(&self) -> Vec<(&Context, SymbolSet)> {
        let mut places: Vec<(&Context, SymbolSet)> = Vec::new();
        for (symbol, context) in CONTEXTS.zip(&self.0) {
            match places.binary_search_by_key(&context.place.id, |known| known.0.place.id) {
                Ok(at) => places[at].1 = places[at].1.union(&SymbolSet::single(symbol)),
                Err(at) => places.insert(at, (context, SymbolSet::single(symbol))),
            }
        }
        places
    }

    /// The context that a symbol stands for, if it is one.
    pub(super) fn get(&self, symbol: Symbol) -> Option<&Context> {
        self.0.get(symbol.checked_sub(CONTEXTS.start)? as usize)
    }

    /// The contexts among some symbols.
    pub(super) fn among(&self, set: &SymbolSet) -> Vec<(Symbol, &Context)> {
        CONTEXTS.zip(&self.0).filter(|&(symbol, _)| set.contains(symbol)).collect()
    }

    /// The words that match as a whole input, free of contexts and of regex assertions. Of
    /// `not_after("a") "b" | after("a") "c"`, that leaves "b".
    pub fn whole(&self, marked: &Dfa, budget: &mut Budget) -> Result<Dfa> {
        if !has_contexts(marked) {
            return assertions::whole(marked, budget);
        }
        let holds = |set: &_| self.among(set).iter().any(|(_, context)| context.holds(&[EDGE]));
        assertions::whole(&erase(marked, &all_markers(), &holds, budget)?, budget)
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
            let ranges = contexts().map(|&(symbol, _)| (symbol, symbol));
            let context = Dfa::one_of(&SymbolSet::from_ranges(ranges));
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
