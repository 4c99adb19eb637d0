//! Reads backwards to where a match may start: from a factor, or from the end of the text.

use crate::search::input::Text;
use crate::search::transitions::{DEAD, Transitions};
use automata_layout::table::Table;

/// A DFA that does so.
pub trait Reverse: Transitions {
    /// The first place from `from` on at which it accepts, as it reads back from the symbol at `last`.
    /// If there is none, the end of that symbol.
    fn first_start(self, text: impl Text, from: usize, last: usize) -> usize {
        search_back(self, text, from, last)
    }

    /// The same, as it reads back from the end.
    fn suffix_start(self, text: impl Text, from: usize) -> Option<usize> {
        longest_suffix(self, text, from)
    }
}

/// Nearly all have the narrow layout.
impl Reverse for &Table<'_> {
    #[inline(always)]
    fn first_start(self, text: impl Text, from: usize, last: usize) -> usize {
        match self {
            Table::Narrow(dfa) => search_back(dfa, text, from, last),
            _ => search_back(self, text, from, last),
        }
    }

    #[inline(always)]
    fn suffix_start(self, text: impl Text, from: usize) -> Option<usize> {
        match self {
            Table::Narrow(dfa) => longest_suffix(dfa, text, from),
            _ => longest_suffix_in_any_layout(self, text, from),
        }
    }
}

#[inline(never)]
fn search_back(reverse: impl Transitions, text: impl Text, from: usize, last: usize) -> usize {
    let (symbol, after) = text.read(last);
    let mut state = reverse.next_state(reverse.start_state(), symbol);
    let (mut at, mut first) = (last, if reverse.is_final(state) { last } else { after });
    while at > from && state != DEAD {
        let (symbol, before) = text.read_before(at);
        (state, at) = (reverse.next_state(state, symbol), before);
        if reverse.is_final(state) {
            first = at;
        }
    }
    first
}

#[inline(always)]
fn longest_suffix(reverse: impl Transitions, text: impl Text, from: usize) -> Option<usize> {
    let (mut at, mut state, mut first) = (text.end(), reverse.start_state(), None);
    while state != DEAD {
        if reverse.is_final(state) {
            first = Some(at);
        }
        if at <= from {
            break;
        }
        let (symbol, before) = text.read_before(at);
        (state, at) = (reverse.next_state(state, symbol), before);
    }
    first
}

#[inline(never)]
fn longest_suffix_in_any_layout(table: &Table, text: impl Text, from: usize) -> Option<usize> {
    longest_suffix(table, text, from)
}
