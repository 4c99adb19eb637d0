//! A first look at a short text, which rules out most lines before a search is set up.
//!
//! `\bprint\(` can match only a line that has the `p`, `t` and `(` of its factor. To ask just that takes a third
//! of the time that a search takes to find no candidate. `\w*ies$` needs only the last two letters of a word.

use super::anchors::{Anchors, SHORT};
use super::byte_tests::{ExactBytes, TeddyOf};
use super::factors::Factor;
use super::simd::{Scan, Vectors};
use super::starts::{Prefilter, Start};
use crate::search::input::Text;
use crate::search::transitions::{DEAD, State, Transitions, with_layout};
use automata_layout::{EDGE, table::Table};

/// What is asked of a text, besides whether it [starts well](starts_well).
#[derive(Clone, Copy, PartialEq)]
pub enum Gate {
    Nothing,
    /// Whether it has a literal with so many tests.
    Literal(usize),
    /// Whether it has Teddy's factor, with so many quick tests.
    Teddy(u8),
    /// Whether its last letters can end one.
    End,
}

impl Prefilter<Factor<'_>, &Table<'_>> {
    /// The gate that suits it.
    #[inline(always)]
    pub(crate) const fn gate(&self) -> Gate {
        match (&self.finder, &self.start) {
            // The start of the text has no neighbour to show that factor.
            (_, Start::AfterNeighbour) => Gate::Nothing,
            (Some(Factor::Literal(it)), _) if !it.tests.is_empty() => Gate::Literal(it.tests.len()),
            (Some(Factor::Teddy(it)), _) if it.run_length == 0 => Gate::Teddy(it.quick),
            (_, Start::Anchored(Anchors { from_end: Some(_), .. })) => Gate::End,
            _ => Gate::Nothing,
        }
    }

    /// Whether a text passes a [`Gate::Literal`].
    #[inline(always)]
    pub(crate) fn has_literal<const TESTS: usize>(&self, text: impl Text) -> bool {
        let Some(Factor::Literal(literal)) = &self.finder else { return true };
        literal
            .tests
            .first_chunk::<TESTS>()
            .is_none_or(|&tests| any(&ExactBytes(tests), text.bytes()))
    }

    /// The same for a [`Gate::Teddy`].
    #[inline(always)]
    pub(crate) fn has_teddy<const QUICK: usize>(&self, text: impl Text) -> bool {
        let Some(Factor::Teddy(teddy)) = self.finder else { return true };
        any(&TeddyOf::<QUICK, false>(teddy), text.bytes())
    }

    /// The same for a [`Gate::End`].
    #[inline(always)]
    pub(crate) fn ends_well(&self, text: impl Text) -> bool {
        let Start::Anchored(Anchors { from_end: Some(Table::Narrow(dfa)), .. }) = self.start else {
            return true;
        };
        let Some(&[first @ ..0x80, last @ ..0x80]) = text.bytes().last_chunk() else { return true };
        dfa.is_final(dfa.start_state()) | survives(dfa, dfa.start_state(), [last, first])
    }

    /// Whether every match starts where the text does.
    pub(crate) const fn is_at_start(&self) -> bool {
        matches!(self.start, Start::Anchored(Anchors { at_start: true, .. }))
    }
}

/// Whether the first letters of a text can start a match, given the DFA that reads one between its neighbours.
#[inline(always)]
pub fn starts_well(table: &Table, text: impl Text) -> bool {
    let Some(&[first @ ..0x80, second @ ..0x80]) = text.bytes().first_chunk() else { return true };
    with_layout!(table, |dfa| survives(
        dfa,
        dfa.next_state(dfa.start_state(), EDGE),
        [first, second]
    ))
}

/// Whether a DFA accepts after one ASCII letter, or lives after two. It does not branch on the first.
#[inline(always)]
fn survives(dfa: impl Transitions, state: State, [first, second]: [u8; 2]) -> bool {
    let state = dfa.next_state(state, first.into());
    dfa.is_final(state) | (dfa.next_state(state, second.into()) != DEAD)
}

#[inline(always)]
fn any(tests: &impl Scan, bytes: &[u8]) -> bool {
    bytes.len() > SHORT || Vectors::widest().is_none_or(|vectors| vectors.any(tests, bytes))
}
