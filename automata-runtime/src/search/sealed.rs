//! What a recognizer supplies to the calls.
//!
//! A bound on `Recognizer` brings its supertraits into the user's scope. So those have no method,
//! which the compiler would suggest for a mistyped one. Each function reaches only the tables that it
//! needs, so that a program holds only those of the calls that it makes.

use super::find::Progress;
use super::tables::Pattern;
use super::transitions::State;
use automata_layout::Symbol;
use core::ops::Range;

/// Finds the matches of one pattern.
pub trait Searcher {
    /// What one search of a text hands on to the next.
    type Progress: Clone;

    /// Starts to search at a boundary, or past the end.
    fn start(from: usize) -> Self::Progress;

    /// The next match.
    fn next(&self, text: &str, progress: &mut Self::Progress) -> Option<Range<usize>>;

    /// Whether there is one.
    fn has_match(&self, text: &str) -> bool;

    /// Where the match at the start ends.
    fn prefix_end(&self, text: &str) -> Option<usize>;
}

/// Matches a whole input a piece at a time, in states of type `S`. The default one is dead.
#[doc(hidden)]
pub trait Resumes<S = State> {
    /// The state before any input.
    fn __start(this: &Self) -> S;

    /// Where more text takes a state that is not dead.
    fn __resume(this: &Self, state: &S, text: &str) -> S;

    /// Whether the input matches if it ends in this state.
    fn __accepts(this: &Self, state: &S) -> bool;

    /// The first symbol after `first` that may lead elsewhere than it, or else one past `last`.
    fn __run_end(this: &Self, first: Symbol, last: Symbol) -> Symbol;
}

/// Keeps `Recognizer` to `struct` items and `Dfa`.
#[doc(hidden)]
pub trait Sealed: Resumes {
    /// The type of the searcher. All items have the same, so they share its code.
    type __Searcher: Searcher<Progress = Progress>;

    /// What finds the matches.
    fn __searcher(this: &Self) -> &Self::__Searcher;

    /// Whether the whole text matches.
    fn __matches(this: &Self, text: &str) -> bool;

    /// What `to_dfa` is made from. A `Dfa` needs none.
    fn __origin() -> Option<Origin> {
        None
    }
}

/// The tables of an item that tell its language.
pub struct Origin {
    /// Finds the longest matches.
    pub longest: &'static Pattern<'static>,
    /// Finds those of `leftmost_first`, where they differ.
    pub first: Option<&'static Pattern<'static>>,
    /// The name and the bounds of each set that a picture may show.
    pub set_names: &'static [(&'static str, &'static [[u8; 4]])],
}
