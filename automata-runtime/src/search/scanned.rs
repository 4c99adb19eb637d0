//! Reads one piece with any look-around, and falls back to the last place where a token ended. These loops are compiled
//! once for text, and once for all symbols.

use super::around::with_lookaround;
use super::attempt::{Found, longest_prefix};
use super::gaps::Memory;
use super::input::{Input, Numbered};
use super::tables::{Pattern, with_shape};
use super::transitions::with_layout;
use automata_layout::Symbol;

/// Where a token or a gap ends, and its variant from 1, or 0 for a gap.
pub type Piece = (usize, usize);

/// The input of an `enum`.
pub trait Scanned: Input {
    /// The piece that starts at `from`, which is before the end.
    fn piece(self, memory: &mut Memory, pattern: &Pattern, from: usize) -> Piece;

    /// The token that starts it. Its variant is 0 if there is none.
    fn first(self, pattern: &Pattern) -> Piece;
}

impl Scanned for &str {
    #[inline(never)]
    fn piece(self, memory: &mut Memory, pattern: &Pattern, from: usize) -> Piece {
        let found = with_shape!(pattern, |it| memory.token(it, self, from));
        token(pattern, found).unwrap_or_else(|| gap(memory, pattern, self, from))
    }

    #[inline(never)]
    fn first(self, pattern: &Pattern) -> Piece {
        token(pattern, with_shape!(pattern, |it| longest_prefix(it, self))).unwrap_or_default()
    }
}

impl<F: Fn(usize) -> Symbol + Copy> Scanned for Numbered<F> {
    fn piece(self, memory: &mut Memory, pattern: &Pattern, from: usize) -> Piece {
        piece_of_symbols(memory, pattern, Numbered(self.0, &self.1), from)
    }

    fn first(self, pattern: &Pattern) -> Piece {
        first_of_symbols(pattern, Numbered(self.0, &self.1))
    }
}

type Symbols<'a> = Numbered<&'a dyn Fn(usize) -> Symbol>;

#[inline(never)]
fn piece_of_symbols(memory: &mut Memory, pattern: &Pattern, input: Symbols, from: usize) -> Piece {
    let found =
        with_lookaround!(pattern.around, &pattern.table, |it| memory.token(it, input, from));
    token(pattern, found).unwrap_or_else(|| gap(memory, pattern, input, from))
}

#[inline(never)]
fn first_of_symbols(pattern: &Pattern, input: Symbols) -> Piece {
    let found = with_lookaround!(pattern.around, &pattern.table, |it| longest_prefix(it, input));
    token(pattern, found).unwrap_or_default()
}

#[inline(always)]
fn token(pattern: &Pattern, found: Option<Found>) -> Option<Piece> {
    found.map(|found| (found.end, pattern.around.variant(&pattern.table, found.state)))
}

fn gap(memory: &mut Memory, pattern: &Pattern, input: impl Input, from: usize) -> Piece {
    (with_lookaround!(pattern.around, &pattern.table, |it| memory.gap_end(it, input, from)), 0)
}
