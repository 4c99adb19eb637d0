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
    /// The rank of the next way to try, or [`SPENT`].
    rank: u32,
    tag: Option<TagNumber>,
}

const SPENT: u32 = u32::MAX;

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
    #[inline(always)]
    pub fn start(&mut self, state: usize, at: usize) {
        if at > self.horizon {
            self.dead_ends = None;
        }
        if self.path.capacity() == 0 {
            self.path = Vec::with_capacity(USUAL_FORKS);
        }
        self.path.push(Fork { state, at, rank: 0, tag: None });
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
        if self.dead_ends.is_none() {
            if let Some(has_ended) = self.walk::<false>(dfa, &read, (inside, &mut ends), patience) {
                return has_ended;
            }
        }
        self.walk_with_dead_ends(dfa, read, (inside, ends))
    }

    #[inline(never)]
    fn walk_with_dead_ends(
        &mut self,
        dfa: &impl Tagged,
        read: impl Fn(usize) -> Option<(Symbol, usize)>,
        (inside, mut ends): (Lookahead, impl FnMut(usize, usize) -> bool),
    ) -> bool {
        self.walk::<true>(dfa, &read, (inside, &mut ends), 0) == Some(true)
    }

    /// Unless it `REMEMBERS`, it stops with no answer when its steps run out.
    #[inline(always)]
    fn walk<const REMEMBERS: bool>(
        &mut self,
        dfa: &impl Tagged,
        read: &impl Fn(usize) -> Option<(Symbol, usize)>,
        (inside, ends): (Lookahead, &mut impl FnMut(usize, usize) -> bool),
        mut steps_left: usize,
    ) -> Option<bool> {
        while let Some(Fork { mut state, mut at, mut rank, .. }) = self.retreat::<REMEMBERS>() {
            'path: loop {
                if !REMEMBERS {
                    if steps_left == 0 {
                        self.path.push(Fork { state, at, rank, tag: None });
                        return None;
                    }
                    steps_left -= 1;
                }
                let letter = read(at);
                let next = letter.map_or(END, |(letter, _)| lookahead(letter) | inside);
                let ends_block = REMEMBERS && letter.is_some_and(|it| it.1 / BLOCK != at / BLOCK);
                while rank != 0 || dfa.after_tags(state) & next != 0 || ends_block {
                    if REMEMBERS && rank == 0 && self.is_dead(state, at) {
                        break 'path;
                    }
                    let (way, later) = next_way(dfa, state, core::mem::take(&mut rank), next);
                    if way.tag.is_none() {
                        if REMEMBERS || later != SPENT {
                            self.path.push(Fork { state, at, rank: later, tag: None });
                        }
                        break;
                    }
                    self.path.push(Fork { state, at, rank: later, tag: way.tag });
                    state = way.target;
                }
                if (letter.is_none() || inside == END) && ends(state, at) {
                    self.live = self.path.len();
                    return Some(true);
                }
                let Some((letter, after)) = letter else { break };
                let Some(target) = dfa.step(state, letter) else { break };
                (state, at) = (target, after);
            }
        }
        Some(false)
    }

    /// The tags of the split that the walk has reached, each with its place.
    #[inline]
    pub fn tags(&self) -> impl Iterator<Item = (TagNumber, usize)> + Clone {
        self.path.iter().filter_map(|fork| Some((fork.tag?, fork.at)))
    }

    /// Goes back to the last fork that has a way left, and takes it off the path.
    #[inline(always)]
    fn retreat<const REMEMBERS: bool>(&mut self) -> Option<Fork> {
        loop {
            let fork = self.path.pop()?;
            if fork.rank != SPENT {
                return Some(fork);
            }
            if REMEMBERS && self.path.len() >= self.live {
                self.note_dead(fork.state, fork.at);
            }
            self.live = self.live.min(self.path.len());
        }
    }

    fn is_dead(&mut self, state: usize, at: usize) -> bool {
        *self.dead_places(state, at) >> (at % BLOCK) & 1 == 1
    }

    fn note_dead(&mut self, state: usize, at: usize) {
        *self.dead_places(state, at) |= 1 << (at % BLOCK);
        self.horizon = self.horizon.max(at);
    }

    fn dead_places(&mut self, state: usize, at: usize) -> &mut u64 {
        let key = [halves(state as u64), halves((at / BLOCK) as u64)];
        self.dead_ends.get_or_insert_default().entry(key.as_flattened(), || 0)
    }
}

/// The first way from a rank on that allows what comes next, or else the last, and the rank after it.
#[inline(always)]
fn next_way(dfa: &impl Tagged, state: usize, mut rank: u32, next: Lookahead) -> (Way, u32) {
    loop {
        let way = dfa.way(state, rank as usize);
        let (is_allowed, is_last) = (way.allows & next != 0, way.later & next == 0);
        rank += 1;
        if is_allowed | is_last {
            return (way, if is_last { SPENT } else { rank });
        }
    }
}
