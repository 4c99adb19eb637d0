//! A first look at a short haystack, which rules out most lines before a search is set up.
//!
//! `\bprint\(` can match only a line that has the `p`, `t` and `(` of its factor. To ask just that takes half
//! the time that a search takes to find no candidate. `\w*ies$` needs only the last two letters of a word.

use crate::search::prefilter::{Anchors, ExactBytes, Factor, Start, Teddy, TeddyOf, may_show};
use crate::search::tables::ItemPrefilter;
use crate::search::transitions::{DEAD, State, Transitions, with_layout};
use automata_layout::{EDGE, table::Table};

/// What is asked of a haystack.
pub struct Gate {
    question: Question,
    /// The function for that, and for whether a match has to start where the haystack does.
    ask: Ask,
}

type Ask = fn(&Question, &Table, &[u8]) -> bool;

#[derive(Clone, Copy)]
enum Question {
    Nothing,
    /// Whether it passes the tests of a literal somewhere.
    Literal(&'static [[u8; 2]]),
    /// The same for Teddy.
    Teddy(&'static Teddy<'static>),
    /// Whether this can read its last letters backwards.
    End(&'static Table<'static>),
}

impl Gate {
    /// It asks for a factor of its own if it has one, and else for what the prefilter does.
    pub const fn new(own: &Option<Factor<'static>>, prefilter: &ItemPrefilter<'static>) -> Self {
        // The start of a haystack has no neighbour to show such a factor.
        let is_shown = own.is_none() && !matches!(prefilter.start, Start::AfterNeighbour);
        let question = match (if is_shown { &prefilter.finder } else { own }, prefilter.start) {
            _ if matches!(prefilter.sweep, Some(sweep) if sweep.is_eager()) => Question::Nothing,
            (Some(Factor::Literal(it)), _) if !it.tests.is_empty() => Question::Literal(it.tests),
            (Some(Factor::Teddy(it)), _) if it.run_length == 0 => Question::Teddy(it),
            (_, Start::Anchored(Anchors { from_end: Some(table), .. })) => Question::End(table),
            _ => Question::Nothing,
        };
        let ask = match prefilter.start {
            Start::Anchored(Anchors { at_start: true, .. }) => question.function::<true>(),
            _ => question.function::<false>(),
        };
        Self { question, ask }
    }

    /// If not, a haystack has no match. `table` reads one.
    #[inline(always)]
    pub fn admits(&self, table: &Table, haystack: &[u8]) -> bool {
        (self.ask)(&self.question, table, haystack)
    }
}

impl Question {
    const fn function<const AT_START: bool>(self) -> Ask {
        macro_rules! ask {
            ($test:expr) => {
                |it, table, bytes| (!AT_START || starts_well(table, bytes)) && $test(it, bytes)
            };
        }
        match self {
            Self::Nothing => ask!(|_, _| true),
            Self::Literal([_]) => ask!(Self::has_literal::<1>),
            Self::Literal([_, _]) => ask!(Self::has_literal::<2>),
            // Two tests rule out nearly as many lines as three.
            Self::Literal(_) => {
                ask!(|it, bytes| Self::has_literal::<2>(it, bytes)
                    && Self::has_literal::<3>(it, bytes))
            }
            Self::Teddy(Teddy { quick: ..=1, .. }) => ask!(Self::has_teddy::<1>),
            Self::Teddy(Teddy { quick: 2, .. }) => ask!(Self::has_teddy::<2>),
            Self::Teddy(Teddy { quick: 3, .. }) => ask!(Self::has_teddy::<3>),
            Self::Teddy(_) => ask!(Self::has_teddy::<4>),
            Self::End(_) => ask!(Self::ends_well),
        }
    }

    #[inline(always)]
    fn has_literal<const TESTS: usize>(&self, bytes: &[u8]) -> bool {
        let Self::Literal(tests) = self else { return true };
        tests.first_chunk::<TESTS>().is_none_or(|&tests| may_show(&ExactBytes(tests), bytes))
    }

    #[inline(always)]
    fn has_teddy<const QUICK: usize>(&self, bytes: &[u8]) -> bool {
        let Self::Teddy(teddy) = self else { return true };
        may_show(&TeddyOf::<QUICK, false>(teddy), bytes)
    }

    #[inline(always)]
    fn ends_well(&self, bytes: &[u8]) -> bool {
        let (Self::End(Table::Narrow(dfa)), &[.., first @ ..0x80, last @ ..0x80]) = (self, bytes)
        else {
            return true;
        };
        dfa.is_final(dfa.start_state()) | survives(dfa, dfa.start_state(), [last, first])
    }
}

/// Whether the first letters can start a match, given the DFA that reads one between its neighbours.
#[inline(always)]
fn starts_well(table: &Table, bytes: &[u8]) -> bool {
    let &[first @ ..0x80, second @ ..0x80, ..] = bytes else { return true };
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
