//! How generated code finds the class of a byte or a character.

use crate::plan::whole::script::Script;
use automata_engine::regex::Mode;
use automata_engine::{Alphabet, EDGE, Interner, Symbol, SymbolSet};

/// Up to this many ranges are written as a `match`.
const MAX_MATCH_RANGES: usize = 64;

/// A trie looks characters of one and two bytes up directly, those of three in two steps, and the
/// others in three.
pub const DIRECT: Symbol = 0x800;
const BASIC_PLANE: Symbol = 0x1_0000;
pub const BLOCK_BITS: u32 = 6;

/// No UTF-8 has this byte, so a table for text can let it stand for no input.
pub const PADDING: u8 = 0xFF;

/// What one step reads, and so what a plan may take for granted.
#[derive(Clone, Copy, PartialEq)]
pub enum Unit {
    /// Any byte, after any other.
    Byte,
    /// A byte of valid UTF-8. Continuation bytes come only where they are due, and [`PADDING`] never.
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
    /// The script that it is confined to. It is then given a letter's index in place of the letter.
    pub script: Option<Script>,
    /// Whether one more class follows, which holds the padding.
    pub has_padding: bool,
}

/// Classes are numbered from 1 here, and 0 is for the symbols that no edge reads.
pub enum Classifier {
    Match(Ranges),
    /// For letters above ASCII. Equal blocks of 64 are stored once.
    Trie {
        direct: Vec<usize>,
        blocks: Vec<usize>,
        top: Vec<usize>,
        middle: Vec<usize>,
        leaves: Vec<usize>,
    },
}

impl Classifier {
    pub fn has_padding(&self) -> bool {
        matches!(self, Self::Match(ranges) if ranges.has_padding)
    }

    pub fn script(&self) -> Option<Script> {
        if let Self::Match(ranges) = self { ranges.script } else { None }
    }

    pub fn new(alphabet: &Alphabet, unit: Unit) -> Self {
        let starts = alphabet.span_starts();
        // A `match` is quick where a table derived from it covers the input, which is in ASCII.
        let is_letter_bound =
            |bound: &&Symbol| (0x81..EDGE).contains(*bound) && ![0xD800, 0xE000].contains(*bound);
        let has_letters = starts.iter().filter(is_letter_bound).count() > 1;
        if unit == Unit::Symbol && (has_letters || starts.len() > 2 * MAX_MATCH_RANGES) {
            return trie(alphabet);
        }
        let classes = alphabet.class_sets().iter().map(|set| set.ranges().collect()).collect();
        Self::Match(Ranges { classes, script: None, has_padding: false })
    }

    /// For the letters of a script, or else for bytes, and for the padding.
    pub fn with_padding(alphabet: &Alphabet, script: Option<Script>) -> Self {
        let known = script.map_or(SymbolSet::from_ranges([(0, 0xFF)]), Script::letters);
        let sets = alphabet.class_sets();
        let classes = sets.iter().map(|set| set.intersection(&known).ranges().collect()).collect();
        Self::Match(Ranges { classes, script, has_padding: true })
    }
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
