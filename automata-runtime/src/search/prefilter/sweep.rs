//! Finds one match after another in a single pass, where a prefilter would stop too often.
//!
//! An attempt costs a mispredicted branch or two, however short it is. A *sweep* runs a DFA that makes all
//! attempts at once, and only stores its states. Those tell where the text is *cut*, as no attempt goes on
//! across that place, and which cuts end a match. For `\w+` in "to  be", there are cuts before `t`, each space,
//! `b` and the end. The second and the last end a match, which starts at the cut before.
//!
//! Where a match does not reach from cut to cut, the DFA dies, and attempts take over for a while.

use super::bitmaps::{bits, symbol_starts};
use super::hits::GROUP;
use crate::search::input::{Input, rare_char, short_letter, triple};
use crate::search::transitions::{DEAD, State, Transitions};
use automata_layout::{EDGE, table::Table};
use core::ops::Range;

/// An attempt takes as long as a sweep over so many bytes.
const ATTEMPT: usize = 16;

/// A sweep begins once attempts have taken longer than it would have by so many bytes.
const PATIENCE: usize = 128;

/// The most bytes that it goes on for after matches have become rare.
const MAX_CREDIT: usize = 1024;

/// Until there is a match, the first window is short, since a search may need only one.
const FIRST_WINDOW: usize = 24;

/// A window, and the rest of a letter that starts in its last byte.
const BLOCK: usize = GROUP + 3;

/// The DFA of a sweep. It first reads the symbol before the place where that begins.
pub struct Sweep<'a> {
    /// It has shift rows or narrow cells. It is in a final state after a symbol that has a cut before it.
    pub table: Table<'a>,
    /// From this state on, that cut ends a match.
    pub first_end: u8,
    /// With shift rows, a bit for each state in which a match ends with the last symbol, whatever follows.
    pub accepting: u64,
    /// An attempt that fails, and one that matches, counts as if it were so many bytes further on. With none, the
    /// prefilter gets a fair trial.
    pub head_starts: [usize; 2],
}

/// What a sweep has found in a window of text, and where it stands.
#[derive(Clone, Debug)]
pub struct Swept {
    /// A bit for each match that is left, at its end.
    ends: u64,
    cuts: u64,
    /// Where the window starts, and the last cut before that.
    base: usize,
    cut_before: usize,
    /// How far it has read. No later sweep begins before that, which keeps the search linear.
    at: usize,
    /// `DEAD` unless it goes on from there.
    state: State,
    /// How far it could have read in the time that the attempts and the matches so far would take.
    paid: usize,
}

impl Swept {
    #[inline]
    pub(crate) const fn new() -> Self {
        Self { ends: 0, cuts: 0, base: 0, cut_before: 0, at: 0, state: DEAD, paid: 0 }
    }

    /// The next match in the window.
    #[inline(always)]
    pub(crate) fn pop(&mut self) -> Option<Range<usize>> {
        let later = self.ends & self.ends.checked_sub(1)?;
        let found = self.last_cut(self.cuts & (self.ends - 1) & !later)
            ..self.base + self.ends.trailing_zeros() as usize;
        self.ends = later;
        Some(found)
    }

    /// Whether it has matches left, or would go on to find more.
    #[cfg(feature = "macros")]
    pub(crate) fn is_under_way(&self) -> bool {
        self.ends != 0 || self.state != DEAD
    }

    #[inline(always)]
    fn last_cut(&self, cuts: u64) -> usize {
        cuts.checked_ilog2().map_or(self.cut_before, |offset| self.base + offset as usize)
    }
}

