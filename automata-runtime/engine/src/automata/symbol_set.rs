//! Sets of symbols, as sorted ranges.

use crate::symbol::{EDGE, STRAYS, Symbol};
use alloc::{vec, vec::Vec};

/// A set of symbols. Equal sets have equal representations.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolSet {
    /// Membership flips at each bound: in at the first, out at the second, and so on.
    pub bounds: Vec<Symbol>,
}

impl SymbolSet {
    /// The set of one symbol.
    pub fn single(symbol: Symbol) -> Self {
        Self { bounds: vec![symbol, symbol + 1] }
    }

    /// Every `char`.
    pub fn any_char() -> Self {
        Self { bounds: vec![0, 0xD800, 0xE000, EDGE] }
    }

    /// The bytes that are read on their own.
    pub fn strays() -> Self {
        Self { bounds: vec![STRAYS.start, STRAYS.end] }
    }

    /// Those among its members.
    pub fn own_strays(&self) -> Self {
        self.within(STRAYS.start, STRAYS.end)
    }

    /// The characters from `first` to `last`, which leaves out the surrogates between them.
    pub fn chars(first: char, last: char) -> Self {
        Self::from_ranges([(first.into(), last.into())]).intersection(&Self::any_char())
    }

    /// The union of inclusive ranges, given in any order.
    pub fn from_ranges(ranges: impl IntoIterator<Item = (Symbol, Symbol)>) -> Self {
        let mut ranges: Vec<_> = ranges.into_iter().filter(|(first, last)| first <= last).collect();
        ranges.sort_unstable();
        let mut bounds: Vec<Symbol> = Vec::with_capacity(2 * ranges.len());
        for (first, last) in ranges {
            match bounds.last_mut() {
                Some(end) if first <= *end => *end = (last + 1).max(*end),
                _ => bounds.extend_from_slice(&[first, last + 1]),
            }
        }
        Self { bounds }
    }

    /// The inclusive ranges, in order.
    pub fn ranges(&self) -> impl Iterator<Item = (Symbol, Symbol)> + Clone + '_ {
        self.bounds.chunks_exact(2).map(|pair| (pair[0], pair[1] - 1))
    }

    /// The members that are characters, in order.
    pub fn characters(&self) -> impl Iterator<Item = char> + '_ {
        self.ranges().flat_map(|(first, last)| first..=last).filter_map(char::from_u32)
    }

    /// The inclusive ranges of characters, joined across the surrogate gap as Rust and regexes
    /// write them.
    pub fn char_ranges(&self) -> Vec<(char, char)> {
        let mut joined: Vec<(char, char)> = Vec::new();
        for (first, last) in self.ranges() {
            let Some((first, last)) = char::from_u32(first).zip(char::from_u32(last)) else {
                continue;
            };
            match joined.last_mut() {
                Some((_, end @ '\u{D7FF}')) if first == '\u{E000}' => *end = last,
                _ => joined.push((first, last)),
            }
        }
        joined
    }

    /// How many symbols the set holds.
    pub fn len(&self) -> usize {
        let (bounds, mut count, mut at) = (&self.bounds[..], 0, 0);
        while at < bounds.len() {
            count += (bounds[at + 1] - bounds[at]) as usize;
            at += 2;
        }
        count
    }

    /// Whether the set holds no symbol.
    pub fn is_empty(&self) -> bool {
        self.bounds.is_empty()
    }

    /// Whether the set holds this symbol.
    pub fn contains(&self, symbol: Symbol) -> bool {
        self.bounds.partition_point(|&bound| bound <= symbol) % 2 == 1
    }

    /// The symbols in either set.
    pub fn union(&self, other: &Self) -> Self {
        self.merge(other, |left, right| left || right)
    }

    /// The symbols in both sets.
    pub fn intersection(&self, other: &Self) -> Self {
        self.merge(other, |left, right| left && right)
    }

    /// Its members from `first` to before `end`. Unlike an intersection, this passes over the others.
    pub fn within(&self, first: Symbol, end: Symbol) -> Self {
        let from = self.bounds.partition_point(|&bound| bound <= first);
        let to = self.bounds.partition_point(|&bound| bound < end);
        Self { bounds: [&[first][..from % 2], &self.bounds[from..to], &[end][..to % 2]].concat() }
    }

    /// The symbols in this set alone.
    pub fn difference(&self, other: &Self) -> Self {
        self.merge(other, |left, right| left && !right)
    }

    fn merge(&self, other: &Self, keep: fn(bool, bool) -> bool) -> Self {
        let (left, right) = (&self.bounds[..], &other.bounds[..]);
        let (mut i, mut j, mut inside) = (0, 0, false);
        let mut bounds = Vec::new();
        while i < left.len() || j < right.len() {
            let from_left = j == right.len() || (i < left.len() && left[i] <= right[j]);
            let bound = if from_left { left[i] } else { right[j] };
            i += from_left as usize;
            j += (j < right.len() && right[j] == bound) as usize;
            if keep(i % 2 == 1, j % 2 == 1) != inside {
                inside = !inside;
                bounds.push(bound);
            }
        }
        Self { bounds }
    }
}

impl FromIterator<char> for SymbolSet {
    fn from_iter<I: IntoIterator<Item = char>>(chars: I) -> Self {
        Self::from_ranges(chars.into_iter().map(|c| (c.into(), c.into())))
    }
}
