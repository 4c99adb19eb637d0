//! Splits with no branch on where the parts lie, for the rules whose tables are dense.
//!
//! Take `stem @ L+ ending @ "ed"` on "seeded". The backward pass gives each letter a *column* of
//! the forward table, which tells both the letter and what the rest allows: only the last `e` can
//! begin the ending. The forward pass reads those columns, and each step names a tag sequence, here
//! "close stem, open ending" at place 4. Every step notes its place under its tag sequence, even
//! the empty one, so nothing has to be tested.

use super::bounds::note;
use super::splitter::Splitter;
use crate::search::around::Sides;
use crate::search::input::Text;
use crate::search::transitions::DEAD;
use automata_layout::Symbol;
use automata_layout::kinds::BySymbol;
use automata_layout::packed::short;

/// Each cell holds two numbers of two bytes. A column is given as the place where it starts.
pub struct Bimachine<'a> {
    /// Where the cells of each letter start in `backward`, or if that is empty, its column.
    pub letters: BySymbol<'a, 2>,
    /// By letter and the backward state after it: that before it, and its column.
    pub backward: &'a [[u8; 4]],
    /// By column and state: the next forward state, and the tag sequence before the letter.
    pub forward: &'a [[u8; 4]],
}

#[inline(always)]
fn halves([a, b, c, d]: [u8; 4]) -> (usize, usize) {
    (short([a, b]), short([c, d]))
}

impl Bimachine<'_> {
    /// Where each pass starts.
    pub(super) const START: usize = 1;

    /// The backward state before a letter, and the column of the forward table to read it with.
    #[inline(always)]
    pub(super) fn read_back(&self, rest: usize, letter: Symbol) -> (usize, usize) {
        let first = short(self.letters.get(letter));
        if self.backward.is_empty() { (rest, first) } else { halves(self.backward[first + rest]) }
    }

    /// The next forward state, and the tag sequence before the letter.
    #[inline(always)]
    pub(super) fn advance(&self, state: usize, column: usize) -> (usize, usize) {
        halves(self.forward[column + state])
    }

    /// Splits a text where the next letter decides every choice.
    #[inline(never)]
    pub(super) fn one_pass<const AS_SETS: bool>(
        &self,
        splitter: &Splitter,
        text: impl Text,
        sides: Sides,
        places: &mut [u64],
    ) -> bool {
        let (mut state, mut at) = (self.start(splitter, 0, sides), 0);
        while at < text.end() && state != DEAD {
            let (letter, end) = text.read(at);
            let tag_seq;
            (state, tag_seq) = self.advance(state, short(self.letters.get(letter)));
            note(&mut places[tag_seq], at, AS_SETS);
            at = end;
        }
        self.finish::<AS_SETS>(splitter, state, (text.end(), sides), places)
    }

    /// Splits a text of at most `LETTERS` bytes, and so at most 256.
    #[inline(never)]
    pub(super) fn two_passes<const LETTERS: usize, const AS_SETS: bool>(
        &self,
        splitter: &Splitter,
        text: impl Text,
        sides: Sides,
        places: &mut [u64],
    ) -> bool {
        // For each letter, its column above the eight bits of its place.
        let (mut steps, mut first, mut at) = ([0u32; LETTERS], LETTERS, text.end());
        let mut rest = if splitter.reads_sides {
            self.read_back(Self::START, sides.after).0
        } else {
            Self::START
        };
        while at > 0 {
            let (letter, column);
            (letter, at) = text.read_before(at);
            // As `read_back`, without its test for an empty table.
            (rest, column) = halves(self.backward[short(self.letters.get(letter)) + rest]);
            if rest == DEAD {
                return false;
            }
            first -= 1;
            steps[first % LETTERS] = (column as u32) << 8 | at as u32;
        }
        let mut state = self.start(splitter, rest, sides);
        for &step in &steps[first..] {
            let tag_seq;
            (state, tag_seq) = self.advance(state, (step >> 8) as usize);
            note(&mut places[tag_seq], (step & 0xFF) as usize, AS_SETS);
        }
        self.finish::<AS_SETS>(splitter, state, (text.end(), sides), places)
    }

    #[inline(always)]
    fn start(&self, splitter: &Splitter, rest: usize, sides: Sides) -> usize {
        if splitter.reads_sides {
            self.advance(Self::START, self.read_back(rest, sides.before).1).0
        } else {
            Self::START
        }
    }

    /// Notes the tag sequence at the end, if the word is accepted.
    #[inline(always)]
    fn finish<const AS_SETS: bool>(
        &self,
        splitter: &Splitter,
        state: usize,
        (end, sides): (usize, Sides),
        places: &mut [u64],
    ) -> bool {
        let last = if splitter.reads_sides {
            let (state, tag_seq) = self.advance(state, self.read_back(Self::START, sides.after).1);
            splitter.finish(state).map(|_| tag_seq)
        } else {
            splitter.finish(state)
        };
        last.map(|last| note(&mut places[last], end, AS_SETS)).is_some()
    }
}
