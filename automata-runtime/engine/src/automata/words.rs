//! The words of a language, one at a time.

use super::dfa::Dfa;
use super::row::StateId;
use super::symbol_set::SymbolSet;
use crate::symbol::Symbol;
use alloc::{collections::BTreeMap, string::String, vec, vec::Vec};

/// The length of a word that does not exist.
const NEVER: usize = usize::MAX;

/// The words of a `Dfa`: shortest first, then by code point.
///
/// ```
/// # use automata_runtime::Dfa;
/// let syllables = Dfa::from_words(["la", "a"]).star()?;
/// assert!(syllables.words().take(4).eq(["", "a", "aa", "la"]));
/// # Ok::<(), automata_runtime::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Words<'a> {
    dfa: &'a Dfa,
    sets: Vec<SymbolSet>,
    shortest: Vec<u32>,
    /// Remembers `next_length`, so that no dead end is walked twice.
    lengths: BTreeMap<(StateId, usize), usize>,
    /// The last word given, as each symbol with the state that read it.
    path: Vec<(StateId, Symbol)>,
    /// The shortest length that has not been started.
    unstarted: usize,
}

impl Dfa {
    /// The words, lazily.
    pub fn words(&self) -> Words<'_> {
        Words {
            dfa: self,
            sets: self.alphabet.class_sets(),
            shortest: self.distances_to_acceptance(),
            lengths: BTreeMap::new(),
            path: Vec::new(),
            unstarted: if self.is_empty() { NEVER } else { 0 },
        }
    }
}

impl Words<'_> {
    fn known_length(&self, state: StateId, at_least: usize) -> Option<usize> {
        let shortest = self.shortest[state as usize] as usize;
        if at_least <= shortest {
            Some(shortest)
        } else {
            self.lengths.get(&(state, at_least)).copied()
        }
    }

    /// The length of the shortest word from `state` that has `at_least` symbols, or [`NEVER`].
    fn next_length(&mut self, state: StateId, at_least: usize) -> usize {
        let mut pending = vec![(state, at_least)];
        while let Some(&(state, at_least)) = pending.last() {
            if self.known_length(state, at_least).is_some() {
                pending.pop();
                continue;
            }
            let (waiting, mut best) = (pending.len(), NEVER);
            for edge in self.dfa.edges(state) {
                match self.known_length(edge.target, at_least - 1) {
                    Some(length) => best = best.min(length.saturating_add(1)),
                    None => pending.push((edge.target, at_least - 1)),
                }
            }
            if pending.len() == waiting {
                self.lengths.insert((state, at_least), best);
            }
        }
        self.known_length(state, at_least).unwrap_or(NEVER)
    }

    /// The first symbol from `floor` on that starts a word of exactly `length` symbols.
    fn first_move(
        &mut self,
        state: StateId,
        floor: Symbol,
        length: usize,
    ) -> Option<(Symbol, StateId)> {
        let mut best: Option<(Symbol, StateId)> = None;
        for edge in self.dfa.edges(state) {
            let range = self.sets[edge.class as usize].ranges().find(|&(_, last)| last >= floor);
            let Some(symbol) = range.map(|(first, _)| first.max(floor)) else { continue };
            if best.is_none_or(|(best, _)| symbol < best)
                && self.next_length(edge.target, length - 1) == length - 1
            {
                best = Some((symbol, edge.target));
            }
        }
        best
    }

    /// Extends the path from `state` to the first word of `length` symbols, if there is one.
    fn complete(&mut self, mut state: StateId, mut floor: Symbol, length: usize) -> Option<String> {
        while self.path.len() < length {
            let (symbol, target) = self.first_move(state, floor, length - self.path.len())?;
            self.path.push((state, symbol));
            (state, floor) = (target, 0);
        }
        self.path.iter().map(|&(_, symbol)| char::from_u32(symbol)).collect()
    }
}

impl Iterator for Words<'_> {
    type Item = String;

    fn next(&mut self) -> Option<String> {
        let length = self.path.len();
        while let Some((state, symbol)) = self.path.pop() {
            if let Some(word) = self.complete(state, symbol + 1, length) {
                return Some(word);
            }
        }
        let length =
            if self.unstarted == NEVER { NEVER } else { self.next_length(0, self.unstarted) };
        self.unstarted = length.saturating_add(1);
        if length == NEVER { None } else { self.complete(0, 0, length) }
    }
}

impl core::iter::FusedIterator for Words<'_> {}
