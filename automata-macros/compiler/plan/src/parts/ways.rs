//! The splits as they are, with no choice made, for the walk that lists every reading.
//!
//! Each way comes with what may follow it. After the root of "kalemi", only the ways that can go on
//! to an `i` are tried, and where none can, the walk reads on without a fork.

use crate::table::stored::Stored;
use automata_engine::tags::tagged::TaggedDfa;
use automata_engine::{Keyed, Label, StateId};
use automata_layout::split_walk::{END, Lookahead, Way, lookahead};

pub struct WayTable {
    /// A state's label is twice the place of its first way, and one more if it is final.
    pub table: Stored,
    /// The ways on from each state. Those with no tag share the first.
    pub ways: Vec<Way>,
    /// At the place of each state's first way, what can come next if it takes a tag.
    pub after_tags: Vec<Lookahead>,
}

impl WayTable {
    /// If the splits `read_sides`, their last symbol stands for the end of a match.
    pub fn new(splits: &TaggedDfa, read_sides: bool) -> Self {
        let (mut ways, mut starts) = (vec![READ], Vec::new());
        let (mut lists, mut labels, mut firsts) =
            (Keyed::default(), Vec::new(), Firsts::new(splits, read_sides));
        for state in splits.dfa.states() {
            let mut first = 0;
            if !splits.edges(state).1.is_empty() {
                let (ranked, mut key) = (splits.ways(state), Vec::new());
                for it in &ranked {
                    key.extend_from_slice(&it.tag.map_or([u32::MAX; 2], |tag| [tag.0, it.target]));
                }
                first = *lists.entry(&key, || {
                    starts.push(ways.len());
                    for it in &ranked {
                        let (tag, target) = (it.tag.map(|tag| tag.0), it.target as usize);
                        let target = if tag.is_some() { target } else { 0 };
                        ways.push(Way { tag, target, allows: 0, later: 0 });
                    }
                    ways.len() - ranked.len()
                });
                // States that read different letters share a list, which allows those of them all.
                for (way, it) in ways[first..].iter_mut().zip(&ranked) {
                    way.allows |=
                        if it.tag.is_some() { firsts.of(it.target) } else { firsts.own(state) };
                }
            }
            labels.push(2 * first as Label + Label::from(splits.dfa.accepts(state)));
        }
        let (mut after_tags, mut end) = (vec![0; ways.len()], ways.len());
        for &start in starts.iter().rev() {
            (after_tags[start], end) = (sum_up(&mut ways[start..end]), start);
        }
        Self { table: Stored::new(&splits.dfa.with_labels(labels)), ways, after_tags }
    }
}

/// The one way of each state that has no tag.
const READ: Way = Way { tag: None, target: 0, allows: Lookahead::MAX, later: 0 };

/// Tells each way of a list what the later ones allow, and returns what those with a tag do.
fn sum_up(list: &mut [Way]) -> Lookahead {
    let (mut later, mut tagged) = (0, 0);
    for way in list.iter_mut().rev() {
        (way.later, later) = (later, later | way.allows);
        tagged |= if way.tag.is_some() { way.allows } else { 0 };
    }
    tagged
}

/// What each state can read first, after any tags.
struct Firsts<'a> {
    splits: &'a TaggedDfa,
    read_sides: bool,
    by_class: Vec<Lookahead>,
    /// 0 until it is known.
    by_state: Vec<Lookahead>,
}

impl<'a> Firsts<'a> {
    fn new(splits: &'a TaggedDfa, read_sides: bool) -> Self {
        let mut by_class = Vec::new();
        for set in splits.dfa.alphabet().class_sets() {
            let mut letters = 0;
            for (first, last) in set.ranges() {
                (first..(last + 1).min(first + Lookahead::BITS))
                    .for_each(|it| letters |= lookahead(it));
            }
            by_class.push(letters);
        }
        Self { splits, read_sides, by_class, by_state: vec![0; splits.dfa.state_count()] }
    }

    /// What a state reads with no tag before it.
    fn own(&self, state: StateId) -> Lookahead {
        let dfa = &self.splits.dfa;
        let mut own = if dfa.accepts(state) { END } else { 0 };
        for edge in self.splits.edges(state).0 {
            // In `"a" \b " "?`, the edge for a space is both a letter and the side after "a".
            let may_be_side = self.read_sides && dfa.accepts(edge.target);
            own |= self.by_class[edge.class as usize] | if may_be_side { END } else { 0 };
        }
        own
    }

    /// A state waits on the stack for the targets of its tags, which form no cycle.
    fn of(&mut self, wanted: StateId) -> Lookahead {
        let mut pending = vec![wanted];
        while let Some(state) = pending.pop() {
            let tags = self.splits.edges(state).1;
            if let Some(unknown) = tags.iter().find(|it| self.by_state[it.target as usize] == 0) {
                pending.extend_from_slice(&[state, unknown.target]);
                continue;
            }
            let mut first = self.own(state);
            tags.iter().for_each(|edge| first |= self.by_state[edge.target as usize]);
            self.by_state[state as usize] = first;
        }
        self.by_state[wanted as usize]
    }
}
