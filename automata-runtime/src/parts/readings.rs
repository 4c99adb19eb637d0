//! The readings of a word: each split that the engine's walk finds, once for each choice of values.
//!
//! If the root of "kalemi" has the values A and B and its ending has C and D, the values count up
//! as digits do: AC, AD, BC, BD. Then the walk goes on to the next split.

use super::bounds::SHORT;
use super::repeats::Parts;
use super::ways::Ways;
use crate::search::around::Sides;
use crate::search::input::Input;
use alloc::vec::Vec;
use automata_layout::split_walk::{SplitWalk, Tagged};
use core::{iter::FusedIterator, ops::Range};

/// How many steps a walk may take for each byte of a word before it remembers dead ends, and how
/// many more. Remembering makes a step some ten times as slow.
pub(super) const PATIENCE: (usize, usize) = (16, 256);

/// One occurrence of a part.
#[derive(Clone)]
pub struct Stretch {
    /// The number of the part.
    pub part: usize,
    /// Where it lies.
    pub bytes: Range<usize>,
    /// Which of its values this reading has.
    pub value: usize,
    values: usize,
}

/// A split of a text, with a choice among the values of each part.
#[derive(Clone)]
pub struct Reading<'t> {
    text: &'t str,
    /// It stands at the end of the split.
    pub walk: SplitWalk,
    /// In the order in which they start.
    pub stretches: Vec<Stretch>,
}

impl<'t> Reading<'t> {
    #[inline(always)]
    fn of(&self, part: usize) -> impl Iterator<Item = &Stretch> {
        self.stretches.iter().filter(move |stretch| stretch.part == part)
    }

    /// The text of a part that occurs once.
    #[inline(always)]
    pub fn once(&self, part: usize) -> &'t str {
        self.optional(part).unwrap_or_default()
    }

    /// The text of a part that occurs at most once.
    #[inline(always)]
    pub fn optional(&self, part: usize) -> Option<&'t str> {
        self.of(part).next().map(|stretch| &self.text[stretch.bytes.clone()])
    }

    /// Which value such a part has.
    #[inline(always)]
    pub fn value(&self, part: usize) -> usize {
        self.of(part).next().map_or(0, |stretch| stretch.value)
    }

    /// The texts of a part that can repeat.
    #[inline]
    pub fn repeated(&self, part: usize) -> Parts<'t> {
        let (mut starts, mut ends) = (0, 0);
        for Stretch { bytes, value, .. } in self.of(part) {
            if bytes.is_empty() || bytes.end >= SHORT || *value != 0 {
                let listed = self.of(part).map(|stretch| (stretch.bytes.clone(), stretch.value));
                return Parts::listed(self.text, listed.collect());
            }
            (starts, ends) = (starts | 1 << bytes.start, ends | 1 << bytes.end);
        }
        Parts::known(self.text, starts, ends)
    }

    /// Takes the split that the walk has reached, with the first values.
    #[inline(always)]
    fn take_split(&mut self, count: impl Fn(usize, &str) -> usize) {
        self.stretches.clear();
        // The stretches that are still open form a stack, which is linked through their ends.
        let mut open = 0;
        for (tag, at) in self.walk.tags() {
            if tag % 2 == 0 {
                let outer = core::mem::replace(&mut open, self.stretches.len());
                let bytes = Range { start: at, end: outer };
                self.stretches.push(Stretch { part: tag as usize / 2, bytes, value: 0, values: 1 });
            } else {
                let stretch = &mut self.stretches[open];
                open = core::mem::replace(&mut stretch.bytes.end, at);
                stretch.values = count(stretch.part, &self.text[stretch.bytes.clone()]);
            }
        }
    }

    /// Moves on to the next choice of values, if there is one.
    #[inline]
    fn choose_again(&mut self) -> bool {
        self.stretches.iter_mut().rev().any(|stretch| {
            stretch.value = if stretch.value + 1 < stretch.values { stretch.value + 1 } else { 0 };
            stretch.value != 0
        })
    }
}

/// The state in which a match starts. `sides` is `None` if the automaton does not read them.
#[inline(always)]
pub(super) fn entry(dfa: &impl Tagged, sides: Option<Sides>) -> Option<usize> {
    sides.map_or(dfa.start(), |sides| dfa.step(dfa.start()?, sides.before))
}

#[inline(always)]
pub(super) fn may_end(dfa: &impl Tagged, state: usize, sides: Option<Sides>) -> bool {
    let last = sides.map_or(Some(state), |sides| dfa.step(state, sides.after));
    last.is_some_and(|last| dfa.accepts(last))
}

/// Goes through the readings of a word.
#[derive(Clone)]
pub struct Readings<'t> {
    reading: Reading<'t>,
    sides: Option<Sides>,
}

impl<'t> Readings<'t> {
    /// `sides` is `None` if the automaton does not read them.
    #[inline]
    pub fn new(dfa: &impl Tagged, text: &'t str, sides: Option<Sides>) -> Self {
        let mut reading = Reading { text, walk: SplitWalk::default(), stretches: Vec::new() };
        if let Some(state) = entry(dfa, sides) {
            reading.walk.start(state, 0);
        }
        Self { reading, sides }
    }

    /// The next one. `count` says how many values a part has for some text.
    #[inline(always)]
    pub fn next(
        &mut self,
        dfa: &impl Tagged,
        count: impl Fn(usize, &str) -> usize,
    ) -> Option<&Reading<'t>> {
        let (text, sides) = (self.reading.text, self.sides);
        if !self.reading.choose_again() {
            let read = |at| (at < text.end()).then(|| text.read(at));
            let ends = |state, at| at == text.end() && may_end(dfa, state, sides);
            let patience = text.end().saturating_mul(PATIENCE.0).saturating_add(PATIENCE.1);
            if !self.reading.walk.advance(dfa, read, (0, ends), patience) {
                self.reading.stretches.clear();
                return None;
            }
            self.reading.take_split(count);
        }
        Some(&self.reading)
    }

    #[inline(never)]
    fn of_item(ways: &Ways, text: &'t str, sides: Option<Sides>) -> Self {
        Self::new(ways, text, sides)
    }

    #[inline(never)]
    fn next_of_item(&mut self, ways: &Ways, count: Count) -> Option<&Reading<'t>> {
        self.next(ways, count)
    }
}

/// How many values a part has for some text.
type Count = fn(usize, &str) -> usize;

/// The iterator of `parse_all`.
pub struct ItemReadings<'t, T> {
    readings: Readings<'t>,
    ways: &'static Ways<'static>,
    count: Count,
    build: fn(&Reading<'t>) -> T,
}

impl<'t, T> ItemReadings<'t, T> {
    /// `build` makes the item's `struct` of a reading.
    #[inline]
    pub fn new(
        ways: &'static Ways<'static>,
        text: &'t str,
        sides: Option<Sides>,
        count: Count,
        build: fn(&Reading<'t>) -> T,
    ) -> Self {
        Self { readings: Readings::of_item(ways, text, sides), ways, count, build }
    }
}

impl<T> Clone for ItemReadings<'_, T> {
    fn clone(&self) -> Self {
        Self { readings: self.readings.clone(), ..*self }
    }
}

impl<T> Iterator for ItemReadings<'_, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.readings.next_of_item(self.ways, self.count).map(self.build)
    }
}

impl<T> FusedIterator for ItemReadings<'_, T> {}
