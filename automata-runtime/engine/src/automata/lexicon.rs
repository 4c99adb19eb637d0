//! The minimal automaton of a word list, built without ever holding its trie.
//!
//! With the words sorted, a state is complete once a word no longer passes through it, and can be
//! merged with its equal at once (Daciuk, Mihov, Watson and Watson). The cost is the sort plus the
//! length of the list, so no limit applies.

use super::alphabet::{Alphabet, NO_CLASS};
use super::draft::Draft;
use super::graph::{ACCEPT, Graph, REJECT};
use super::grouping::{Grouping, gather};
use super::interner::Interner;
use super::row::StateId;
use crate::symbol::Symbol;
use alloc::{vec, vec::Vec};

/// The states along the last word, and the register of finished ones. A state is written as its
/// label and then a symbol and a target for each edge.
struct Builder {
    finished: Interner,
    /// The open states end to end. Each but the last lacks the target of its last edge.
    open: Vec<u32>,
    /// Where each open state starts, and the length in bytes of the prefix that leads to it.
    path: Vec<(usize, usize)>,
}

impl Builder {
    /// Finishes the states beyond the first `shared` bytes, and returns the length of what stays.
    fn close_after(&mut self, shared: usize) -> usize {
        while let &[.., (start, depth)] = self.path.as_slice() {
            if depth <= shared {
                return depth;
            }
            let state = self.finished.intern(&self.open.as_slice()[start..]);
            self.open.truncate(start);
            self.open.push(state);
            self.path.pop();
        }
        0
    }
}

impl Graph {
    /// The language of these words, in any order and with any repeats.
    pub fn from_words(words: Vec<&str>) -> Self {
        let mut builder =
            Builder { finished: Interner::default(), open: vec![REJECT], path: vec![(0, 0)] };
        let mut previous: &[u8] = &[];
        for word in sorted(words) {
            let (bytes, mut shared) = (word.as_bytes(), 0);
            while shared < previous.len()
                && shared < bytes.len()
                && previous[shared] == bytes[shared]
            {
                shared += 1;
            }
            let mut depth = builder.close_after(shared);
            for c in word[depth..].chars() {
                depth += c.len_utf8();
                builder.open.push(c as Symbol);
                builder.path.push((builder.open.len(), depth));
                builder.open.push(REJECT);
            }
            // The last state has no edge yet, so it is only its label.
            builder.open.pop();
            builder.open.push(ACCEPT);
            previous = bytes;
        }
        builder.close_after(0);
        let start = builder.finished.intern(&builder.open);
        draft_of(&builder.finished).indexed().canonical(start)
    }
}

/// Comparisons are slow when unoptimised, so a long list is first sorted by its words' first eight
/// bytes, two at a time. The stable sort then gains from that order, as from any that a list has.
fn sorted(mut words: Vec<&str>) -> Vec<&str> {
    const DIGITS: usize = 1 << 16;
    if words.len() >= DIGITS / 2 {
        let mut order: Vec<_> = (0..words.len() as u32).collect();
        for digits in leading_pairs(&words).iter().rev() {
            order = Grouping::of(&order, &gather(digits, &order), DIGITS).members;
        }
        let shares_start =
            |a: &&str, b: &&str| a.len() >= 8 && b.as_bytes().starts_with(&a.as_bytes()[..8]);
        words = order.iter().map(|&index| words[index as usize]).collect();
        words.chunk_by_mut(shares_start).for_each(<[_]>::sort);
    }
    words.sort();
    words
}

/// The first four pairs of bytes of each word, as numbers, padded with zeros.
fn leading_pairs(words: &[&str]) -> [Vec<u32>; 4] {
    [0, 2, 4, 6].map(|at| {
        let mut pairs = vec![0; words.len()];
        let (out, mut i) = (&mut pairs[..], 0);
        while i < words.len() {
            let bytes = words[i].as_bytes();
            if at < bytes.len() {
                let second = if at + 1 < bytes.len() { bytes[at + 1] } else { 0 };
                out[i] = (bytes[at] as u32) << 8 | second as u32;
            }
            i += 1;
        }
        pairs
    })
}

/// The registered states, with one class for each character.
fn draft_of(states: &Interner) -> Draft {
    let mut draft = Draft::new(Graph::nothing().alphabet, Vec::new());
    let mut seen = Interner::default();
    for id in 0..states.count() as StateId {
        let (state, mut i) = (states.get(id), 1);
        draft.labels.push(state[0]);
        while i < state.len() {
            draft.add_edge(id, seen.intern(&[state[i]]), state[i + 1]);
            i += 2;
        }
    }
    let mut symbols: Vec<_> = (0..seen.count() as u32).map(|id| (seen.get(id)[0], id)).collect();
    symbols.sort_unstable();
    let mut rank = vec![0; symbols.len()];
    let (mut starts, mut classes) = (vec![0], vec![NO_CLASS]);
    for (class, (symbol, id)) in (0..).zip(symbols) {
        rank[id as usize] = class;
        if starts.last() == Some(&symbol) {
            starts.pop();
            classes.pop();
        }
        starts.extend([symbol, symbol + 1]);
        classes.extend([class, NO_CLASS]);
    }
    draft.classes = gather(&rank, &draft.classes);
    draft.alphabet = Alphabet::from_spans(&starts, &classes);
    draft
}
