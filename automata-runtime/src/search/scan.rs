//! The tokenizer of an `enum` item.

use super::pieces::Pieces;
use super::span::{Span, position_methods};
use core::{fmt, iter::FusedIterator, marker::PhantomData};

/// What generated code supplies for an `enum` item that reads `T`: text, or a slice of symbols.
#[doc(hidden)]
pub trait Lexer<T: ?Sized>: Copy {
    /// Finds the next pieces from `from` on, which is before the end.
    fn refill(pieces: &mut Pieces, input: &T, from: usize);

    /// The variant of a number, from 1.
    fn variant(number: usize) -> Option<Self>;
}

/// What generated code supplies for an `enum` item over the user's symbols `S`.
#[doc(hidden)]
pub trait SymbolLexer<S>: Lexer<[S]> {
    /// [`Lexer::refill`] for items that each have a symbol.
    fn refill_by<T>(pieces: &mut Pieces, items: &[T], key: &impl Fn(&T) -> S, from: usize);
}

/// One piece of scanned input: a match of a variant of `K`, or the gap between two matches.
/// It is never empty.
///
/// ```
/// # automata_macros::dfa! { enum Piece { Number = ('0'..='9')+ } }
/// let pieces: Vec<_> = Piece::scan("no. 42").map(|t| (t.kind(), t.as_str())).collect();
/// assert_eq!(pieces, [(None, "no. "), (Some(Piece::Number), "42")]);
/// ```
#[derive(PartialEq, Eq)]
pub struct Token<'t, K, T: ?Sized = str> {
    span: Span<'t, T>,
    kind: Option<K>,
}

impl<K: Copy, T: ?Sized> Clone for Token<'_, K, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K: Copy, T: ?Sized> Copy for Token<'_, K, T> {}

impl<K: fmt::Debug, T: ?Sized> fmt::Debug for Token<'_, K, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let range = self.span.start..self.span.end;
        f.debug_struct("Token").field("kind", &self.kind).field("range", &range).finish()
    }
}

impl<K: Copy, T: ?Sized> Token<'_, K, T> {
    /// The variant that matched, or `None` for a gap.
    #[inline]
    pub fn kind(&self) -> Option<K> {
        self.kind
    }

    position_methods!();
}

impl<'t, K> Token<'t, K> {
    /// The text of the piece.
    #[inline]
    pub fn as_str(&self) -> &'t str {
        self.span.content()
    }
}

impl<'t, K, S> Token<'t, K, [S]> {
    /// The symbols of the piece, or for `scan_by`, its items.
    ///
    /// ```
    /// enum Tag { Noun, Verb }
    /// automata_macros::dfa! { enum Chunk { Compound = Tag::Noun+ } }
    /// let tags = [Tag::Noun, Tag::Noun, Tag::Verb];
    /// assert!(Chunk::scan(&tags).map(|t| t.as_slice().len()).eq([2, 1]));
    /// ```
    #[inline]
    pub fn as_slice(&self) -> &'t [S] {
        self.span.content()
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
        Self { pieces: self.pieces.clone(), ..*self }
    }
}

/// Scans an input that ends at position `end`.
#[inline]
pub fn scan<K, T: ?Sized>(input: &T, end: usize) -> Scan<'_, K, T> {
    Scan { input, at: 0, end, pieces: Pieces::new(), kind: PhantomData }
}

impl<'t, K, T: ?Sized> Scan<'t, K, T> {
    #[inline(always)]
    fn next_token(
        &mut self,
        refill: impl FnOnce(&mut Pieces, &T, usize),
        variant: impl FnOnce(usize) -> Option<K>,
    ) -> Option<Token<'t, K, T>> {
        let start = self.at;
        if self.pieces.is_empty() {
            if start >= self.end {
                return None;
            }
            refill(&mut self.pieces, self.input, start);
        }
        let (end, number) = self.pieces.pop();
        self.at = end;
        Some(Token { span: Span { input: self.input, start, end }, kind: variant(number) })
    }
}

impl<'t, K: Lexer<T>, T: ?Sized> Iterator for Scan<'t, K, T> {
    type Item = Token<'t, K, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_token(K::refill, K::variant)
    }
}

impl<K: Lexer<T>, T: ?Sized> FusedIterator for Scan<'_, K, T> {}

/// The iterator of an `enum` item's `scan_by`. Its [`Token`]s are slices of the items.
///
/// ```
/// #[derive(Clone, Copy)]
/// enum Tag { Noun, Verb }
/// automata_macros::dfa! { enum Chunk { Compound = Tag::Noun+ } }
/// let words = [("word", Tag::Noun), ("lists", Tag::Noun), ("grow", Tag::Verb)];
/// let compound = Chunk::scan_by(&words, |word| word.1).next().unwrap();
/// assert!(compound.as_slice().iter().map(|word| word.0).eq(["word", "lists"]));
/// ```
pub struct ScanBy<'t, K, T, F> {
    scan: Scan<'t, K, [T]>,
    key: F,
}

impl<K: Copy, T, F: Clone> Clone for ScanBy<'_, K, T, F> {
    fn clone(&self) -> Self {
        Self { scan: self.scan.clone(), key: self.key.clone() }
    }
}

impl<K, T, F> fmt::Debug for ScanBy<'_, K, T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ScanBy").field("at", &self.scan.at).finish_non_exhaustive()
    }
}

/// Scans items by the symbol that `key` gives for each.
#[inline]
pub fn scan_by<K, T, F>(items: &[T], key: F) -> ScanBy<'_, K, T, F> {
    ScanBy { scan: scan(items, items.len()), key }
}

impl<'t, K: SymbolLexer<S>, T, F: Fn(&T) -> S, S> Iterator for ScanBy<'t, K, T, F> {
    type Item = Token<'t, K, [T]>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let key = &self.key;
        self.scan
            .next_token(|pieces, items, from| K::refill_by(pieces, items, key, from), K::variant)
    }
}

impl<K: SymbolLexer<S>, T, F: Fn(&T) -> S, S> FusedIterator for ScanBy<'_, K, T, F> {}
