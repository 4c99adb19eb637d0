//! The tokenizer of an `enum` item.

use super::machine::State;
use super::pieces::Pieces;
use core::{marker::PhantomData, ops::Range};

/// What generated code supplies for an `enum` item that reads `T`: text, or a slice of symbols.
#[doc(hidden)]
pub trait Lexer<T: ?Sized>: Copy {
    /// Finds the next pieces from `from` on, which is before the end.
    fn refill(pieces: &mut Pieces, input: &T, from: usize);

    /// The variant that a state accepts.
    fn variant(state: State) -> Option<Self>;
}

/// One piece of scanned input: a match of a variant of `K`, or the gap between two matches.
///
/// ```
/// # automata_macros::dfa! { enum Piece { Number = ('0'..='9')+ } }
/// let pieces: Vec<_> = Piece::scan("no. 42").map(|t| (t.kind(), t.as_str())).collect();
/// assert_eq!(pieces, [(None, "no. "), (Some(Piece::Number), "42")]);
/// ```
#[derive(PartialEq, Eq)]
pub struct Token<'t, K, T: ?Sized = str> {
    input: &'t T,
    kind: Option<K>,
    start: usize,
    end: usize,
}

impl<K: Copy, T: ?Sized> Clone for Token<'_, K, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K: Copy, T: ?Sized> Copy for Token<'_, K, T> {}

impl<K: core::fmt::Debug, T: ?Sized> core::fmt::Debug for Token<'_, K, T> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let range = self.start..self.end;
        f.debug_struct("Token").field("kind", &self.kind).field("range", &range).finish()
    }
}

impl<K: Copy, T: ?Sized> Token<'_, K, T> {
    /// The variant that matched, or `None` for a gap.
    ///
    /// ```
    /// # automata_macros::dfa! { enum Piece { Number = ('0'..='9')+ } }
    /// assert!(Piece::scan("1+2").map(|t| t.kind().is_some()).eq([true, false, true]));
    /// ```
    #[inline]
    pub fn kind(&self) -> Option<K> {
        self.kind
    }

    /// Where the piece starts: in bytes for text, in symbols for a slice.
    ///
    /// ```
    /// # automata_macros::dfa! { enum Piece { Number = ('0'..='9')+ } }
    /// assert!(Piece::scan("12+3").map(|t| t.start()).eq([0, 2, 3]));
    /// ```
    #[inline]
    pub fn start(&self) -> usize {
        self.start
    }

    /// Where the next piece starts.
    ///
    /// ```
    /// # automata_macros::dfa! { enum Piece { Number = ('0'..='9')+ } }
    /// assert!(Piece::scan("12+3").map(|t| t.end()).eq([2, 3, 4]));
    /// ```
    #[inline]
    pub fn end(&self) -> usize {
        self.end
    }

    /// From [`start`](Self::start) to [`end`](Self::end); never empty.
    ///
    /// ```
    /// # automata_macros::dfa! { enum Piece { Number = ('0'..='9')+ } }
    /// assert!(Piece::scan("12+").map(|t| t.range()).eq([0..2, 2..3]));
    /// ```
    #[inline]
    pub fn range(&self) -> Range<usize> {
        self.start..self.end
    }
}

impl<'t, K> Token<'t, K> {
    /// The text of the piece.
    ///
    /// ```
    /// # automata_macros::dfa! { enum Piece { Number = ('0'..='9')+ } }
    /// assert!(Piece::scan("12+3").map(|t| t.as_str()).eq(["12", "+", "3"]));
    /// ```
    #[inline]
    pub fn as_str(&self) -> &'t str {
        &self.input[self.start..self.end]
    }
}

impl<'t, K, S> Token<'t, K, [S]> {
    /// The symbols of the piece.
    ///
    /// ```
    /// enum Tag { Noun, Verb }
    /// automata_macros::dfa! { enum Chunk { Compound = Tag::Noun+ } }
    /// let tags = [Tag::Noun, Tag::Noun, Tag::Verb];
    /// assert!(Chunk::scan(&tags).map(|t| t.as_slice().len()).eq([2, 1]));
    /// ```
    #[inline]
    pub fn as_slice(&self) -> &'t [S] {
        &self.input[self.start..self.end]
    }
}

/// The iterator of an `enum` item's `scan`. Its [`Token`]s cover the input exactly.
///
/// ```
/// # automata_macros::dfa! { enum Piece { Number = ('0'..='9')+ } }
/// let text = "3 of 12";
/// assert_eq!(Piece::scan(text).map(|t| t.as_str()).collect::<String>(), text);
/// ```
#[derive(Debug)]
pub struct Scan<'t, K, T: ?Sized = str> {
    input: &'t T,
    at: usize,
    end: usize,
    pieces: Pieces,
    kind: PhantomData<K>,
}

impl<K: Copy, T: ?Sized> Clone for Scan<'_, K, T> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

/// Scans an input that ends at position `end`.
#[inline]
pub fn scan<K, T: ?Sized>(input: &T, end: usize) -> Scan<'_, K, T> {
    Scan { input, at: 0, end, pieces: Pieces::new(), kind: PhantomData }
}

impl<'t, K: Lexer<T>, T: ?Sized> Iterator for Scan<'t, K, T> {
    type Item = Token<'t, K, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let start = self.at;
        if self.pieces.is_empty() {
            if start >= self.end {
                return None;
            }
            K::refill(&mut self.pieces, self.input, start);
        }
        let (end, state) = self.pieces.pop();
        let kind = K::variant(state);
        self.at = end;
        Some(Token { input: self.input, kind, start, end })
    }
}

impl<K: Lexer<T>, T: ?Sized> core::iter::FusedIterator for Scan<'_, K, T> {}
