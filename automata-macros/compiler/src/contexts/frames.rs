//! Puts the number of a class before and after each match, in place of its contexts.

use super::classes::Classes;
use super::context::beginning_with;
use super::markers::{Markers, all_markers, has_contexts};
use crate::parse::program::Side;
use automata_engine::regex::{in_context, neighbour_kinds};
use automata_engine::{
    Budget, EDGE, Graph, Interner, Net, Result, STEPS_PER_EDGE, StateId, Symbol, SymbolSet,
};

/// The class of a side that no context has asked about yet, or that none will ask about again.
const UNASKED: Symbol = Symbol::MAX;

/// The class numbers are read as characters, so they have to stay below the surrogates.
const MAX_CLASSES: usize = 0xD800;

/// What one item asks of one side of its matches.
pub struct Surroundings {
    pub classes: Classes,
    /// Each context's symbol, its condition and whether it is negated.
    contexts: Vec<(Symbol, usize, bool)>,
    /// For the sake of regex assertions, a neighbour of the kind that each class has.
    neighbours: Vec<Symbol>,
}

impl Surroundings {
    fn new(side: Side, markers: &Markers, marked: &Graph, budget: &mut Budget) -> Result<Self> {
        let kinds =
            if marked.has_assertions() { neighbour_kinds(marked, budget)? } else { Vec::new() };
        let of_kind = |kind: &SymbolSet| beginning_with(&Graph::one_of(kind), budget);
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
        Budget::trial(MAX_CLASSES, 0).allow_states(classes.count())?;
        let neighbour = |class| {
            let kind = (0..kinds.len()).find(|&kind| classes.meets(class, kind));
            kind.map_or(EDGE, |kind| kinds[kind].bounds[0])
        };
        let neighbours = (0..classes.count() as Symbol).map(neighbour).collect();
        Ok(Self { classes, contexts, neighbours })
    }

    /// The classes that the side may be of, given what is known.
    fn possible(&self, class: Symbol) -> std::ops::Range<Symbol> {
        if class == UNASKED { 0..self.classes.count() as Symbol } else { class..class + 1 }
    }

    /// For each class, whether some context among these symbols holds.
    fn truth(&self, set: &SymbolSet) -> Vec<bool> {
        let asked: Vec<_> =
            self.contexts.iter().filter(|context| set.contains(context.0)).collect();
        let holds = |class| {
            asked.iter().any(|&&(_, condition, is_negated)| {
                self.classes.meets(class, condition) != is_negated
            })
        };
        if asked.is_empty() { Vec::new() } else { self.possible(UNASKED).map(holds).collect() }
    }

    fn any_class(&self) -> Graph {
        Graph::one_of(&SymbolSet::from_ranges([(0, self.classes.count() as Symbol - 1)]))
    }
}

/// The classes of one item.
pub struct Frames {
    pub behind: Surroundings,
    pub ahead: Surroundings,
}

impl Frames {
    pub fn new(markers: &Markers, marked: &Graph, budget: &mut Budget) -> Result<Self> {
        Ok(Self {
            behind: Surroundings::new(Side::Behind, markers, marked, budget)?,
            ahead: Surroundings::new(Side::Ahead, markers, marked, budget)?,
        })
    }

    /// The framed form of the item's language, of one of its variants, or of its splits.
    pub fn frame(&self, marked: &Graph, budget: &mut Budget) -> Result<Graph> {
        if marked.has_assertions() {
            Walk::new(self, &in_context(marked, budget)?, true).finish(budget)
        } else if has_contexts(marked) {
            Walk::new(self, marked, false).finish(budget)
        } else {
            Graph::concat(&[&self.behind.any_class(), marked, &self.ahead.any_class()], budget)
        }
    }
}

/// What the symbols of one class of a marked automaton do.
struct Effect {
    letters: Option<u32>,
    brackets: Option<u32>,
    /// For each class of that side, whether one of its contexts holds.
    behind: Vec<bool>,
    ahead: Vec<bool>,
}

