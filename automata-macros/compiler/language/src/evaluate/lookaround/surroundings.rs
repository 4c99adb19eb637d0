//! What one item asks of one side of its matches: the classes, and which contexts hold in each.
//!
//! `after(V)` and `not_after(V)` share one condition. A `\b` in the item adds a condition for each
//! kind of neighbour that it tells apart, so that the class answers for the assertion too.

use super::assertions::neighbour_kinds;
use super::classes::Classes;
use super::context::beginning_with;
use super::markers::Markers;
use crate::parse::program::Side;
use automata_engine::{Budget, Dfa, EDGE, Limits, Result, Symbol, SymbolSet};

/// The class of a side that no context has asked about yet, or that none will ask about again.
pub(super) const UNASKED: Symbol = Symbol::MAX;

/// The class numbers are read as characters, so they have to stay below the surrogates.
const MAX_CLASSES: usize = 0xD800;

pub struct Surroundings {
    pub classes: Classes,
    /// Each context's symbol, its condition and whether it is negated.
    contexts: Vec<(Symbol, usize, bool)>,
    /// For the sake of regex assertions, a neighbour of the kind that each class has.
    pub(super) neighbours: Vec<Symbol>,
}

impl Surroundings {
    pub(super) fn new(
        side: Side,
        markers: &Markers,
        marked: &Dfa,
        budget: &mut Budget,
    ) -> Result<Self> {
        let kinds = if marked.has_assertions() { neighbour_kinds(marked)? } else { Vec::new() };
        let of_kind = |kind: &SymbolSet| beginning_with(&Dfa::one_of(kind), budget);
        let mut conditions = kinds.iter().map(of_kind).collect::<Result<Vec<_>>>()?;
        let mut contexts = Vec::new();
        for (symbol, context) in markers.among(&marked.symbols()) {
            if context.look.side == side {
                let known = conditions.iter().position(|known| *known == context.neighbourhoods);
                contexts.push((symbol, known.unwrap_or(conditions.len()), context.look.is_negated));
                conditions.extend(known.is_none().then(|| context.neighbourhoods.clone()));
            }
        }
        let classes = Classes::new(conditions, budget)?;
        Budget::new(Limits::new().max_states(MAX_CLASSES)).allow_states(classes.count())?;
        let neighbour = |class| {
            let kind = (0..kinds.len()).find(|&kind| classes.meets(class, kind));
            kind.map_or(EDGE, |kind| kinds[kind].bounds[0])
        };
        let neighbours = (0..classes.count() as Symbol).map(neighbour).collect();
        Ok(Self { classes, contexts, neighbours })
    }

    /// The classes that the side may be of, given what is known.
    pub(super) fn possible(&self, class: Symbol) -> std::ops::Range<Symbol> {
        if class == UNASKED { 0..self.classes.count() as Symbol } else { class..class + 1 }
    }

    /// For each class, whether some context among these symbols holds.
    pub(super) fn truth(&self, set: &SymbolSet) -> Vec<bool> {
        let asked: Vec<_> =
            self.contexts.iter().filter(|context| set.contains(context.0)).collect();
        let holds = |class| {
            asked.iter().any(|&&(_, condition, is_negated)| {
                self.classes.meets(class, condition) != is_negated
            })
        };
        self.possible(UNASKED).map(holds).collect()
    }

    pub(super) fn any_class(&self) -> Dfa {
        Dfa::one_of(&SymbolSet::from_ranges([(0, self.classes.count() as Symbol - 1)]))
    }
}
