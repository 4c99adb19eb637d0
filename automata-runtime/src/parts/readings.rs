//! The readings of a word: each split that the engine's walk finds, once for each choice of values.
//!
//! If the root of "kalemi" has the values A and B and its ending has C and D, the choices count up
//! as digits do: AC, AD, BC, BD. Then the walk goes on to the next split.

use super::bounds::SHORT;
use super::repeats::Parts;
use super::splitter::Sides;
use crate::search::input::Input;
use alloc::vec::Vec;
use automata_layout::split_walk::{END, SplitWalk, Tagged};
use core::{iter::FusedIterator, ops::Range};

/// How many steps a walk may take for each byte of a word before it remembers dead ends, and how
/// many more. Remembering makes a step some ten times as slow.
const PATIENCE: (usize, usize) = (16, 256);

/// One occurrence of a part.
#[derive(Clone)]
pub struct Piece {
    /// The number of the part.
    pub part: usize,
    /// Where it lies.
    pub bytes: Range<usize>,
    /// Which of its values this reading has.
    pub choice: usize,
    choices: usize,
}

/// A split of a text, with a choice among the values of each part.
#[derive(Clone)]
pub struct Reading<'t> {
    text: &'t str,
    /// It stands at the end of the split.
    pub walk: SplitWalk,
    /// In the order in which they start.
    pub pieces: Vec<Piece>,
}

impl<'t> Reading<'t> {
    #[inline(always)]
    fn of(&self, part: usize) -> impl Iterator<Item = &Piece> {
        self.pieces.iter().filter(move |piece| piece.part == part)
    }

    /// The text of a part that occurs once.
    #[inline(always)]
    pub fn once(&self, part: usize) -> &'t str {
        self.optional(part).unwrap_or_default()
    }

    /// The text of a part that occurs at most once.
    #[inline(always)]
    pub fn optional(&self, part: usize) -> Option<&'t str> {
        self.of(part).next().map(|piece| &self.text[piece.bytes.clone()])
    }

    /// Which value such a part has.
    #[inline(always)]
    pub fn choice(&self, part: usize) -> usize {
        self.of(part).next().map_or(0, |piece| piece.choice)
    }

    /// The texts of a part that can repeat.
    #[inline]
    pub fn repeated(&self, part: usize) -> Parts<'t> {
        let (mut starts, mut ends) = (0, 0);
        for Piece { bytes, choice, .. } in self.of(part) {
            if bytes.is_empty() || bytes.end >= SHORT || *choice != 0 {
                let listed = self.of(part).map(|piece| (piece.bytes.clone(), piece.choice));
                return Parts::listed(self.text, listed.collect());
            }
            (starts, ends) = (starts | 1 << bytes.start, ends | 1 << bytes.end);
        }
        Parts::known(self.text, starts, ends)
    }

    /// Takes the split that the walk has reached, with the first values.
    #[inline(always)]
    fn take_split(&mut self, count: impl Fn(usize, &str) -> usize) {
        self.pieces.clear();
        // The pieces that are still open form a stack, which is linked through their ends.
        let mut open = 0;
        for (tag, at) in self.walk.tags() {
            if tag % 2 == 0 {
                let outer = core::mem::replace(&mut open, self.pieces.len());
                let bytes = Range { start: at, end: outer };
                self.pieces.push(Piece { part: tag as usize / 2, bytes, choice: 0, choices: 1 });
            } else {
                let piece = &mut self.pieces[open];
                open = core::mem::replace(&mut piece.bytes.end, at);
                piece.choices = count(piece.part, &self.text[piece.bytes.clone()]);
            }
        }
    }

    /// Moves on to the next choice of values, if there is one.
    #[inline]
    fn choose_again(&mut self) -> bool {
        self.pieces.iter_mut().rev().any(|piece| {
            piece.choice = if piece.choice + 1 < piece.choices { piece.choice + 1 } else { 0 };
            piece.choice != 0
        })
    }
}

/// The state in which a match starts. `sides` is `None` if the automaton does not read them.
#[inline(always)]
fn entry(dfa: &impl Tagged, sides: Option<Sides>) -> Option<usize> {
    sides.map_or(dfa.start(), |sides| dfa.step(dfa.start()?, sides.before))
}

#[inline(always)]
fn may_end(dfa: &impl Tagged, state: usize, sides: Option<Sides>) -> bool {
    let last = sides.map_or(Some(state), |sides| dfa.step(state, sides.after));
    last.is_some_and(|last| dfa.accepts(last))
}

/// What `build` makes of each reading. `count` says how many values a part has for some text.
#[inline]
pub fn readings<'t, T>(
    dfa: impl Tagged + Clone,
    text: &'t str,
    sides: Option<Sides>,
    count: impl Fn(usize, &str) -> usize + Clone,
    build: impl Fn(&Reading<'t>) -> T + Clone,
) -> impl FusedIterator<Item = T> + Clone {
    let mut reading = Reading { text, walk: SplitWalk::default(), pieces: Vec::new() };
    if let Some(state) = entry(&dfa, sides) {
        reading.walk.start(state, 0);
    }
    let next = move || {
        if !reading.choose_again() {
            let read = |at| (at < text.len()).then(|| text.read(at));
            let ends = |state, at| at == text.len() && may_end(&dfa, state, sides);
            let patience = text.len().saturating_mul(PATIENCE.0).saturating_add(PATIENCE.1);
            reading.walk.advance(&dfa, read, (0, ends), patience).then_some(())?;
            reading.take_split(&count);
        }
        Some(build(&reading))
    };
    core::iter::from_fn(next).fuse()
}

/// The leftmost-longest matches of a rule that has no DFA of its words. From each start, the walk
/// takes no split and so tries every path. What it reaches past the longest match is dead for all
/// later starts too, which keeps the time linear.
#[inline]
pub fn find_by_walk(
    dfa: impl Tagged + Clone,
    text: &str,
    mut sides: impl FnMut(Range<usize>) -> Option<Sides> + Clone,
) -> impl FusedIterator<Item = Range<usize>> + Clone {
    let (mut walk, mut from, mut last_end) = (SplitWalk::default(), 0, None);
    let next = move || {
        while from <= text.len() {
            let (start, mut longest) = (from, None);
            if let Some(state) = entry(&dfa, sides(start..start)) {
                let note = |state, at| {
                    if Some(at) > longest && may_end(&dfa, state, sides(start..at)) {
                        longest = Some(at);
                    }
                    false
                };
                walk.start(state, start);
                walk.advance(
                    &dfa,
                    |at| (at < text.len()).then(|| text.read(at)),
                    (END, note),
                    PATIENCE.1,
                );
            }
            let after = if start < text.len() { text.after(start) } else { usize::MAX };
            from = after.max(longest.unwrap_or(0));
            if let Some(end) = longest.filter(|_| longest != last_end) {
                last_end = longest;
                return Some(start..end);
            }
        }
        None
    };
    core::iter::from_fn(next).fuse()
}
