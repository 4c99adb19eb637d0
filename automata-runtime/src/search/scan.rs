//! The tokenizer of an `enum` item.

use super::input::Numbered;
use super::lookaround::Cursor;
use super::pieces::Pieces;
use super::scanned::{Piece, Scanned};
use super::span::{Span, position_methods};
use super::tokens::Tokens;
use automata_layout::Symbol;
use core::{fmt, iter::FusedIterator, marker::PhantomData};

/// What generated code supplies for an `enum` item that reads `T`: text, or a slice of symbols.
#[doc(hidden)]
pub trait Lexer<'t, T: ?Sized>: Sized {
    /// Its tables. This is inlined, so that the loops know them.
    fn tokens() -> &'static Tokens<'static>;

    /// What those read of an input.
    fn symbols(input: &T) -> impl Scanned;

    /// The variant of a number from 1, if the item has no parts.
    fn variant(_number: usize) -> Option<Self> {
        None
    }

    /// The variant of a piece, with any parts.
    #[inline(always)]
    fn with_parts(number: usize, _piece: Span<'t, T>, _cursor: &mut Cursor) -> Option<Self> {
        Self::variant(number)
    }

    /// Whether the variant of a number has `#[dfa(skip)]`.
    #[inline(always)]
    fn is_skipped(_number: usize) -> bool {
        false
    }
}

/// What generated code supplies for an `enum` item over the user's symbols `S`.
#[doc(hidden)]
pub trait SymbolLexer<S>: for<'t> Lexer<'t, [S]> {
    /// The number by which its tables know a symbol.
    fn number(symbol: &S) -> Symbol;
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

impl<K: Clone, T: ?Sized> Clone for Token<'_, K, T> {
    fn clone(&self) -> Self {
        Self { span: self.span, kind: self.kind.clone() }
    }
}

impl<K: Copy, T: ?Sized> Copy for Token<'_, K, T> {}

impl<K: fmt::Debug, T: ?Sized> fmt::Debug for Token<'_, K, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let range = self.span.start..self.span.end;
        f.debug_struct("Token").field("kind", &self.kind).field("range", &range).finish()
    }
}

impl<K: Clone, T: ?Sized> Token<'_, K, T> {
    /// The variant that matched, or `None` for a gap.
    #[inline]
    pub fn kind(&self) -> Option<K> {
        self.kind.clone()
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

/// The iterator of an `enum` item's `scan`. Its [`Token`]s cover the input, but for what is skipped or bumped.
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
    /// That of the input, or 0 once it has given `None`.
    end: usize,
    pieces: Pieces,
    /// For the sides of the tokens that have parts.
    cursor: Cursor,
    kind: PhantomData<K>,
}

impl<K, T: ?Sized> Clone for Scan<'_, K, T> {
    fn clone(&self) -> Self {
        Self { pieces: self.pieces.clone(), kind: PhantomData, ..*self }
    }
}

/// Scans an input that ends at position `end`.
#[inline]
pub fn scan<K, T: ?Sized>(input: &T, end: usize) -> Scan<'_, K, T> {
    Scan { input, at: 0, end, pieces: Pieces::new(), cursor: Cursor::default(), kind: PhantomData }
}

