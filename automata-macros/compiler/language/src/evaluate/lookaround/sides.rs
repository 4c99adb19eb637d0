//! Puts the number of a class before and after each match, in place of its contexts.
//!
//! Take `after("a") "b" before("c")`. A walk over its marked DFA first reads any class behind, and
//! passes the `after` only if that class ends in `a`. It then reads the `b`. At the `before` it
//! picks a class ahead that begins with `c`, and has to read that class last. A side that no
//! context has asked about may be of any class.

use super::assertions::with_neighbours;
use super::markers::{Markers, all_markers, has_contexts};
use super::surroundings::{Surroundings, UNASKED};
use crate::parse::program::Side;
use automata_engine::{
    Budget, ClassId, Dfa, EDGE, Moves, Result, StateId, Symbol, SymbolSet, explore,
};

/// The classes behind and ahead of one item's matches.
pub struct Sides {
    pub behind: Surroundings,
    pub ahead: Surroundings,
}

impl Sides {
    pub fn new(markers: &Markers, marked: &Dfa, budget: &mut Budget) -> Result<Self> {
        Ok(Self {
            behind: Surroundings::new(Side::Behind, markers, marked, budget)?,
            ahead: Surroundings::new(Side::Ahead, markers, marked, budget)?,
        })
    }

    /// The form in a text of the item's language, of one of its variants, or of its splits.
    pub fn in_text(&self, marked: &Dfa, budget: &mut Budget) -> Result<Dfa> {
        if marked.has_assertions() {
            Walk::new(self, &with_neighbours(marked, budget)?, true, budget)?.finish(budget)
        } else if has_contexts(marked) {
            Walk::new(self, marked, false, budget)?.finish(budget)
        } else {
            Dfa::concat(&[&self.behind.any_class(), marked, &self.ahead.any_class()], budget)
        }
    }
}

// A state of the walk is `[task, marked state, class behind, class ahead]`. The tasks are to read
// the class behind; to pass contexts and tags or read the class ahead; to read a letter; to end.
const OPENS: u32 = 0;
const ASKS: u32 = 1;
const READS: u32 = 2;
const ENDS: u32 = 3;

/// Symbols that read nothing and that the marked automaton treats alike.
enum Unread {
    Tags,
    /// For each class of the two sides, whether one of the contexts holds.
    Contexts {
        behind: Vec<bool>,
        ahead: Vec<bool>,
    },
}

/// Runs a marked automaton together with the classes that it has asked about.
struct Walk<'a> {
    sides: &'a Sides,
    marked: Dfa,
    /// Whether `marked` reads the neighbours of a match, for regex assertions.
    reads_neighbours: bool,
    unread: Vec<(ClassId, Unread)>,
}

impl<'a> Walk<'a> {
    fn new(
        sides: &'a Sides,
        marked: &Dfa,
        reads_neighbours: bool,
        budget: &mut Budget,
    ) -> Result<Self> {
        // Aligning with these keeps letters, contexts and the number of each class apart.
        let count = sides.behind.classes.count().max(sides.ahead.classes.count()) as Symbol;
        let numbers = (0..count).map(|number| Dfa::symbol(number).numbered(number + 1));
        let numbers = Dfa::union_all(numbers.collect(), budget)?;
        let (letters, contexts) = (Dfa::neighbour(), Dfa::one_of(&all_markers()));
        let [marked, ..] = Dfa::align([marked, &numbers, &letters, &contexts], budget)?;
        let effect = |set: &SymbolSet| match all_markers().contains(set.bounds[0]) {
            true => {
                Unread::Contexts { behind: sides.behind.truth(set), ahead: sides.ahead.truth(set) }
            }
            false => Unread::Tags,
        };
        let sets = (0..).zip(marked.alphabet().class_sets());
        let unread =
            sets.filter(|(_, set)| set.bounds[0] > EDGE).map(|(class, set)| (class, effect(&set)));
        Ok(Self { sides, unread: unread.collect(), marked, reads_neighbours })
    }

    fn finish(&self, budget: &mut Budget) -> Result<Dfa> {
        let start = [OPENS, 0, 0, 0];
        explore(self.marked.alphabet(), start, budget, |[task, state, behind, ahead], moves| {
            match task {
                OPENS => self.open(moves),
                ASKS => {
                    self.ask(state, behind, ahead, moves);
                    self.close(state, ahead, moves);
                }
                READS => self.read(state, moves),
                _ => {}
            }
            task == ENDS
        })
    }

    /// Where `marked` goes on the neighbour that a class stands for.
    fn past_side(&self, state: StateId, side: &Surroundings, class: Symbol) -> Option<StateId> {
        let neighbour = side.neighbours[class as usize];
        if self.reads_neighbours { self.marked.step(state, neighbour) } else { Some(state) }
    }

    fn open(&self, moves: &mut Moves<4>) {
        for class in self.sides.behind.possible(UNASKED) {
            if let Some(first) = self.past_side(0, &self.sides.behind, class) {
                moves.read(self.marked.alphabet().class_of(class), [ASKS, first, class, UNASKED]);
            }
        }
    }

    fn ask(&self, state: StateId, behind: Symbol, ahead: Symbol, moves: &mut Moves<4>) {
        for (class, unread) in &self.unread {
            let Some(target) = self.marked.next(state, *class) else { continue };
            let Unread::Contexts { behind: holds_behind, ahead: holds_ahead } = unread else {
                moves.read(*class, [ASKS, target, behind, ahead]);
                continue;
            };
            if holds_behind.get(behind as usize) == Some(&true) {
                moves.skip([ASKS, target, behind, ahead]);
            }
            for ahead in self.sides.ahead.possible(ahead).filter(|&it| holds_ahead[it as usize]) {
                moves.skip([ASKS, target, behind, ahead]);
            }
        }
        // No letter follows a `before`.
        if ahead == UNASKED {
            moves.skip([READS, state, UNASKED, UNASKED]);
        }
    }

    /// No `after` follows a letter, so the class behind is forgotten.
    fn read(&self, state: StateId, moves: &mut Moves<4>) {
        // Classes are in the order of their symbols, so the unread ones come last.
        let first_unread = self.unread.first().map_or(ClassId::MAX, |unread| unread.0);
        let tuple = |task| move |state| [task, state, UNASKED, UNASKED];
        moves.follow(&self.marked, state, |class| class < first_unread, tuple(READS), tuple(ASKS));
    }

    fn close(&self, state: StateId, ahead: Symbol, moves: &mut Moves<4>) {
        for class in self.sides.ahead.possible(ahead) {
            let last = self.past_side(state, &self.sides.ahead, class);
            if last.is_some_and(|last| self.marked.accepts(last)) {
                moves.read(self.marked.alphabet().class_of(class), [ENDS, 0, 0, 0]);
            }
        }
    }
}
