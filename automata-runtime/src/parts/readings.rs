//! The readings of a word: each split that the engine's walk finds, once for each choice of values.
//!
//! If the root of "kalemi" has the values A and B and its ending has C and D, the values count up
//! as digits do: AC, AD, BC, BD. Then the walk goes on to the next split.

use super::bounds::SHORT;
use super::repeats::Parts;
use super::ways::Ways;
use crate::search::around::Sides;
use crate::search::choice::FOLDS;
use crate::search::input::Input;
use alloc::vec::Vec;
use automata_layout::split_walk::{SplitWalk, Tagged};
use core::{iter::FusedIterator, ops::Range};

/// How many steps a walk may take for each byte of a word before it remembers dead ends, and how
/// many more. Remembering makes a step some ten times as slow.
pub(super) const PATIENCE: (usize, usize) = (16, 256);

/// The bounds of a part that a reading lacks.
const ABSENT: usize = usize::MAX;

/// One occurrence of a part.
pub struct Stretch {
    /// The number of the part.
    pub part: usize,
    /// Where it lies.
    pub bytes: Range<usize>,
    /// Which of its values this reading has.
    pub value: usize,
}

/// One of the values of a stretch.
#[derive(Clone, Copy)]
struct Choice {
    value: usize,
    values: usize,
}

/// A split of a text, with a choice among the values of each part.
#[derive(Clone)]
pub struct Reading<'t> {
    text: &'t str,
    /// It stands at the end of the split.
    pub walk: SplitWalk,
    /// For each stretch, up to the last that has several values. Most readings so allocate none.
    choices: Vec<Choice>,
}

/// Each part's number and place, in the order in which they start. None lies inside itself.
#[inline(always)]
fn occurrences(walk: &SplitWalk) -> impl Iterator<Item = (usize, Range<usize>)> {
    let mut tags = walk.tags();
    core::iter::from_fn(move || {
        let (opening, start) = tags.find(|(tag, _)| tag % 2 == 0)?;
        let end = tags.clone().find(|&(tag, _)| tag == opening + 1).map_or(start, |it| it.1);
        Some((opening as usize / 2, start..end))
    })
}

impl<'t> Reading<'t> {
    /// In the order in which they start.
    #[inline(always)]
    pub fn stretches(&self) -> impl Iterator<Item = Stretch> {
        occurrences(&self.walk).enumerate().map(|(index, (part, bytes))| Stretch {
            part,
            bytes,
            value: self.choices.get(index).map_or(0, |it| it.value),
        })
    }

    #[inline(always)]
    fn of(&self, part: usize) -> impl Iterator<Item = Stretch> {
        self.stretches().filter(move |stretch| stretch.part == part)
    }

    /// Where each part starts and ends, which [`optional`](Self::optional) takes.
    #[inline(always)]
    pub fn bounds<const PARTS: usize>(&self) -> [[usize; 2]; PARTS] {
        let mut bounds = [[ABSENT; 2]; PARTS];
        for (tag, at) in self.walk.tags() {
            bounds.as_flattened_mut()[tag as usize] = at;
        }
        bounds
    }

