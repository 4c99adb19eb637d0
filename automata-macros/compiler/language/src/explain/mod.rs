//! Says why a rule rejects a word, or how it accepts one, in the terms that the user wrote.
//!
//! The minimal automaton has forgotten those terms, so an explanation walks the expression, and
//! asks the automaton of each sub-rule about a stretch of the word.

mod acceptance;
mod evidence;
mod explainer;
mod nearest;
mod note;
mod progress;
mod rejection;
mod restriction;
mod runs;
mod subrule;
mod trace;

pub use acceptance::{how_accepted, parts_of};
pub use note::Word;
pub use rejection::why_rejected;
pub use trace::{how_rewritten, trace};
