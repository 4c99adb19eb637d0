//! Lists the splits of a word, best first, by a depth-first walk that takes each state's turns in
//! order.
//!
//! `(x @ "a"+)+` splits "aa" as `<x>aa</x>`. For the next split, the walk goes back to its last
//! *fork*, after the first `a`, and closes the part there. With a `"b"` after that rule, "aaaaaa"
//! would fail in 32 ways. So a walk that goes long without a split starts to remember its dead
//! ends, each a state at a place, and meets none of them twice.

use super::tag::Tag;
use crate::automata::{Keyed, halves};
use crate::symbol::Symbol;
use alloc::{boxed::Box, vec::Vec};

/// Few words have more forks on one path.
const USUAL_FORKS: usize = 16;

/// A DFA over letters and tags that has no cycle of tags, however it is stored.
pub trait Tagged {
    /// Where it starts, unless it accepts nothing.
    fn start(&self) -> Option<usize>;

    fn has_tags(&self, state: usize) -> bool;

    /// The way on from a state that has this rank, from 0: a tag and its target, or `None` and the
    /// state itself, to read a letter or to end.
    fn turn(&self, state: usize, rank: usize) -> Option<(Option<Tag>, usize)>;

    fn step(&self, state: usize, letter: Symbol) -> Option<usize>;

    fn accepts(&self, state: usize) -> bool;
}

/// A state at a place, and the turn that the walk has taken from there.
#[derive(Clone, Copy)]
struct Fork {
    state: usize,
    at: usize,
    next_rank: u32,
    tag: Option<Tag>,
}

#[derive(Clone, Default)]
pub struct SplitWalk {
    path: Vec<Fork>,
    /// How many of the first forks have led to a split.
    live: usize,
    /// While this is kept, every letter gets a fork, so that it can be found dead.
    is_dead: Option<Box<Keyed<bool>>>,
    /// The farthest place in `is_dead`.
    horizon: usize,
}

impl SplitWalk {
    /// Starts from a state at a place. Dead ends hold from one start to a later one in a text.
    #[inline]
    pub fn start(&mut self, state: usize, at: usize) {
        if at > self.horizon {
            self.is_dead = None;
        }
        self.path.reserve(USUAL_FORKS);
        self.enter(state, at);
    }

    /// Goes on until `ends` holds for a state and a place, and says whether it did. `read` gives the
    /// letter at a place, and the place after it. Past `patience` steps, dead ends are remembered.
    #[inline(always)]
    pub fn advance(
        &mut self,
        dfa: &impl Tagged,
        read: impl Fn(usize) -> Option<(Symbol, usize)>,
        mut ends: impl FnMut(usize, usize) -> bool,
        patience: usize,
    ) -> bool {
        let mut steps = 0;
        'forks: while let Some(fork) = self.path.last_mut() {
            let Some((tag, mut state)) = dfa.turn(fork.state, fork.next_rank as usize) else {
                self.retreat();
                continue;
            };
            (fork.next_rank, fork.tag) = (fork.next_rank + 1, tag);
            let mut at = fork.at;
            steps += 1;
            if steps > patience {
                self.is_dead.get_or_insert_default();
            }
            let mut reads = tag.is_none();
            while reads || !(dfa.has_tags(state) || self.is_dead.is_some()) {
                if ends(state, at) {
                    self.live = self.path.len();
                    return true;
                }
                let Some((letter, after)) = read(at) else { continue 'forks };
                let Some(next) = dfa.step(state, letter) else { continue 'forks };
                (state, at, reads) = (next, after, false);
                steps += 1;
            }
            self.enter(state, at);
        }
        false
    }

    /// The tags of the split that the walk has reached, each with its place.
    #[inline]
    pub fn tags(&self) -> impl Iterator<Item = (Tag, usize)> {
        self.path.iter().filter_map(|fork| Some((fork.tag?, fork.at)))
    }

    #[inline(always)]
    fn enter(&mut self, state: usize, at: usize) {
        if self.is_dead.is_none() || !self.note(state, at, false) {
            self.path.push(Fork { state, at, next_rank: 0, tag: None });
        }
    }

    #[inline(always)]
    fn retreat(&mut self) {
        let Some(Fork { state, at, .. }) = self.path.pop() else { return };
        if self.is_dead.is_some() && self.path.len() >= self.live {
            self.note(state, at, true);
        }
        self.live = self.live.min(self.path.len());
    }

    /// Whether a state is known to be dead at a place, counting what the caller has `found`.
    #[cold]
    fn note(&mut self, state: usize, at: usize, found: bool) -> bool {
        let key = [halves(state as u64), halves(at as u64)];
        let is_dead = self.is_dead.get_or_insert_default().entry(key.as_flattened(), || false);
        self.horizon = self.horizon.max(at);
        *is_dead |= found;
        *is_dead
    }
}
