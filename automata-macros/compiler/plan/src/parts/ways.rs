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
        let (mut ways, mut after_tags) = (vec![READ], vec![0]);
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
                    let (first, mut later, mut tagged) = (ways.len(), 0, 0);
                    for it in ranked.iter().rev() {
                        let mut way = Way { later, ..READ };
                        if it.tag.is_some() {
                            way = Way {
                                tag: it.tag.map(|tag| tag.0),
                                target: it.target as usize,
                                allows: firsts.of(it.target),
                                later,
                            };
                            tagged |= way.allows;
                        }
                        later |= way.allows;
                        ways.insert(first, way);
                    }
                    after_tags.resize(ways.len(), tagged);
                    first as Label
                });
            }
            labels.push(2 * first + Label::from(splits.dfa.accepts(state)));
        }
        Self { table: Stored::new(&splits.dfa.with_labels(labels)), ways, after_tags }
    }
}

/// States that read different letters share their lists, so this way allows any.
const READ: Way = Way { tag: None, target: 0, allows: Lookahead::MAX, later: 0 };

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

    /// A state waits on the stack for the targets of its tags, which form no cycle.
    fn of(&mut self, wanted: StateId) -> Lookahead {
        let (dfa, mut pending) = (&self.splits.dfa, vec![wanted]);
        while let Some(state) = pending.pop() {
            let (letters, tags) = self.splits.edges(state);
            if let Some(unknown) = tags.iter().find(|it| self.by_state[it.target as usize] == 0) {
                pending.extend_from_slice(&[state, unknown.target]);
                continue;
            }
            let mut first = if dfa.accepts(state) { END } else { 0 };
            for edge in letters {
                // In `"a" \b " "?`, the edge for a space is both a letter and the side after "a".
                let may_be_side = self.read_sides && dfa.accepts(edge.target);
                first |= self.by_class[edge.class as usize] | if may_be_side { END } else { 0 };
            }
            tags.iter().for_each(|edge| first |= self.by_state[edge.target as usize]);
            self.by_state[state as usize] = first;
        }
        self.by_state[wanted as usize]
    }
}