    /// The text of a part that occurs once.
    #[inline(always)]
    pub fn once(&self, [start, end]: [usize; 2]) -> &'t str {
        &self.text[start..end]
    }

    /// The text of a part that occurs at most once.
    #[inline(always)]
    pub fn optional(&self, bounds: [usize; 2]) -> Option<&'t str> {
        (bounds[0] != ABSENT).then(|| self.once(bounds))
    }

    /// Which value such a part has.
    #[inline(always)]
    pub fn value(&self, part: usize) -> usize {
        if self.choices.is_empty() { 0 } else { self.chosen(part) }
    }

    fn chosen(&self, part: usize) -> usize {
        self.of(part).next().map_or(0, |stretch| stretch.value)
    }

    /// The texts of a part that can repeat.
    #[inline]
    pub fn repeated(&self, part: usize) -> Parts<'t> {
        let (mut starts, mut ends) = (0, 0);
        for Stretch { bytes, value, .. } in self.of(part) {
            if bytes.is_empty() || bytes.end >= SHORT || value != 0 {
                let listed = self.of(part).map(|stretch| (stretch.bytes, stretch.value));
                return Parts::listed(self.text, listed.collect());
            }
            (starts, ends) = (starts | 1 << bytes.start, ends | 1 << bytes.end);
        }
        Parts::known(self.text, starts, ends)
    }

    /// The same for a part whose values follow it as [marks](super::marked), given the number of the first.
    pub fn marked(&self, part: usize, first_mark: usize) -> Parts<'t> {
        let (mut all, mut listed) = (occurrences(&self.walk).peekable(), Vec::new());
        while let Some((_, bytes)) = all.find(|it| it.0 == part) {
            listed.push((bytes, all.peek().map_or(0, |next| next.0.saturating_sub(first_mark))));
        }
        Parts::listed(self.text, listed)
    }

    /// Finds the choices of the split that the walk has reached, and takes the first values.
    #[inline(always)]
    fn count_values(&mut self, count: impl Fn(usize, &str) -> usize) {
        for (index, (part, bytes)) in occurrences(&self.walk).enumerate() {
            let values = count(part, &self.text[bytes]);
            if values > 1 {
                self.choices.resize(index, Choice { value: 0, values: 1 });
                self.choices.push(Choice { value: 0, values });
            }
        }
    }

    /// Moves on to the next choice of values, if there is one.
    #[inline]
    fn choose_again(&mut self) -> bool {
        self.choices.iter_mut().rev().any(|choice| {
            choice.value = if choice.value + 1 < choice.values { choice.value + 1 } else { 0 };
            choice.value != 0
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
    #[inline(always)]
    pub fn new(dfa: &impl Tagged, text: &'t str, sides: Option<Sides>) -> Self {
        let mut reading = Reading { text, walk: SplitWalk::default(), choices: Vec::new() };
        if let Some(state) = entry(dfa, sides) {
            reading.walk.start(state, 0);
        }
        Self { reading, sides }
    }

    /// The next one. `count` says how many values a part has for some text, unless all have one.
    #[inline(always)]
    pub fn next(
        &mut self,
        dfa: &impl Tagged,
        count: Option<impl Fn(usize, &str) -> usize>,
    ) -> Option<&Reading<'t>> {
        let (text, sides) = (self.reading.text, self.sides);
        if !self.reading.choose_again() {
            self.reading.choices.clear();
            let read = move |at| (at < text.end()).then(|| text.read(at));
            let ends = move |state, _| may_end(dfa, state, sides);
            let patience = text.end().saturating_mul(PATIENCE.0).saturating_add(PATIENCE.1);
            if !self.reading.walk.advance(dfa, read, (0, ends), patience) {
                return None;
            }
            if let Some(count) = count {
                self.reading.count_values(count);
            }
        }
        Some(&self.reading)
    }

    /// The same, by one loop for all items.
    #[inline(never)]
    pub fn next_shared(&mut self, ways: &Ways, count: Option<Count>) -> Option<&Reading<'t>> {
        self.next(ways, count)
    }

    /// The same, by a copy that knows the item's tables and so saves a quarter of the time. Without
    /// the optimiser, that would only be more to compile.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next_inlined(&mut self, ways: &Ways, count: Option<Count>) -> Option<&Reading<'t>> {
        if FOLDS { self.next(ways, count) } else { self.next_shared(ways, count) }
    }

    #[inline(never)]
    fn of_item(ways: &Ways, text: &'t str, sides: Option<Sides>) -> Self {
        Self::new(ways, text, sides)
    }
}

/// How many values a part has for some text.
type Count = fn(usize, &str) -> usize;

/// The iterator of `parse_all`.
pub struct ItemReadings<'t, T> {
    readings: Readings<'t>,
    next: fn(&mut Readings<'t>) -> Option<T>,
}

impl<'t, T> ItemReadings<'t, T> {
    /// `next` makes the item's `struct` of the next reading.
    #[inline]
    pub fn new(
        ways: &Ways,
        text: &'t str,
        sides: Option<Sides>,
        next: fn(&mut Readings<'t>) -> Option<T>,
    ) -> Self {
        Self { readings: Readings::of_item(ways, text, sides), next }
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
        (self.next)(&mut self.readings)
    }
}

impl<T> FusedIterator for ItemReadings<'_, T> {}
