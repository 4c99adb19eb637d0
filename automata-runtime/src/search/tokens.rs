//! The tables of an `enum`, and how they read one token.

use super::around::{Around, Sides};
use super::input::Input;
use super::lookaround::Cursor;
use super::prefilter::next_exit;
use super::scanned::{Piece, Scanned};
use super::span::Span;
use super::tables::Pattern;
use super::transitions::{DEAD, State, Transitions, with_layout};
use automata_layout::byte_rows::{ByteRows, ROW, START};
use automata_layout::exits::{Exits, TEST};
use automata_layout::table::Table;

/// Most runs end within this many bytes, and are not worth a call of a vector scan.
const NEAR: usize = 8;

/// The tables of an `enum`.
pub struct Tokens<'a> {
    /// Reads any one token, which is never empty. Tokens follow one another, so it has no prefilter.
    pub pattern: Pattern<'a>,
    /// The DFA that goes on from each piece into the next, if there is one.
    pub continuous: Option<Table<'a>>,
    /// The same DFA as the pattern's, if it is small.
    pub rows: Option<ByteRows<'a>>,
}

impl Tokens<'_> {
    /// The token that starts an input. Its variant is 0 if there is none.
    #[inline(always)]
    pub(super) fn first(&self, input: impl Scanned) -> Piece {
        match self.plain(input, 0) {
            (_, 0) => input.first(&self.pattern),
            token => token,
        }
    }

    /// The token from a place, if it looks at nothing around it and ends where the DFA can go no further.
    /// Otherwise the variant is 0.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn plain(&self, input: impl Input, from: usize) -> Piece {
        if let (Some(rows), Some(bytes)) = (&self.rows, input.as_text()) {
            return by_rows(rows, bytes, from);
        }
        let Around::Nothing = self.pattern.around else { return (from, 0) };
        with_layout!(&self.pattern.table, |dfa| {
            let (end, state) = furthest(dfa, input, from);
            (end, dfa.label(state))
        })
    }

    /// What stands around a token. From one call with a cursor to the next, its start never goes back.
    #[inline(always)]
    pub fn sides(&self, token: Span<str>, cursor: &mut Cursor) -> Sides {
        self.pattern.around.sides(token.input, token.start..token.end, cursor)
    }
}

/// Where a DFA can go no further, and its state there.
///
/// Within a run, such as the digits of a number, the state stays as it is. So no step waits for the last.
#[inline(always)]
fn furthest(dfa: impl Transitions, input: impl Input, mut at: usize) -> (usize, State) {
    let mut state = dfa.start_state();
    while at < input.end() {
        let (symbol, after) = input.read(at);
        let next = dfa.next_state(state, symbol);
        if next == DEAD {
            break;
        }
        (state, at) = (next, after);
        if let (Some(test), Some(bytes)) = (dfa.exits(state), input.as_text()) {
            at = next_exit(test, bytes, at);
            continue;
        }
        while at < input.end() {
            let (symbol, after) = input.read(at);
            if dfa.next_state(state, symbol) != state {
                break;
            }
            at = after;
        }
    }
    (at, state)
}

/// The same by rows, with the label of the state.
#[inline(always)]
fn by_rows(ByteRows { rows, labels, exits }: &ByteRows, bytes: &[u8], from: usize) -> Piece {
    let (mut state, mut at) =
        (bytes.get(from).map_or(0, |&first| rows[START][usize::from(first)]), from + 1);
    while let Some(row) = rows.get(usize::from(state)).filter(|_| state != 0) {
        let next;
        (at, next) = end_of_run(row, state, *exits, bytes, at);
        if next == 0 {
            break;
        }
        (state, at) = (next, at + 1);
    }
    (at, u32::from_le_bytes(labels[usize::from(state)]) as usize)
}

/// The first place where a state does not stay, and where it goes there.
#[inline(always)]
fn end_of_run(
    row: &[u8; ROW],
    state: u8,
    exits: Exits,
    bytes: &[u8],
    mut at: usize,
) -> (usize, u8) {
    while let Some(near) = bytes.get(at..at + NEAR) {
        for (count, &byte) in near.iter().enumerate() {
            if row[usize::from(byte)] != state {
                return (at + count, row[usize::from(byte)]);
            }
        }
        at = exits.of(state.into()).map_or(at + NEAR, |test| skip(test, bytes, at + NEAR));
    }
    while let Some(&byte) = bytes.get(at) {
        if row[usize::from(byte)] != state {
            return (at, row[usize::from(byte)]);
        }
        at += 1;
    }
    (at, 0)
}

/// Out of line, it keeps the loop over short runs small.
#[inline(never)]
fn skip(test: &[u8; TEST], bytes: &[u8], at: usize) -> usize {
    next_exit(test, bytes, at)
}