/// The token that starts an input.
#[inline(always)]
pub fn first_token<'t, K: Lexer<'t, T>, T: ?Sized>(input: &'t T) -> Option<Token<'t, K, T>> {
    let (end, number) = K::tokens().first(K::symbols(input));
    let span = Span { input, start: 0, end };
    Some(Token { span, kind: Some(K::with_parts(number, span, &mut Cursor::default())?) })
}

impl<'t, K, T: ?Sized> Scan<'t, K, T> {
    /// The next that is not skipped, with the number of its variant.
    #[inline(always)]
    fn next_piece<U: ?Sized>(&mut self, symbols: impl Scanned) -> Option<(usize, Span<'t, T>)>
    where
        K: Lexer<'t, U>,
    {
        let (tokens, mut start) = (K::tokens(), self.at);
        loop {
            let (end, number);
            (start, (end, number)) =
                match tokens.continuous.as_ref().and_then(|_| self.pieces.pop()) {
                    Some(piece) => piece,
                    None if start >= self.end => break,
                    // A scan that is dropped after one token has read no other.
                    None if tokens.continuous.is_some()
                        && self.pieces.wants_batch(start)
                        && self.at > 0 =>
                    {
                        (start, refill::<K, U>(&mut self.pieces, symbols, start))
                    }
                    None => (start, self.pieces.read_alone(tokens, symbols, start)),
                };
            if !K::is_skipped(number) {
                self.at = end;
                return Some((number, Span { input: self.input, start, end }));
            }
            start = end;
        }
        self.end = 0;
        None
    }

    #[inline]
    fn pass(&mut self, n: usize) {
        if n > 0 {
            self.at += n;
            self.pieces.pass(self.at);
        }
    }
}

/// The loop is a quarter slower where the sizes of its tables are not known. A program has few lexers, so each gets a copy.
#[inline(never)]
fn refill<'t, K: Lexer<'t, T>, T: ?Sized>(
    pieces: &mut Pieces,
    symbols: impl Scanned,
    from: usize,
) -> Piece {
    pieces.refill(K::tokens(), symbols, from, K::is_skipped)
}

impl<'t, K> Scan<'t, K> {
    /// The text after the last token given.
    #[inline]
    pub fn remainder(&self) -> &'t str {
        &self.input[self.at..]
    }

    /// Passes over `n` bytes of that. Contexts still see them.
    ///
    /// ```
    /// # automata_macros::dfa! { enum Piece { Quote = "'", Word = ('a'..='z')+ } }
    /// let mut tokens = Piece::scan("'a b'c");
    /// assert_eq!(tokens.next().unwrap().kind(), Some(Piece::Quote));
    /// tokens.bump(tokens.remainder().find('\'').unwrap() + 1);
    /// assert_eq!(tokens.next().unwrap().as_str(), "c");
    /// ```
    ///
    /// # Panics
    ///
    /// If that is past the end of the text, or inside a character.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let (rest, left) = (self.remainder(), self.remainder().len());
        assert!(n <= left, "cannot bump by {n} bytes, as only {left} are left");
        assert!(
            rest.is_char_boundary(n),
            "cannot bump by {n} bytes, as that is inside a character"
        );
        self.pass(n);
    }
}

impl<'t, K, S> Scan<'t, K, [S]> {
    /// The symbols after the last token given.
    #[inline]
    pub fn remainder(&self) -> &'t [S] {
        &self.input[self.at..]
    }

    /// Passes over `n` of those.
    ///
    /// # Panics
    ///
    /// If there are fewer.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        let left = self.remainder().len();
        assert!(n <= left, "cannot bump by {n} items, as only {left} are left");
        self.pass(n);
    }
}

impl<'t, K: Lexer<'t, T>, T: ?Sized> Iterator for Scan<'t, K, T> {
    type Item = Token<'t, K, T>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let (number, span) = self.next_piece::<T>(K::symbols(self.input))?;
        Some(Token { span, kind: K::with_parts(number, span, &mut self.cursor) })
    }
}

impl<'t, K: Lexer<'t, T>, T: ?Sized> FusedIterator for Scan<'t, K, T> {}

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

impl<K, T, F: Clone> Clone for ScanBy<'_, K, T, F> {
    fn clone(&self) -> Self {
        Self { scan: self.scan.clone(), key: self.key.clone() }
    }
}

impl<K, T, F> fmt::Debug for ScanBy<'_, K, T, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ScanBy").field("at", &self.scan.at).finish_non_exhaustive()
    }
}

impl<'t, K, T, F> ScanBy<'t, K, T, F> {
    /// The items after the last token given.
    pub fn remainder(&self) -> &'t [T] {
        self.scan.remainder()
    }

    /// Passes over `n` of those.
    ///
    /// # Panics
    ///
    /// If there are fewer.
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        self.scan.bump(n);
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
        let (key, items) = (&self.key, self.scan.input);
        let symbols = Numbered(items.len(), |at| K::number(&key(&items[at])));
        let (number, span) = self.scan.next_piece::<[S]>(symbols)?;
        Some(Token { span, kind: <K as Lexer<[S]>>::variant(number) })
    }
}

impl<K: SymbolLexer<S>, T, F: Fn(&T) -> S, S> FusedIterator for ScanBy<'_, K, T, F> {}
