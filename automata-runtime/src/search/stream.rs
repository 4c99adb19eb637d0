//! Matching one input that arrives in pieces.

use super::sealed::Resumes;
use super::transitions::State;
use automata_layout::Symbol;

/// Input is checked and then matched this many bytes at a time, so that it is still in the cache.
const BLOCK: usize = 8 << 10;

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

/// The state of [`Recognizer::stream`](crate::Recognizer::stream). Its size is small and fixed.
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
pub struct Stream<'r, R, S = State> {
    recognizer: &'r R,
    /// The default is the dead state.
    state: S,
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

impl<'r, R: Resumes<S>, S: Default + PartialEq> Stream<'r, R, S> {
    pub(crate) fn new(recognizer: &'r R) -> Self {
        Self { recognizer, state: R::__start(recognizer), unfinished: None }
    }

    /// Reads more bytes, or more text. A piece may end inside a character.
    pub fn push(&mut self, bytes: impl AsRef<[u8]>) {
        for block in bytes.as_ref().chunks(BLOCK) {
            if self.state == S::default() {
                break;
            }
            self.push_block(block);
        }
    }

    /// Only the characters at the two ends can be incomplete, and those are read byte by byte.
    fn push_block(&mut self, bytes: &[u8]) {
        let missing_bytes = self.unfinished.map_or(0, |so_far| so_far.missing_bytes as usize);
        let (head, rest) = bytes.split_at(missing_bytes.min(bytes.len()));
        let last_lead = (rest.len().saturating_sub(3)..rest.len()).rfind(|&at| rest[at] >= 0xC0);
        let (middle, tail) = rest.split_at(last_lead.unwrap_or(rest.len()));
        head.iter().for_each(|&byte| self.push_byte(byte));
        self.state =
            simdutf8::basic::from_utf8(middle).map_or(S::default(), |text| self.after(text));
        tail.iter().for_each(|&byte| self.push_byte(byte));
    }

    fn push_byte(&mut self, byte: u8) {
        let so_far = match self.unfinished.take() {
            None if byte.is_ascii() => return self.read_char(byte.into()),
            None => Unfinished::from_lead(byte),
            Some(so_far) => so_far.push(byte),
        };
        match so_far {
            None => self.state = S::default(),
            Some(Unfinished { first, missing_bytes: 0, .. }) => self.read_char(first),
            Some(_) => self.unfinished = so_far,
        }
    }

    fn read_char(&mut self, symbol: Symbol) {
        self.state = self.after_char(symbol);
    }

    fn after_char(&self, symbol: Symbol) -> S {
        char::from_u32(symbol).map_or(S::default(), |c| self.after(c.encode_utf8(&mut [0; 4])))
    }

    fn after(&self, text: &str) -> S {
        if self.state == S::default() {
            S::default()
        } else {
            R::__resume(self.recognizer, &self.state, text)
        }
    }

    /// The verdict on all that was pushed. It does not depend on how the input was divided.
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
            _ if self.state == S::default() => Status::Dead,
            None if R::__accepts(self.recognizer, &self.state) => Status::Match,
            Some(unfinished) if !self.can_read_one_of(unfinished) => Status::Dead,
            _ => Status::Partial,
        }
    }

    fn can_read_one_of(&self, Unfinished { first, last, .. }: Unfinished) -> bool {
        let next = |&symbol: &Symbol| {
            Some(R::__run_end(self.recognizer, symbol, last)).filter(|&it| it <= last)
        };
        core::iter::successors(Some(first), next)
            .any(|symbol| self.after_char(symbol) != S::default())
    }
}
