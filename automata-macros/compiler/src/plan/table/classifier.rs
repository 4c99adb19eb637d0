//! How generated code finds the class of a byte or a character.

use crate::plan::whole::page::Page;
use automata_engine::regex::Mode;
use automata_engine::{Alphabet, EDGE, Interner, Symbol, SymbolSet};
use std::ops::Range;

/// Up to this many ranges are written as a `match`.
const MAX_MATCH_RANGES: usize = 64;

/// The widest stretch above ASCII that gets a lookup table derived from the `match`.
const MAX_SCRIPT_WIDTH: Symbol = 512;

/// The common Han characters, and the syllables of Hangul.
const BULKY_SCRIPTS: [(Symbol, Symbol); 2] = [(0x4E00, 0x9FA5), (0xAC00, 0xD7A3)];

/// A trie looks characters of one and two bytes up directly, those of three in two steps, and the
/// others in three.
pub const DIRECT: Symbol = 0x800;
const BASIC_PLANE: Symbol = 0x1_0000;
pub const BLOCK_BITS: u32 = 6;

/// No UTF-8 has this byte, so a table for text can let it stand for no input.
pub const BLANK: u8 = 0xFF;

/// What one step reads, and so what a plan may take for granted.
#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    /// Any byte, after any other.
    Byte,
    /// A byte of valid UTF-8. Continuation bytes come only where they are due, and [`BLANK`] never.
    Utf8,
    /// A character, the edge of the text, or one of the user's symbols.
    Symbol,
}

impl Unit {
    /// What the edges of a pattern's automaton read.
    pub fn of(mode: Mode) -> Self {
        if mode == Mode::Text { Self::Symbol } else { Self::Byte }
    }
}

/// A classifier that is small enough to write as a `match`.
pub struct Ranges {
    /// The inclusive ranges of each class from 1 on.
    pub classes: Vec<Vec<(Symbol, Symbol)>>,
    /// Where the pattern's own script lies.
    pub script: Option<Range<Symbol>>,
    /// The range that holds the Han characters or else Hangul, with its
    /// class. It is too wide for a table, and is tested before the others.
    pub bulk: Option<((Symbol, Symbol), usize)>,
    /// The page that it is confined to. It is then given a letter's index in place of the letter.
    pub page: Option<Page>,
    /// Whether one more class follows, which holds the blank.
    pub has_blank: bool,
}

/// Classes are numbered from 1 here, and 0 is for the symbols that no edge reads.
pub enum Classifier {
    Match(Ranges),
    /// For big Unicode classes. Equal blocks of 64 are stored once.
    Trie {
        direct: Vec<usize>,
        blocks: Vec<usize>,
        top: Vec<usize>,
        middle: Vec<usize>,
        leaves: Vec<usize>,
    },
}

impl Classifier {
    pub fn has_blank(&self) -> bool {
        matches!(self, Self::Match(ranges) if ranges.has_blank)
    }

    pub fn page(&self) -> Option<Page> {
        if let Self::Match(ranges) = self { ranges.page } else { None }
    }

    pub fn new(alphabet: &Alphabet, unit: Unit) -> Self {
        let starts = alphabet.span_starts();
        if unit == Unit::Symbol && starts.len() > 2 * MAX_MATCH_RANGES {
            return trie(alphabet);
        }
        let classes: Vec<_> =
            alphabet.class_sets().iter().map(|set| set.ranges().collect()).collect();
        let is_letter_bound =
            |bound: &&Symbol| (0x81..EDGE).contains(*bound) && ![0xD800, 0xE000].contains(*bound);
        let bounds: Vec<_> = starts.iter().filter(is_letter_bound).copied().collect();
        // The stretch that holds the most bounds saves the most comparisons.
        let stretch = |first: usize| {
            &bounds
                [first..bounds.partition_point(|&bound| bound <= bounds[first] + MAX_SCRIPT_WIDTH)]
        };
        let best = (0..bounds.len()).map(stretch).max_by_key(|stretch| stretch.len());
        let script = best.filter(|best| unit == Unit::Symbol && best.len() > 1).map(|best| {
            // Whole blocks also cover the letters of the script that the pattern does not name.
            (best[0] & !63)..best[best.len() - 1].next_multiple_of(64)
        });
        Self::Match(Ranges { bulk: bulk(&classes), classes, script, page: None, has_blank: false })
    }

    /// For characters, with no branch between those of one byte and of two.
    pub fn direct(alphabet: &Alphabet) -> Self {
        trie(alphabet)
    }

    /// For the letters of a page, or else for bytes, and for the blank.
    pub fn with_blank(alphabet: &Alphabet, page: Option<Page>) -> Self {
        let known = page.map_or(SymbolSet::from_ranges([(0, 0xFF)]), Page::letters);
        let sets = alphabet.class_sets();
        let classes = sets.iter().map(|set| set.intersection(&known).ranges().collect()).collect();
        Self::Match(Ranges { classes, script: None, bulk: None, page, has_blank: true })
    }
}

fn bulk(classes: &[Vec<(Symbol, Symbol)>]) -> Option<((Symbol, Symbol), usize)> {
    let ranges = classes
        .iter()
        .zip(1..)
        .flat_map(|(ranges, class)| ranges.iter().map(move |&range| (range, class)));
    let holds_script = |&((first, last), _): &((Symbol, Symbol), usize)| {
        first >= DIRECT && BULKY_SCRIPTS.iter().any(|&(from, to)| first <= from && to <= last)
    };
    ranges.filter(holds_script).min()
}

fn trie(alphabet: &Alphabet) -> Classifier {
    const BLOCK: usize = 1 << BLOCK_BITS;
    let (starts, classes) = (alphabet.span_starts(), alphabet.span_classes());
    let mut span = 0;
    // Blocks are read in order. Gives the classes of one, and where the span at its start ends.
    let mut read_block = |first: Symbol| {
        let (mut block, mut first_end) = ([0; BLOCK], 0);
        let mut i = 0;
        while i < BLOCK {
            while span + 1 < starts.len() && starts[span + 1] <= first + i as Symbol {
                span += 1;
            }
            if i == 0 {
                first_end = if span + 1 < starts.len() { starts[span + 1] } else { Symbol::MAX };
            }
            block[i] = classes[span].wrapping_add(1);
            i += 1;
        }
        (block, first_end)
    };
    let (mut leaves, mut middles) = (Interner::default(), Interner::default());
    let (mut direct, mut blocks, mut top) = (Vec::new(), Vec::new(), Vec::new());
    let (mut leaf, mut same_until) = (0, 0);
    for region in 0..=EDGE >> (2 * BLOCK_BITS) {
        let (mut middle, mut index) = ([0; BLOCK], 0);
        while index < BLOCK {
            let first = (region << BLOCK_BITS | index as Symbol) << BLOCK_BITS;
            if first < DIRECT {
                direct.extend(read_block(first).0.map(|class| class as usize));
            } else if first + BLOCK as Symbol > same_until {
                let block;
                (block, same_until) = read_block(first);
                leaf = leaves.intern(&block);
            }
            middle[index] = leaf;
            index += 1;
        }
        if region < BASIC_PLANE >> (2 * BLOCK_BITS) {
            blocks.extend(middle.map(|leaf| leaf as usize));
            top.push(0);
        } else {
            top.push(middles.intern(&middle) as usize);
        }
    }
    let flat = |known: &Interner| {
        (0..known.count() as u32).flat_map(|id| known.get(id)).map(|&n| n as usize).collect()
    };
    Classifier::Trie { direct, blocks, top, middle: flat(&middles), leaves: flat(&leaves) }
}
