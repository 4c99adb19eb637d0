//! What a recognizer supplies to the search.

use super::attempt::Found;
use super::find::Scratch;
use super::transitions::{DEAD, State};
use automata_layout::Symbol;

/// Keeps `Recognizer` to `struct` items and `Dfa`.
///
/// A bound on `Recognizer` brings this trait into the user's scope. So it has no method, which
/// the compiler would suggest for a mistyped one.
#[doc(hidden)]
pub trait Sealed {
    /// The automaton that does the recognizer's work.
    fn __automaton(this: &Self) -> impl Automaton;
}

/// A language, in each of the forms that its uses need. The defaults match nothing: a `struct` with
/// parts supplies only search, and one whose rule has an error supplies none of them.
pub trait Automaton {
    /// Whether the whole text matches.
    fn run_whole(&self, _text: &str) -> bool {
        false
    }

    /// No match has fewer bytes.
    fn shortest(&self) -> usize {
        0
    }

    /// The leftmost-longest match from `from` on.
    fn run_search(&self, _text: &str, _from: usize, _: &mut Scratch) -> Option<Found> {
        None
    }

    /// The longest match at the start.
    fn run_prefix(&self, _text: &str) -> Option<Found> {
        None
    }

    /// The state of a stream before any input.
    fn stream_start(&self) -> State {
        DEAD
    }

    /// Where more text takes a stream that is not `DEAD`.
    fn stream_resume(&self, _: State, _text: &str) -> State {
        DEAD
    }

    /// Whether a stream's input matches if it ends in this state.
    fn stream_accepts(&self, _: State) -> bool {
        false
    }

    /// In order, the symbols at which the behaviour of a stream may change.
    fn span_starts(&self) -> &[Symbol] {
        &[]
    }

    /// The automaton as `pack` wrote it.
    fn packed_form(&self) -> &'static [u8] {
        &[]
    }
}
