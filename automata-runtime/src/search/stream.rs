//! Matching one input that arrives in pieces.

use super::machine::{DEAD, Machine, State};
use super::sealed::{Automaton, Sealed};
use crate::symbol::Symbol;

/// What a [`Stream`] makes of its input so far.
///
/// ```
/// # use automata_runtime::{Dfa, Recognizer, Status};
/// let no = Dfa::from_words(["no"]);
/// let mut stream = no.stream();
/// for (piece, status) in [("n", Status::Partial), ("o", Status::Match), ("w", Status::Dead)] {
///     stream.push(piece);
///     assert_eq!(stream.status(), status);
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Status {
    /// It matches if it ends here.
    Match,
    /// It does not match, but some continuation would.
    Partial,
    /// No continuation matches. Input that is not UTF-8 ends up here.
    Dead,
}

/// The state of [`Recognizer::stream`](crate::Recognizer::stream): a few words, however long the input.
///
/// ```
/// # use automata_runtime::{Dfa, Recognizer, Status};
/// let word = Dfa::from_words(["é"]);
/// let mut stream = word.stream();
/// stream.push([0xC3]);
/// stream.push([0xA9]);
/// assert_eq!(stream.status(), Status::Match);
/// ```
#[derive(Clone, Debug)]
pub struct Stream<'r, R> {
    recognizer: &'r R,
    state: State,
    /// The characters that the bytes of an unfinished one may still become.
    unfinished: Option<Unfinished>,
}

#[derive(Clone, Copy, Debug)]
struct Unfinished {
    first: Symbol,
    last: Symbol,
    missing_bytes: u32,
}

impl Unfinished {
    fn from_lead(byte: u8) -> Option<Self> {
        let (missing_bytes, lowest) = match byte {
            0xC0..=0xDF => (1, 0x80),
            0xE0..=0xEF => (2, 0x800),
            0xF0..=0xF7 => (3, 0x1_0000),
            _ => return None,
        };
        // The bounds rule out overlong forms and what lies past Unicode.
        let any = Self { first: lowest, last: char::MAX.into(), missing_bytes };
        any.narrow((Symbol::from(byte) & (0x3F >> missing_bytes)) << (6 * missing_bytes))
    }

    fn push(self, byte: u8) -> Option<Self> {
        let missing_bytes = self.missing_bytes - 1;
        let known = self.first >> (6 * self.missing_bytes) << 6 | Symbol::from(byte & 0x3F);
        let next = Self { missing_bytes, ..self };
        next.narrow(known << (6 * missing_bytes)).filter(|_| byte & 0xC0 == 0x80)
    }

    /// Keeps the characters that agree with `base` in all but the missing bytes.
    fn narrow(self, base: Symbol) -> Option<Self> {
        let first = self.first.max(base);
        let last = self.last.min(base + (1 << (6 * self.missing_bytes)) - 1);
        let is_surrogate = 0xD800 <= first && last <= 0xDFFF;
        (first <= last && !is_surrogate).then_some(Self { first, last, ..self })
    }
}

impl<'r, R: Sealed> Stream<'r, R> {
    pub(super) fn new(recognizer: &'r R) -> Self {
        let state = R::__automaton(recognizer).whole_machine().0.start_state();
        Self { recognizer, state, unfinished: None }
    }

    /// Reads more bytes, or more text. A piece may end inside a character.
    pub fn push(&mut self, bytes: impl AsRef<[u8]>) {
        let automaton = R::__automaton(self.recognizer);
        let (machine, _) = automaton.whole_machine();
        let (mut state, mut unfinished) = (self.state, self.unfinished);
        for &byte in bytes.as_ref() {
            if state == DEAD {
                break;
            }
            let so_far = match unfinished.take() {
                None if byte.is_ascii() => {
                    state = machine.next_state(state, byte.into());
                    continue;
                }
                None => Unfinished::from_lead(byte),
                Some(so_far) => so_far.push(byte),
            };
            match so_far {
                None => state = DEAD,
                Some(Unfinished { first, missing_bytes: 0, .. }) => {
                    state = machine.next_state(state, first);
                }
                Some(_) => unfinished = so_far,
            }
        }
        (self.state, self.unfinished) = (state, unfinished);
    }

    /// The verdict on all that was pushed. It does not depend on how the input was cut.
    ///
    /// ```
    /// # use automata_runtime::{Dfa, Recognizer, Status};
    /// let word = Dfa::from_words(["é"]);
    /// let mut stream = word.stream();
    /// stream.push(&"я".as_bytes()[..1]); // no `é` starts this way
    /// assert_eq!(stream.status(), Status::Dead);
    /// ```
    pub fn status(&self) -> Status {
        match self.unfinished {
            _ if self.state == DEAD => Status::Dead,
            None if R::__automaton(self.recognizer).whole_machine().0.is_final(self.state) => {
                Status::Match
            }
            Some(unfinished) if !self.can_read_one_of(unfinished) => Status::Dead,
            _ => Status::Partial,
        }
    }

    fn can_read_one_of(&self, Unfinished { first, last, .. }: Unfinished) -> bool {
        let automaton = R::__automaton(self.recognizer);
        let (machine, starts) = automaton.whole_machine();
        let later = starts[starts.partition_point(|&start| start <= first)..].iter().copied();
        core::iter::once(first)
            .chain(later.take_while(|&start| start <= last))
            .filter(|&symbol| char::from_u32(symbol).is_some())
            .any(|symbol| machine.next_state(self.state, symbol) != DEAD)
    }
}