/// Runs a marked automaton together with the classes that it has asked about.
struct Walk<'a> {
    frames: &'a Frames,
    marked: &'a Graph,
    /// Whether `marked` reads the neighbours of a match, for regex assertions.
    reads_neighbours: bool,
    net: Net,
    /// The state of `marked` and the two classes, for each state of `net` after its two ends.
    tuples: Interner,
}

impl<'a> Walk<'a> {
    fn new(frames: &'a Frames, marked: &'a Graph, reads_neighbours: bool) -> Self {
        Self {
            frames,
            marked,
            reads_neighbours,
            net: Net::with_ends(),
            tuples: Interner::default(),
        }
    }

    fn finish(mut self, budget: &mut Budget) -> Result<Graph> {
        let sets = self.marked.alphabet().class_sets();
        let effects: Vec<_> = sets.iter().map(|set| self.effect(set)).collect();
        self.add_starts();
        let mut done = 0;
        while (done as usize) < self.tuples.count() {
            let before = self.net.arc_targets.len() + self.net.epsilon_targets.len();
            self.add_moves(done, &effects);
            let added = self.net.arc_targets.len() + self.net.epsilon_targets.len() - before;
            budget.spend((1 + added) * STEPS_PER_EDGE)?;
            budget.allow_net_states(self.tuples.count())?;
            done += 1;
        }
        self.net.to_graph(budget)
    }

    fn effect(&mut self, set: &SymbolSet) -> Effect {
        let letters = set.intersection(&SymbolSet::from_ranges([(0, EDGE)]));
        let brackets = set.difference(&letters).difference(&all_markers());
        let [letters, brackets] =
            [letters, brackets].map(|set| (!set.is_empty()).then(|| self.net.set(&set)));
        Effect {
            letters,
            brackets,
            behind: self.frames.behind.truth(set),
            ahead: self.frames.ahead.truth(set),
        }
    }

    fn state(&mut self, tuple: [u32; 3]) -> StateId {
        let state = self.tuples.intern(&tuple) + 2;
        if state as usize == self.net.labels.len() {
            self.net.add_state();
        }
        state
    }

    /// Where `marked` goes on the neighbour that a class stands for.
    fn past_neighbour(
        &self,
        state: StateId,
        side: &Surroundings,
        class: Symbol,
    ) -> Option<StateId> {
        if !self.reads_neighbours {
            return Some(state);
        }
        self.marked.next(state, self.marked.alphabet().class_of(side.neighbours[class as usize]))
    }

    fn add_starts(&mut self) {
        let behind = &self.frames.behind;
        for class in behind.possible(UNASKED) {
            if let Some(first) = self.past_neighbour(0, behind, class) {
                let target = self.state([first, class, UNASKED]);
                self.net.path(0, [class].into_iter(), target);
            }
        }
    }

    fn add_moves(&mut self, id: u32, effects: &[Effect]) {
        let (source, tuple) = (id + 2, self.tuples.get(id));
        let (state, behind, ahead) = (tuple[0], tuple[1], tuple[2]);
        for edge in self.marked.edges(state) {
            let effect = &effects[edge.class as usize];
            // No letter precedes an `after` or follows a `before`.
            let letters = effect.letters.filter(|_| ahead == UNASKED).map(|set| (set, UNASKED));
            for (set, behind) in letters.into_iter().chain(effect.brackets.map(|set| (set, behind)))
            {
                let target = self.state([edge.target, behind, ahead]);
                self.net.arc(source, set, target);
            }
            if effect.behind.get(behind as usize) == Some(&true) {
                self.skip(source, [edge.target, behind, ahead]);
            }
            let possible = self.frames.ahead.possible(ahead).take(effect.ahead.len());
            for class in possible.filter(|&class| effect.ahead[class as usize]) {
                self.skip(source, [edge.target, behind, class]);
            }
        }
        for class in self.frames.ahead.possible(ahead) {
            let last = self.past_neighbour(state, &self.frames.ahead, class);
            if last.is_some_and(|last| self.marked.accepts(last)) {
                self.net.path(source, [class].into_iter(), 1);
            }
        }
    }

    fn skip(&mut self, source: StateId, tuple: [u32; 3]) {
        let target = self.state(tuple);
        self.net.epsilon(source, target);
    }
}
