//! `matches` and `stream` of an item whose words are unbuilt, by following all its splits at once.
//!
//! For `(word @ ("in" | "ink" | "kin"))+`, the states after "ink" are those at the end of "ink", and
//! one letter into "kin". That list is the state that a DFA of the words would have had.

use super::ways::Ways;
use crate::Stream;
use crate::search::input::decode;
use crate::search::sealed::Resumes;
use crate::search::transitions::{DEAD, State};
use alloc::{vec, vec::Vec};
use automata_layout::Symbol;
use core::fmt;

/// The splits of a whole input, which have `STATES` states.
#[derive(Clone, Copy)]
pub struct Subsets<'a, const STATES: usize>(pub &'a Ways<'a>);

impl<const STATES: usize> Subsets<'_, STATES> {
    /// Whether a text has a split. A `const` call cannot allocate, so it starts again with more of the
    /// stack if a list outgrows its room.
    pub const fn matches(&self, text: &str) -> bool {
        if let Some(answer) = matches_within::<32>(self.0, text) {
            return answer;
        }
        if let Some(answer) = matches_within::<1024>(self.0, text) {
            return answer;
        }
        matches!(matches_within::<STATES>(self.0, text), Some(true))
    }

    /// Starts a stream.
    pub fn stream(&self) -> Stream<'_, Self, Vec<State>> {
        Stream::new(self)
    }
}

#[inline(never)]
const fn matches_within<const ROOM: usize>(ways: &Ways, text: &str) -> Option<bool> {
    let (mut list, mut spare) = ([DEAD; ROOM], [DEAD; ROOM]);
    list[0] = ways.table.start();
    match read(ways, text, (list[0] != DEAD) as usize, &mut list, &mut spare) {
        Some(states) => Some(accepts(ways, states)),
        None => None,
    }
}

/// The states after a text, given the first `count` of `list`. `None` if the two have too little room.
const fn read<'l>(
    ways: &Ways,
    text: &str,
    mut count: usize,
    mut list: &'l mut [State],
    mut spare: &'l mut [State],
) -> Option<&'l [State]> {
    let mut at = 0;
    loop {
        let Some(closed) = take_tags(ways, list, count) else { return None };
        if at == text.len() || closed == 0 {
            return Some(list.split_at(closed).0);
        }
        let (letter, end) = decode(text, at);
        count = step(ways, list.split_at(closed).0, letter, spare);
        (list, spare, at) = (spare, list, end);
    }
}

/// Writes where each state goes on a letter, and says how many states that makes.
const fn step(ways: &Ways, states: &[State], letter: Symbol, next: &mut [State]) -> usize {
    let (mut count, mut index) = (0, 0);
    while index < states.len() {
        count = add(next, count, ways.table.next(states[index], letter));
        index += 1;
    }
    count
}

/// Adds each state that tags lead to.
const fn take_tags(ways: &Ways, list: &mut [State], mut count: usize) -> Option<usize> {
    let (mut index, mut rank) = (0, 0);
    while index < count {
        let way = ways.way(list[index], rank);
        count = add(list, count, way.target);
        if count > list.len() {
            return None;
        }
        (index, rank) = if way.later == 0 { (index + 1, 0) } else { (index, rank + 1) };
    }
    Some(count)
}

/// The length of a list with one more state, unless that is dead or there already. It is written if
/// there is room.
const fn add(list: &mut [State], count: usize, state: State) -> usize {
    let mut index = 0;
    while index < count && list[index] != state {
        index += 1;
    }
    if index < count || state == DEAD {
        return count;
    }
    if count < list.len() {
        list[count] = state;
    }
    count + 1
}

const fn accepts(ways: &Ways, mut states: &[State]) -> bool {
    while let [state, others @ ..] = states {
        if ways.accepts(*state) {
            return true;
        }
        states = others;
    }
    false
}

fn resume(ways: &Ways, states: &[State], text: &str) -> Vec<State> {
    let mut room = states.len() + 32;
    loop {
        let (mut list, mut spare) = (vec![DEAD; room], vec![DEAD; room]);
        list[..states.len()].copy_from_slice(states);
        match read(ways, text, states.len(), &mut list, &mut spare) {
            Some(states) => return states.into(),
            None => room *= 4,
        }
    }
}

impl<const STATES: usize> Resumes<Vec<State>> for Subsets<'_, STATES> {
    fn __start(this: &Self) -> Vec<State> {
        let start = [this.0.table.start()];
        resume(this.0, &start[..usize::from(start != [DEAD])], "")
    }

    fn __resume(this: &Self, states: &Vec<State>, text: &str) -> Vec<State> {
        resume(this.0, states, text)
    }

    fn __accepts(this: &Self, states: &Vec<State>) -> bool {
        accepts(this.0, states)
    }

    fn __run_end(this: &Self, first: Symbol, last: Symbol) -> Symbol {
        this.0.table.run_end(first, last)
    }
}

impl<const STATES: usize> fmt::Debug for Subsets<'_, STATES> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Subsets").finish_non_exhaustive()
    }
}
