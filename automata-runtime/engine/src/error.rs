//! What can go wrong, as data.

use alloc::string::String;
use core::fmt;

/// Why an automaton could not be built, read or written.
///
/// ```
/// use automata_runtime::{Dfa, Error};
///
/// let error = Dfa::from_att("0\t1\ta\tb\n1\n").unwrap_err();
/// assert!(matches!(error, Error::Syntax { line: 1, column: 7, .. }));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A construction needed more states than [`Limits::max_states`](crate::Limits::max_states).
    #[non_exhaustive]
    TooManyStates {
        /// The limit in force.
        max_states: usize,
    },
    /// A construction needed more steps than [`Limits::max_states`](crate::Limits::max_states)
    /// pays for: its states are few, but large or richly connected.
    #[non_exhaustive]
    TooMuchWork {
        /// The limit in force.
        max_states: usize,
    },
    /// An export needed more bytes than [`Limits::max_output`](crate::Limits::max_output).
    #[non_exhaustive]
    OutputTooLong {
        /// The limit in force.
        max_output: usize,
    },
    /// An exported expression would nest more deeply than the `regex` crate reads.
    #[non_exhaustive]
    TooDeep {
        /// The fixed limit.
        max_nesting: usize,
    },
    /// An export has to name a character that its tool has no way to read.
    #[non_exhaustive]
    Unwritable {
        /// The character, which some word holds or which a negated class leaves out.
        character: char,
        /// The name of the tool.
        tool: &'static str,
    },
    /// A pattern, a grammar or AT&T text is malformed.
    #[non_exhaustive]
    Syntax {
        /// The line of the fault, from 1.
        line: usize,
        /// The column of the fault in characters, from 1.
        column: usize,
        /// The cause, and where possible what to write instead.
        message: String,
    },
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::TooManyStates { max_states } => write!(
                f,
                "the automaton needs more states than the limit `max_states` = {max_states}"
            ),
            Self::TooMuchWork { max_states } => write!(
                f,
                "building the automaton takes more work than the limit `max_states` = \
                 {max_states} allows"
            ),
            Self::OutputTooLong { max_output } => {
                write!(f, "the text needs more bytes than the limit `max_output` = {max_output}")
            }
            Self::TooDeep { max_nesting } => {
                write!(f, "the expression nests more deeply than the limit of {max_nesting} levels")
            }
            Self::Unwritable { character, tool } => write!(
                f,
                "{tool} cannot read {character:?} in AT&T text; intersect the language with an \
                 alphabet that lacks it"
            ),
            Self::Syntax { line, column, message } => {
                write!(f, "line {line}, column {column}: {message}")
            }
        }
    }
}

impl core::error::Error for Error {}

/// The outcome of whatever can fail here.
pub type Result<T> = core::result::Result<T, Error>;
