//! The minimal automaton of a word list, built without ever holding its trie.
//!
//! With the words sorted, a state is complete once a word no longer passes through it, and can be
//! merged with its equal at once (Daciuk, Mihov, Watson and Watson). The cost is the sort plus the
//! length of the list, so no limit applies.

use super::alphabet::{Alphabet, NO_CLASS};
use super::draft::Draft;
use super::graph::{ACCEPT, Graph, REJECT};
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
    pub fn from_words(mut words: Vec<&str>) -> Self {
        // The stable sort gains from the order that most lists already have.
        words.sort();
        let mut builder =
            Builder { finished: Interner::default(), open: vec![REJECT], path: vec![(0, 0)] };
        let mut previous: &[u8] = &[];
        for word in words {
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
    draft.classes = super::grouping::gather(&rank, &draft.classes);
    draft.alphabet = Alphabet::from_spans(&starts, &classes);
    draft
}
