//! Finds what a table holds for a symbol, by way of its *kind*.
//!
//! Each ASCII character is a kind of its own, numbered as it is. The others fall into a few more:
//! `\w+ing` and `\w+-ed` have different classes, but above ASCII both tell only word characters
//! from the rest. So both have the same large trie from symbol to kind, which stands once, and each
//! has a small array by kind.

use crate::packed::{Packed, chunks, short};
use crate::{EDGE, STRAYS, Symbol};

/// How many kinds are single ASCII characters.
pub const ASCII: usize = 128;

/// The symbols below this are looked up in one step.
pub const DIRECT: Symbol = 0x800;

/// The others lie in leaves of 2⁶, as in UTF-8, and equal leaves are stored once.
pub const LEAF_BITS: u32 = 6;
const LEAF: usize = 1 << LEAF_BITS;

/// The kind of each symbol up to [`EDGE`]. That of U+4E2D is entry 0x2D of the leaf that
/// `blocks[0x4E2D >> 6]` names.
pub struct Kinds<'a> {
    /// The kind of each character of one or two bytes.
    pub direct: &'a [[u8; 2]; DIRECT as usize],
    /// The leaf of each 64 characters of three bytes.
    pub blocks: &'a [[u8; 2]],
    /// For each 4,096 characters of four bytes, which 64 entries of `middle` are theirs.
    pub top: &'a [[u8; 2]],
    /// The leaf of each 64 characters of four bytes.
    pub middle: &'a [[u8; 2]],
    /// The kinds of 64 characters at a time.
    pub leaves: Packed<'a>,
}

/// Tells apart what `\w`, `\d`, `\s` and `\b` do, the two letters that `(?i)` adds to ASCII, and stray bytes. The
/// planner's tests write these files. It uses them only for a pattern whose classes they fit, so
/// another version of Unicode in regex-syntax costs room, never an answer.
pub static STANDARD: Kinds<'static> = Kinds {
    direct: direct(chunks(include_bytes!("standard/direct.bin"))),
    blocks: chunks(include_bytes!("standard/blocks.bin")),
    top: chunks(include_bytes!("standard/top.bin")),
    middle: chunks(include_bytes!("standard/middle.bin")),
    leaves: Packed { bytes: include_bytes!("standard/leaves.bin"), width: 1 },
};

/// The argument of [`BySymbol::new`] for that trie.
pub const STANDARD_TRIE: Option<&Kinds> = Some(&STANDARD);

/// The same for none.
pub const NO_TRIE: Option<&Kinds> = None;

/// The field of that name. With its length in its type, a look-up needs no check.
pub const fn direct(kinds: &[[u8; 2]]) -> &[[u8; 2]; DIRECT as usize] {
    kinds.first_chunk().expect("each such character has a kind")
}

impl Kinds<'_> {
    /// The kind of a symbol, with no branch between one byte and two.
    #[inline(always)]
    pub const fn of(&self, symbol: Symbol) -> usize {
        if symbol < DIRECT {
            return short(self.direct[symbol as usize]);
        }
        self.of_wide((symbol >> LEAF_BITS) as usize, symbol as usize % LEAF)
    }

    /// The kind of a character of three or four bytes, from its last six bits and the others.
    #[inline(always)]
    pub const fn of_wide(&self, high: usize, low: usize) -> usize {
        let at = self.leaf(high) * LEAF + low;
        if self.leaves.width == 1 { self.leaves.bytes[at] as usize } else { self.among_many(at) }
    }

    #[inline(always)]
    const fn leaf(&self, high: usize) -> usize {
        if high < self.blocks.len() { short(self.blocks[high]) } else { self.rare_leaf(high) }
    }

    #[cold]
    const fn rare_leaf(&self, high: usize) -> usize {
        short(self.middle[short(self.top[high / LEAF]) * LEAF + high % LEAF])
    }

    #[inline(never)]
    const fn among_many(&self, at: usize) -> usize {
        self.leaves.index(at)
    }

    /// The first symbol after `first` that is of another kind, or else one past `last`.
    pub fn run_end(&self, first: Symbol, last: Symbol) -> Symbol {
        let (kind, mut end, leaf) = (self.of(first), first + 1, LEAF as Symbol);
        while end <= last && self.of(end) == kind {
            // A leaf that has just been passed whole needs no second look.
            let (high, is_past_one) = ((end / leaf) as usize, end >= first.max(DIRECT) + leaf);
            let is_same = end % leaf == 0 && is_past_one && self.leaf(high) == self.leaf(high - 1);
            end += if is_same { leaf } else { 1 };
        }
        end.min(last + 1)
    }
}

/// A number of `WIDTH` bytes for each symbol.
pub struct BySymbol<'a, const WIDTH: usize> {
    /// With none, there are three kinds after ASCII: the other characters, [`EDGE`], and the [`STRAYS`].
    kinds: Option<&'a Kinds<'a>>,
    /// The number for each kind.
    by_kind: &'a [[u8; WIDTH]],
    /// The start of that, which needs no check of bounds.
    ascii: &'a [[u8; WIDTH]; ASCII],
    /// The number for [`EDGE`], which is read twice in each short text.
    edge: [u8; WIDTH],
}

impl<'a, const WIDTH: usize> BySymbol<'a, WIDTH> {
    /// From a trie, if it needs one, and the number for each kind, with that for [`EDGE`] once more at
    /// the end. The compiler would take long to look that up.
    pub const fn new(kinds: Option<&'a Kinds<'a>>, numbers: &'a [u8]) -> Self {
        let by_kind = chunks(numbers);
        let Some(ascii) = by_kind.first_chunk() else { panic!("ASCII comes first") };
        Self { kinds, by_kind, ascii, edge: by_kind[by_kind.len() - 1] }
    }

    /// The number for a symbol. ASCII takes one load.
    #[inline(always)]
    pub const fn get(&self, symbol: Symbol) -> [u8; WIDTH] {
        if symbol < ASCII as Symbol { self.ascii[symbol as usize] } else { self.get_evenly(symbol) }
    }

    /// The same with no branch on ASCII, which spaces among Cyrillic letters would mispredict.
    #[inline(always)]
    pub const fn get_evenly(&self, symbol: Symbol) -> [u8; WIDTH] {
        self.by_kind[match self.kinds {
            Some(kinds) if symbol < DIRECT => kinds.of(symbol),
            _ if symbol == EDGE => return self.edge,
            Some(kinds) => kinds.of(symbol),
            None if symbol < ASCII as Symbol => symbol as usize,
            None => ASCII + 2 * (symbol >> 7 == STRAYS.start >> 7) as usize,
        }]
    }

    /// As [`Kinds::run_end`].
    pub fn run_end(&self, first: Symbol, last: Symbol) -> Symbol {
        match self.kinds {
            Some(kinds) => kinds.run_end(first, last),
            None if (ASCII as Symbol..EDGE).contains(&first) => EDGE.min(last + 1),
            None => first + 1,
        }
    }
}
