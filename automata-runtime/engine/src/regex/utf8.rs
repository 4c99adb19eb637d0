//! Characters in a byte pattern.

use crate::automata::{Keyed, Nfa, StateId, SymbolSet};
use regex_syntax::utf8::Utf8Sequences;

/// Connects two states by the UTF-8 bytes of any character of a set.
pub(super) fn add_utf8(nfa: &mut Nfa, source: StateId, chars: &SymbolSet, target: StateId) {
    // Sequences share their endings, which keeps the subsets few.
    let mut endings = Keyed::default();
    for (first, last) in chars.char_ranges() {
        for sequence in Utf8Sequences::new(first, last) {
            let mut next = target;
            for (index, bytes) in sequence.as_slice().iter().enumerate().rev() {
                let set = nfa.sets.intern(&[bytes.start.into(), u32::from(bytes.end) + 1]);
                if index == 0 {
                    nfa.arc(source, set, next);
                    break;
                }
                next = *endings.entry(&[set, next], || {
                    let state = nfa.add_state();
                    nfa.arc(state, set, next);
                    state
                });
            }
        }
    }
}
