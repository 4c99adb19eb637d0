//! Lists the splits of a word, best first, by a depth-first walk that tries the ways on from each
//! state in order.
//!
//! `(x @ "a"+)+` splits "aa" as `<x>aa</x>`. For the next split, the walk goes back to its last
//! *fork*, after the first `a`, and closes the part there. With a `"b"` after that rule, "aaaaaa"
//! would fail in 32 ways. So a walk that goes long without a split starts to remember its dead
//! ends, each a fork at a place, and meets none of them twice.
//!
//! Two paths may also join between forks. So it then puts a fork at every 64th byte too, where the
//! second path finds the first one's fate. One for each letter would take many times the memory.
#![allow(missing_docs, reason = "only the project's own crates use it")]

use crate::Symbol;
use crate::interner::{Keyed, halves};
use alloc::{boxed::Box, vec::Vec};

/// Few words have more forks on one path.
const USUAL_FORKS: usize = 16;

/// The dead ends of a state in this many bytes are the bits of one number.
const BLOCK: usize = u64::BITS as usize;

/// Twice the number of a part, and one more if the tag closes it.
pub type TagNumber = u32;

/// A set of what may come next: letters, many of which share each bit, and [`END`].
pub type Lookahead = u64;
pub const END: Lookahead = 1;

#[inline(always)]
pub fn lookahead(letter: Symbol) -> Lookahead {
    1 << (letter % Lookahead::BITS)
}

/// A way on from a state. Its sets only spare the walk a try, so they may be too large.
pub struct Way {
    /// `None` reads a letter in the state itself, or ends there.
    pub tag: Option<TagNumber>,
    pub target: usize,
    /// What can come next on this way, after any further tags.
    pub allows: Lookahead,
    /// The same for all the later ways together. Only the last way has none.
    pub later: Lookahead,
}

/// A DFA over letters and tags that has no cycle of tags, however it is stored.
pub trait Tagged {
    /// Where it starts, unless it accepts nothing.
    fn start(&self) -> Option<usize>;

    /// What can come next if a state takes a tag.
    fn after_tags(&self, state: usize) -> Lookahead;

    /// The way on from a state that has this rank, from 0.
    fn way(&self, state: usize, rank: usize) -> Way;

    fn step(&self, state: usize, letter: Symbol) -> Option<usize>;

    fn accepts(&self, state: usize) -> bool;
}

/// A state at a place, and the way that the walk has taken from there.
#[derive(Clone, Copy)]
struct Fork {
    state: usize,
    at: usize,
    /// What comes next, or nothing once no way is left to try.
    next: Lookahead,
    rank: u32,
    tag: Option<TagNumber>,
}

#[derive(Clone, Default)]
pub struct SplitWalk {
    path: Vec<Fork>,
    /// How many of the first forks have led to a split.
    live: usize,
    /// By state and block, the places of the forks that have led to no split.
    dead_ends: Option<Box<Keyed<u64>>>,
    /// The farthest of those places.
    horizon: usize,
}

impl SplitWalk {
    /// Starts from a state at a place. Dead ends hold from one start to a later one in a text.
    #[inline]
    pub fn start(&mut self, state: usize, at: usize) {
        if at > self.horizon {
            self.dead_ends = None;
        }
        if self.path.capacity() == 0 {
            self.path = Vec::with_capacity(USUAL_FORKS);
        }
        self.enter(state, at, Lookahead::MAX);
    }

    /// Goes on until `ends` holds for a state and a place, and says whether it did. `read` gives the
    /// letter at a place, and the place after it. `inside` is [`END`] if a word may end before a
    /// letter. Past `patience` steps, dead ends are remembered.
    #[inline(always)]
    pub fn advance(
        &mut self,
        dfa: &impl Tagged,
        read: impl Fn(usize) -> Option<(Symbol, usize)>,
        (inside, mut ends): (Lookahead, impl FnMut(usize, usize) -> bool),
        patience: usize,
    ) -> bool {
        let mut steps_left = if self.dead_ends.is_some() { 0 } else { patience };
        while let Some((tag, mut state, mut at)) = self.next_way(dfa) {
            let mut must_read = tag.is_none();
            loop {
                let letter = read(at);
                let next = letter.map_or(END, |(letter, _)| lookahead(letter) | inside);
                steps_left = steps_left.saturating_sub(1);
                let ends_block = || letter.is_some_and(|(_, after)| after / BLOCK != at / BLOCK);
                if !must_read
                    && (dfa.after_tags(state) & next != 0 || steps_left == 0 && ends_block())
                {
                    if steps_left == 0 {
                        self.dead_ends.get_or_insert_default();
                    }
                    break self.enter(state, at, next);
                }
                if ends(state, at) {
                    self.live = self.path.len();
                    return true;
                }
                let Some((letter, after)) = letter else { break };
                let Some(target) = dfa.step(state, letter) else { break };
                (state, at, must_read) = (target, after, false);
            }
        }
        false
    }

    /// Goes back to the last fork that has a way left, and gives its tag, its target and the place.
    #[inline(always)]
    fn next_way(&mut self, dfa: &impl Tagged) -> Option<(Option<TagNumber>, usize, usize)> {
        while self.path.last()?.next == 0 {
            self.retreat();
        }
        let fork = self.path.last_mut()?;
        loop {
            let way = dfa.way(fork.state, fork.rank as usize);
            let (is_allowed, is_last) = (way.allows & fork.next != 0, way.later & fork.next == 0);
            fork.rank += 1;
            if is_allowed | is_last {
                (fork.tag, fork.next) = (way.tag, if is_last { 0 } else { fork.next });
                return Some((way.tag, way.target, fork.at));
            }
        }
    }

    /// The tags of the split that the walk has reached, each with its place.
    #[inline]
    pub fn tags(&self) -> impl Iterator<Item = (TagNumber, usize)> {
        self.path.iter().filter_map(|fork| Some((fork.tag?, fork.at)))
    }

    #[inline(always)]
    fn enter(&mut self, state: usize, at: usize, next: Lookahead) {
        if self.dead_ends.is_none() || !self.is_dead(state, at) {
            self.path.push(Fork { state, at, next, rank: 0, tag: None });
        }
    }

    #[inline(always)]
    fn retreat(&mut self) {
        let Some(Fork { state, at, .. }) = self.path.pop() else { return };
        if self.dead_ends.is_some() && self.path.len() >= self.live {
            self.note_dead(state, at);
        }
        self.live = self.live.min(self.path.len());
    }

    #[cold]
    fn is_dead(&mut self, state: usize, at: usize) -> bool {
        *self.dead_places(state, at) >> (at % BLOCK) & 1 == 1
    }

    #[cold]
    fn note_dead(&mut self, state: usize, at: usize) {
        *self.dead_places(state, at) |= 1 << (at % BLOCK);
        self.horizon = self.horizon.max(at);
    }

    fn dead_places(&mut self, state: usize, at: usize) -> &mut u64 {
        let key = [halves(state as u64), halves((at / BLOCK) as u64)];
        self.dead_ends.get_or_insert_default().entry(key.as_flattened(), || 0)
    }
}