impl Sweep<'_> {
    /// Whether matches are likely to be dense. No finder is then worth a look at a line.
    #[inline(always)]
    pub(crate) const fn is_eager(&self) -> bool {
        self.head_starts[1] > 0
    }

    /// Notes an attempt.
    #[inline(always)]
    pub(crate) fn pay(&self, swept: &mut Swept, at: usize, has_matched: bool) {
        swept.paid = swept.paid.max(at + self.head_starts[usize::from(has_matched)]) + ATTEMPT;
    }

    /// Whether the search should sweep from here on.
    #[inline(always)]
    pub(crate) fn is_due(&self, swept: &Swept, from: usize) -> bool {
        swept.state != DEAD || (swept.paid > from + PATIENCE && from >= swept.at)
    }

    /// Where some match from a place on ends, or `None` if it leaves that to a search. It stores no state and stops as soon as
    /// it knows: for `\w+` in "-- to be", after the `t`. Where there is a prefilter, it reads only what one attempt would cost.
    #[inline(always)]
    pub(crate) fn any_end(&self, text: &str, from: usize) -> Option<Option<usize>> {
        let (Table::Shift(dfa), true) = (&self.table, self.is_eager() && from <= text.len()) else {
            return None;
        };
        let limit = text.len().min(from + self.head_starts[0] + ATTEMPT);
        let (mut state, mut at) =
            (dfa.next_state(dfa.start_state(), text.before_or_edge(from).0), from);
        let is_end = |state: State| state >= self.first_end.into();
        // After a letter of two bytes, a branch on each length would be mispredicted.
        let mut is_mixed = false;
        while at < limit && state != DEAD {
            let (symbol, after) = if is_mixed { text.read_evenly(at) } else { text.read(at) };
            state = if is_mixed {
                dfa.next_evenly(state, symbol)
            } else {
                dfa.next_state(state, symbol)
            };
            is_mixed |= after == at + 2;
            if is_end(state) {
                return Some(Some(at));
            }
            if self.accepting >> state & 1 != 0 {
                return Some(Some(after));
            }
            at = after;
        }
        state = dfa.next_state(state, EDGE);
        (at == text.len() && state != DEAD).then(|| is_end(state).then_some(at))
    }

    /// Reads on until it has a match to pop, or else gives the place where attempts have to take over.
    #[inline(never)]
    pub(crate) fn run(&self, swept: &mut Swept, text: &str, from: usize, is_first: bool) -> usize {
        match &self.table {
            Table::Shift(dfa) => {
                self.run_by(dfa, dfa.states.first_final, swept, text, from, is_first)
            }
            Table::Narrow(dfa) => {
                self.run_by(dfa, dfa.states.first_final, swept, text, from, is_first)
            }
            _ => unreachable!("a state has one byte"),
        }
    }

    #[inline(always)]
    fn run_by(
        &self,
        dfa: impl Transitions,
        first_cut: State,
        swept: &mut Swept,
        text: &str,
        from: usize,
        is_first: bool,
    ) -> usize {
        let mut length = if is_first { FIRST_WINDOW } else { GROUP };
        if swept.state == DEAD {
            let state = dfa.next_state(dfa.start_state(), text.before_or_edge(from).0);
            *swept = Swept { state, at: from, cut_before: from, paid: swept.paid, ..Swept::new() };
        }
        while swept.ends == 0 && swept.state != DEAD {
            (swept.cut_before, swept.base) = (swept.last_cut(swept.cuts), swept.at);
            let mut states = [0; GROUP];
            (swept.state, swept.at) =
                window(dfa, swept.state, text, swept.at..swept.at + length, &mut states);
            let from = |first: u8| bits(&states, |state| state >= first);
            (swept.cuts, swept.ends, length) = (from(first_cut as u8), from(self.first_end), GROUP);
            let paid = swept.paid + ATTEMPT * swept.ends.count_ones() as usize;
            swept.paid = paid.min(swept.at + self.head_starts[1] + MAX_CREDIT);
            if swept.at > swept.paid {
                swept.state = DEAD;
            }
        }
        swept.last_cut(swept.cuts)
    }
}

/// Notes the state after each symbol that starts in a range of the text, and after its end if that lies there.
/// Gives the last of those, and how far it has read. It is `DEAD` once there is nothing more to read.
#[inline(always)]
fn window(
    dfa: impl Transitions,
    mut state: State,
    text: &str,
    Range { start, end }: Range<usize>,
    states: &mut [u8; GROUP],
) -> (State, usize) {
    let (rest, mut offset) = (&text.as_bytes()[start..], 0);
    let length = rest.len().min(end - start).min(GROUP);
    while offset < length && rest[offset].is_ascii() && state != DEAD {
        state = dfa.next_state(state, rest[offset].into());
        states[offset] = state as u8;
        offset += 1;
    }
    if offset < length && state != DEAD {
        let mut padded = [0; BLOCK];
        let block = rest.first_chunk().unwrap_or_else(|| {
            padded[..rest.len()].copy_from_slice(rest);
            &padded
        });
        let starts = symbol_starts(text, &block[..GROUP])
            & u64::MAX >> (GROUP - length)
            & u64::MAX << offset;
        (state, offset) = letters(dfa, state, block, starts, states);
    }
    if state == DEAD {
        return (DEAD, start + offset);
    }
    if end <= text.len() {
        return (state, end);
    }
    states[length % GROUP] = dfa.next_state(state, EDGE) as u8;
    (DEAD, text.len() + 1)
}

/// The same for the letters that start at some offsets. From that bitmap, no step has to wait for the length of the last.
#[inline(never)]
fn letters(
    dfa: impl Transitions,
    mut state: State,
    block: &[u8; BLOCK],
    mut starts: u64,
    states: &mut [u8; GROUP],
) -> (State, usize) {
    let mut offset = 0;
    while starts != 0 && state != DEAD {
        offset = starts.trailing_zeros() as usize;
        state = match block[offset..] {
            [lead @ ..0xE0, next, ..] => dfa.next_evenly(state, short_letter(lead, next)),
            [lead @ ..0xF0, middle, last, ..] => dfa.next_evenly(state, triple(lead, middle, last)),
            _ => dfa.next_evenly(state, rare_char(block, offset)),
        };
        states[offset] = state as u8;
        starts &= starts - 1;
    }
    (state, offset + 1)
}
