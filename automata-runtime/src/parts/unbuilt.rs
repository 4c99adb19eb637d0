//! Search for a large item with `all`, whose words are unbuilt: it has only the DFA of its splits.

use super::matches::Sided;
use super::readings::{PATIENCE, entry, may_end};
use super::ways::Ways;
use crate::search::around::{Around, Sides};
use crate::search::input::Input;
use crate::search::lookaround::Cursor;
use crate::search::sealed::Searcher;
use automata_layout::split_walk::{END, SplitWalk, Tagged};
use automata_layout::table::Table;
use core::ops::Range;

/// The tables of such an item.
pub struct Unbuilt<'a> {
    /// Its splits, which read the sides of a match unless it sees nothing around.
    pub ways: &'a Ways<'a>,
    /// What it sees.
    pub around: Around<'a, &'a Table<'a>>,
}

/// From each start, the walk takes no split and so tries every path. What it reaches past the longest
/// match is dead for all later starts too, which keeps the time linear.
#[derive(Clone, Default)]
pub struct WalkProgress {
    walk: SplitWalk,
    from: usize,
    last_end: Option<usize>,
}

/// What stands around a match, if the automaton reads that.
type SidesOf<'a> = &'a mut dyn FnMut(Range<usize>) -> Option<Sides>;

impl WalkProgress {
    /// The next leftmost-longest match.
    pub fn next(
        &mut self,
        dfa: &impl Tagged,
        input: impl Input,
        sides: SidesOf,
    ) -> Option<Range<usize>> {
        while self.from <= input.end() {
            let start = self.from;
            let longest = self.end_from(dfa, input, start, sides, false);
            let after = if start < input.end() { input.after(start) } else { usize::MAX };
            self.from = after.max(longest.unwrap_or(0));
            if let Some(end) = longest.filter(|_| longest != self.last_end) {
                self.last_end = longest;
                return Some(start..end);
            }
        }
        None
    }

    /// Where the longest match from a start ends, or if it `takes_any`, some match.
    fn end_from(
        &mut self,
        dfa: &impl Tagged,
        input: impl Input,
        start: usize,
        sides: SidesOf,
        takes_any: bool,
    ) -> Option<usize> {
        self.walk.start(entry(dfa, sides(start..start))?, start);
        let mut longest = None;
        let note = |state, at| {
            if Some(at) > longest && may_end(dfa, state, sides(start..at)) {
                longest = Some(at);
            }
            takes_any && longest.is_some()
        };
        self.walk.advance(
            dfa,
            |at| (at < input.end()).then(|| input.read(at)),
            (END, note),
            PATIENCE.1,
        );
        longest
    }
}

impl Unbuilt<'_> {
    fn sides<'s>(
        &'s self,
        text: &'s str,
        cursor: &'s mut Cursor,
    ) -> impl FnMut(Range<usize>) -> Option<Sides> {
        move |found| {
            (!matches!(self.around, Around::Nothing))
                .then(|| self.around.sides(text, found, cursor))
        }
    }
}

impl Searcher for Unbuilt<'_> {
    type Progress = (WalkProgress, Cursor);

    fn start(from: usize) -> Self::Progress {
        (WalkProgress { from, ..WalkProgress::default() }, Cursor::default())
    }

    fn next(&self, text: &str, (progress, cursor): &mut Self::Progress) -> Option<Range<usize>> {
        progress.next(self.ways, text, &mut self.sides(text, cursor))
    }

    fn has_match(&self, text: &str) -> bool {
        let (mut progress, mut cursor) = Self::start(0);
        let sides = &mut self.sides(text, &mut cursor);
        let mut starts =
            core::iter::successors(Some(0), |&at| (at < text.end()).then(|| text.after(at)));
        starts.any(|start| progress.end_from(self.ways, text, start, sides, true).is_some())
    }

    fn prefix_end(&self, text: &str) -> Option<usize> {
        WalkProgress::default().end_from(
            self.ways,
            text,
            0,
            &mut self.sides(text, &mut Cursor::default()),
            false,
        )
    }
}

impl Sided for Unbuilt<'_> {
    fn sides_of(&self, text: &str, found: Range<usize>, cursor: &mut Cursor) -> Sides {
        self.around.sides(text, found, cursor)
    }
}
