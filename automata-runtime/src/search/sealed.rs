//! What a recognizer supplies to the search.

use super::attempt::Found;
use super::find::Scratch;
use super::transitions::State;
use crate::symbol::Symbol;

/// Keeps `Recognizer` to `struct` items and `Dfa`.
///
/// A bound on `Recognizer` brings this trait into the user's scope. So it has no method, which
/// the compiler would suggest for a mistyped one.
#[doc(hidden)]
pub trait Sealed {
    /// The automaton that does the recognizer's work.
    fn __automaton(this: &Self) -> impl Automaton;
}

/// A language, in each of the forms that its uses need.
pub trait Automaton {
    /// Whether the whole text matches.
    fn run_whole(&self, text: &str) -> bool;

    /// The leftmost-longest match from `from` on.
    fn run_search(&self, text: &str, from: usize, scratch: &mut Scratch) -> Option<Found>;

    /// The longest match at the start.
    fn run_prefix(&self, text: &str) -> Option<Found>;

    /// The state of a stream before any input.
    fn stream_start(&self) -> State;

    /// Where more text takes a stream that is not `DEAD`.
    fn stream_resume(&self, state: State, text: &str) -> State;

    /// Whether a stream's input matches if it ends in this state.
    fn stream_accepts(&self, state: State) -> bool;

    /// In order, the symbols at which the behaviour of a stream may change.
    fn span_starts(&self) -> &[Symbol];

    /// The automaton as `pack` wrote it.
    fn packed_form(&self) -> &'static [u8] {
        &[]
    }
}
