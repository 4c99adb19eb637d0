//! Runs automata over stretches of a word. Positions count symbols from the start of the word.

use automata_engine::{Dfa, StateId, Symbol};
use std::ops::Range;

/// A stretch of the word.
pub type Span = Range<usize>;

/// A set of positions, as one flag for each.
pub type Positions = Vec<bool>;

/// The set of one position in a word.
pub fn only(position: usize, word: &[Symbol]) -> Positions {
    let mut positions = vec![false; word.len() + 1];
    positions[position] = true;
    positions
}

/// How many symbols of a word an automaton can read, and its state then.
pub fn read(dfa: &Dfa, word: &[Symbol]) -> (usize, StateId) {
    let mut state = 0;
    for (at, &symbol) in word.iter().enumerate() {
        let Some(next) = dfa.step(state, symbol) else { return (at, state) };
        state = next;
    }
    (word.len(), state)
}

/// Where the matches from `start` end, in order.
pub fn ends(dfa: &Dfa, word: &[Symbol], start: usize) -> Vec<usize> {
    let (mut ends, mut at, mut current) = (Vec::new(), start, Some(0));
    while let Some(state) = current {
        if dfa.accepts(state) {
            ends.push(at);
        }
        current = word.get(at).and_then(|&symbol| dfa.step(state, symbol));
        at += 1;
    }
    ends
}

/// Whether a walk takes one match or any number of them.
#[derive(Clone, Copy, PartialEq)]
pub enum Times {
    Once,
    Any,
}

/// Where matches lead from `starts`.
pub fn after(dfa: &Dfa, word: &[Symbol], starts: &Positions, times: Times) -> Positions {
    let mut reached = if times == Times::Any { starts.clone() } else { vec![false; starts.len()] };
    for start in 0..starts.len() {
        if starts[start] || (times == Times::Any && reached[start]) {
            for end in ends(dfa, word, start) {
                reached[end] = true;
            }
        }
    }
    reached
}

/// From where matches lead to `goals`.
pub fn before(dfa: &Dfa, word: &[Symbol], goals: &Positions, times: Times) -> Positions {
    let mut leads = if times == Times::Any { goals.clone() } else { vec![false; goals.len()] };
    for start in (0..goals.len()).rev() {
        for end in ends(dfa, word, start) {
            leads[start] |= goals[end] || (times == Times::Any && leads[end]);
        }
    }
    leads
}

/// For each element of a sequence, from where the elements after it lead to the end of the word.
pub fn goals_of(elements: &[&Dfa], word: &[Symbol]) -> Vec<Positions> {
    let mut goals = vec![only(word.len(), word); elements.len()];
    for index in (1..elements.len()).rev() {
        goals[index - 1] = before(elements[index], word, &goals[index], Times::Once);
    }
    goals
}
