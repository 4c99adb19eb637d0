//! A function on texts, as two DFAs that read in opposite directions (Schützenberger, 1961).
//!
//! For `"y" -> "i" if C _ "ed"` on "tryed", the backward DFA has read "ed" when it comes to the `y`, and
//! picks a *column* there that says "write `i` after a consonant". The forward DFA has read "tr", and so
//! takes that column's step for after a consonant.
//!
//! An [`EDGE`] stands before the first letter. It gives a rule a place to write in the empty text.

use crate::{Alphabet, ClassId, EDGE, Interner, StateId, Symbol};
use alloc::{string::String, vec::Vec};

/// In an output, the letter that is read. No output has it twice.
pub const COPY: Symbol = Symbol::MAX;

/// A move of either DFA. Both start in state 0.
#[derive(Clone, Copy, PartialEq)]
pub struct Step {
    pub target: StateId,
    /// The number of a column on the way back, and of an output on the way forwards.
    pub gives: u32,
}

impl Step {
    /// Where no text brings a forward state and a column together.
    pub const NEVER: Self = Self { target: StateId::MAX, gives: u32::MAX };
}

#[derive(Clone)]
pub struct Bimachine {
    /// Every character has a class, and [`EDGE`] has one too.
    pub alphabet: Alphabet,
    /// For each backward state in turn, its step on each class.
    pub backward: Vec<Step>,
    /// For each column in turn, the step of each forward state.
    pub forward: Vec<Step>,
    /// How many forward states there are.
    pub height: usize,
    /// The first is [`COPY`] alone.
    pub outputs: Interner,
}

/// With only that one.
pub(super) fn new_outputs() -> Interner {
    let mut outputs = Interner::default();
    outputs.intern(&[COPY]);
    outputs
}

impl Bimachine {
    pub fn step_back(&self, state: StateId, class: ClassId) -> Step {
        self.backward.as_slice()[state as usize * self.alphabet.class_count() + class as usize]
    }

    pub fn step_on(&self, state: StateId, column: u32) -> Step {
        self.forward.as_slice()[column as usize * self.height + state as usize]
    }

    pub fn cell_count(&self) -> usize {
        self.backward.len() + self.forward.len()
    }

    /// What it makes of a text. Generated code runs the same tables in the runtime.
    pub fn apply(&self, text: &str) -> String {
        let symbols = Vec::from_iter([EDGE].into_iter().chain(text.chars().map(Symbol::from)));
        let (mut state, mut columns) = (0, Vec::new());
        for &symbol in symbols.iter().rev() {
            let step = self.step_back(state, self.alphabet.class_of(symbol));
            state = step.target;
            columns.push(step.gives);
        }
        let (mut state, mut result) = (0, String::new());
        for (&symbol, &column) in symbols.iter().zip(columns.iter().rev()) {
            let step = self.step_on(state, column);
            state = step.target;
            let output = self.outputs.get(step.gives).iter();
            result.extend(
                output.filter_map(|&it| char::from_u32(if it == COPY { symbol } else { it })),
            );
        }
        result
    }
}

/// The first symbol of each class.
pub(super) fn samples(alphabet: &Alphabet) -> Vec<Symbol> {
    alphabet.class_sets().iter().map(|set| set.bounds[0]).collect()
}
