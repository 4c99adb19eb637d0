//! How generated code finds the class of a byte or a character.

use super::kinds::{Kinds, Trie, first_classes};
use crate::whole::script::Script;
use automata_engine::regex::Mode;
use automata_engine::{Alphabet, EDGE, Symbol, SymbolSet};
use automata_layout::kinds::DIRECT;

/// Up to this many ranges are written as a `match`.
const MAX_MATCH_RANGES: usize = 64;

/// No UTF-8 has this byte, so a table for text can let it stand for no input.
pub const PADDING: u8 = 0xFF;

/// What one step reads, and so what a plan may take for granted.
#[derive(Clone, Copy, PartialEq)]
pub enum Granularity {
    /// Any byte, after any other.
    Byte,
    /// A byte of valid UTF-8: continuation bytes only where they are due, and never [`PADDING`].
    Utf8,
    /// A character, the edge of the text, or one of the user's symbols.
    Symbol,
}

impl Granularity {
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
    /// For letters above ASCII.
    Trie {
        /// The classes of the characters of one or two bytes, which take a single load.
        direct: Vec<u64>,
        kinds: Kinds,
        /// The same by the runtime's trie, if that fits.
        standard: Option<Kinds>,
    },
}

impl Classifier {
    pub fn has_padding(&self) -> bool {
        matches!(self, Self::Match(ranges) if ranges.has_padding)
    }

    pub fn script(&self) -> Option<Script> {
        if let Self::Match(ranges) = self { ranges.script } else { None }
    }

    pub fn new(alphabet: &Alphabet, granularity: Granularity) -> Self {
        let starts = alphabet.span_starts();
        // A `match` is quick where a table derived from it covers the input, which is in ASCII.
        let is_letter_bound =
            |bound: &&Symbol| (0x81..EDGE).contains(*bound) && ![0xD800, 0xE000].contains(*bound);
        let has_letters = starts.iter().filter(is_letter_bound).count() > 1;
        if granularity == Granularity::Symbol
            && (has_letters || starts.len() > 2 * MAX_MATCH_RANGES)
        {
            let (kinds, standard) = (Kinds::own(alphabet), Kinds::standard(alphabet));
            return Self::Trie { direct: first_classes(alphabet, DIRECT), kinds, standard };
        }
        let classes = alphabet.class_sets().iter().map(|set| set.ranges().collect()).collect();
        Self::Match(Ranges { classes, script: None, has_padding: false })
    }

    /// Takes the runtime's trie if that fits, for code that can name the runtime.
    pub fn prefer_standard(&mut self) {
        if let Self::Trie { kinds, standard, .. } = self {
            standard.take().into_iter().for_each(|standard| *kinds = standard);
        }
    }

    pub fn is_standard(&self) -> bool {
        matches!(self, Self::Trie { kinds: Kinds { trie: Trie::Standard, .. }, .. })
    }

    /// For the letters of a script, or else for bytes, and for the padding.
    pub fn with_padding(alphabet: &Alphabet, script: Option<Script>) -> Self {
        let known = script.map_or(SymbolSet::from_ranges([(0, 0xFF)]), Script::letters);
        let sets = alphabet.class_sets();
        let classes = sets.iter().map(|set| set.intersection(&known).ranges().collect()).collect();
        Self::Match(Ranges { classes, script, has_padding: true })
    }
}
