//! Characters in a byte pattern.

use crate::automata::{Keyed, Nfa, StateId, SymbolSet};
use alloc::vec::Vec;
use regex_syntax::utf8::{Utf8Sequence, Utf8Sequences};

/// The ranges of bytes that spell the characters of a set, in order.
pub(super) fn sequences(chars: &SymbolSet) -> Vec<Utf8Sequence> {
    chars
        .char_ranges()
        .into_iter()
        .flat_map(|(first, last)| Utf8Sequences::new(first, last))
        .collect()
}

/// Connects two states by the UTF-8 bytes of any character of a set. The sequences share their
/// beginnings and their endings, which keeps the subsets few.
pub(super) fn add_utf8(nfa: &mut Nfa, source: StateId, chars: &SymbolSet, target: StateId) {
    let mut trie = Trie { nfa, target, states: Keyed::default() };
    trie.arcs(&sequences(chars), 0).chunks(2).for_each(|arc| nfa.arc(source, arc[0], arc[1]));
}

struct Trie<'a> {
    nfa: &'a mut Nfa,
    target: StateId,
    /// The state that has some arcs.
    states: Keyed<StateId>,
}

impl Trie<'_> {
    /// The set and the target of each arc in turn, for sequences that agree on their first bytes.
    fn arcs(&mut self, sequences: &[Utf8Sequence], depth: usize) -> Vec<u32> {
        let mut arcs = Vec::new();
        for group in sequences.chunk_by(|a, b| a.as_slice()[depth] == b.as_slice()[depth]) {
            let bytes = group[0].as_slice()[depth];
            let set = self.nfa.sets.intern(&[bytes.start.into(), u32::from(bytes.end) + 1]);
            let is_last = depth + 1 == group[0].len();
            let next = if is_last { self.target } else { self.state(group, depth + 1) };
            arcs.extend_from_slice(&[set, next]);
        }
        arcs
    }

    fn state(&mut self, sequences: &[Utf8Sequence], depth: usize) -> StateId {
        let arcs = self.arcs(sequences, depth);
        *self.states.entry(&arcs, || {
            let state = self.nfa.add_state();
            arcs.chunks(2).for_each(|arc| self.nfa.arc(state, arc[0], arc[1]));
            state
        })
    }
}
