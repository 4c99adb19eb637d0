//! `matches` and `stream` of a `struct` with parts, by the table of its words.

use crate::Stream;
use crate::search::attempt::walk;
use crate::search::input::decode;
use crate::search::sealed::Resumes;
use crate::search::transitions::{DEAD, State, with_layout};
use automata_layout::Symbol;
use automata_layout::table::Table;
use core::fmt;

/// The words that match as a whole input.
#[derive(Clone, Copy)]
pub struct Whole<'a>(pub &'a Table<'a>);

impl Whole<'_> {
    /// Whether a text is one of them.
    pub const fn matches(&self, text: &str) -> bool {
        let (mut state, mut at) = (self.0.start(), 0);
        while at < text.len() && state != DEAD {
            let (letter, end) = decode(text, at);
            (state, at) = (self.0.next(state, letter), end);
        }
        self.0.label(state) != 0
    }

    /// Starts a stream.
    pub fn stream(&self) -> Stream<'_, Self> {
        Stream::new(self)
    }
}

impl Resumes for Whole<'_> {
    fn __start(this: &Self) -> State {
        this.0.start()
    }

    fn __resume(this: &Self, state: &State, text: &str) -> State {
        with_layout!(this.0, |dfa| walk(dfa, *state, text))
    }

    fn __accepts(this: &Self, state: &State) -> bool {
        this.0.label(*state) != 0
    }

    fn __run_end(this: &Self, first: Symbol, last: Symbol) -> Symbol {
        this.0.run_end(first, last)
    }
}

impl fmt::Debug for Whole<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Whole").finish_non_exhaustive()
    }
}
