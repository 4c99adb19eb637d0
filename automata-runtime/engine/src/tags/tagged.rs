//! The automaton of a rule's splits.

use super::tag::{PartId, Preference, Rank, Tag};
use crate::{Budget, ClassId, Dfa, Edge, Nfa, Result, STEPS_PER_EDGE, StateId, Symbol, explore};
use alloc::{vec, vec::Vec};
use automata_layout::split_walk::{Lookahead, SplitWalk, Tagged, Way};

/// A minimal automaton over letters and tags.
///
/// Tags come in pairs, so none can stand in for another symbol, and each has a class of its
/// own. Their symbols are the highest, so a state's edges are its letters and then its tags.
pub struct TaggedDfa {
    pub dfa: Dfa,
    /// How each part chooses.
    pub preferences: Vec<Preference>,
    /// The classes below this are letters.
    pub letter_count: usize,
    /// The tag of each later class.
    tags: Vec<Tag>,
    /// Every edge, inherited ones included.
    edges: Vec<Edge>,
    /// For each state in turn, where its letters start in `edges`, and where its tags do.
    offsets: Vec<usize>,
}

/// A way on from a state, with its place in the order of splits.
#[derive(Clone, Copy)]
pub struct RankedWay {
    pub rank: Rank,
    /// `None` for the state's own letters, and the end if it is final.
    pub tag: Option<Tag>,
    pub target: StateId,
}

/// How often a part stands in a split.
#[derive(Clone, Copy, PartialEq)]
pub enum Occurrence {
    Once,
    Optional,
    Repeated,
}

/// The splits whose letters spell a word of `words`, however they are tagged.
pub fn with_any_tags(words: &Dfa, budget: &mut Budget) -> Result<Dfa> {
    words.ignore(&Dfa::one_of(&Tag::symbols()), budget)
}

/// The words that some splits spell.
pub fn without_tags(splits: &Dfa, budget: &mut Budget) -> Result<Dfa> {
    let mut nfa = letter_nfa(splits, budget)?;
    nfa.start(0);
    splits.states().filter(|&state| splits.accepts(state)).for_each(|state| nfa.accept(state));
    nfa.to_dfa(budget)
}

/// The states and edges of some splits, where a tag reads nothing. No state starts or accepts.
pub fn letter_nfa(splits: &Dfa, budget: &mut Budget) -> Result<Nfa> {
    budget.spend(splits.edge_count().saturating_mul(STEPS_PER_EDGE))?;
    let mut nfa = Nfa::with_states(splits.state_count());
    let tags = Tag::symbols();
    let sets = splits.alphabet().class_sets().into_iter();
    let sets: Vec<_> =
        sets.map(|set| set.intersection(&tags).is_empty().then(|| nfa.set(&set))).collect();
    for state in splits.states() {
        for edge in splits.edges(state) {
            match sets[edge.class as usize] {
                Some(set) => nfa.arc(state, set, edge.target),
                None => nfa.epsilon(state, edge.target),
            }
        }
    }
    Ok(nfa)
}

/// The split that a walk has reached, given where the word ends and the letters between two places.
pub fn spell(
    walk: &SplitWalk,
    end: usize,
    letters: &dyn Fn(core::ops::Range<usize>) -> Vec<Symbol>,
) -> Vec<Symbol> {
    let (mut split, mut copied) = (Vec::new(), 0);
    for (tag, at) in walk.tags() {
        split.append(&mut letters(copied..at));
        split.push(Tag(tag).symbol());
        copied = at;
    }
    split.append(&mut letters(copied..end));
    split
}

impl TaggedDfa {
    pub fn new(dfa: Dfa, preferences: Vec<Preference>, budget: &mut Budget) -> Result<Self> {
        budget.spend(dfa.edge_count().saturating_mul(STEPS_PER_EDGE))?;
        let sets = dfa.alphabet().class_sets();
        let tags: Vec<_> =
            sets.iter().filter_map(|set| Tag::of_symbol(set.ranges().next()?.0)).collect();
        let letter_count = sets.len() - tags.len();
        let (mut edges, mut offsets) = (Vec::new(), vec![0]);
        for state in dfa.states() {
            let first = edges.len();
            edges.extend(dfa.edges(state));
            let is_letter = |edge: &Edge| (edge.class as usize) < letter_count;
            offsets.extend([first + edges[first..].partition_point(is_letter), edges.len()]);
        }
        Ok(Self { dfa, preferences, letter_count, tags, edges, offsets })
    }

    /// The edges of a state that read letters, and those that read tags.
    pub fn edges(&self, state: StateId) -> (&[Edge], &[Edge]) {
        let (offsets, at) = (self.offsets.as_slice(), 2 * state as usize);
        self.all_edges(state).split_at(offsets[at + 1] - offsets[at])
    }

    fn all_edges(&self, state: StateId) -> &[Edge] {
        let (offsets, at) = (self.offsets.as_slice(), 2 * state as usize);
        &self.edges.as_slice()[offsets[at]..offsets[at + 2]]
    }

    pub fn tag(&self, class: ClassId) -> Option<Tag> {
        self.tags.get((class as usize).checked_sub(self.letter_count)?).copied()
    }

    /// The ways on from a state, best first.
    pub fn ways(&self, state: StateId) -> Vec<RankedWay> {
        let (letters, tags) = self.edges(state);
        let mut ways = Vec::new();
        if !letters.is_empty() || self.dfa.accepts(state) {
            ways.push(RankedWay { rank: Rank::LetterOrEnd, tag: None, target: state });
        }
        for edge in tags {
            let tag = self.tags[edge.class as usize - self.letter_count];
            let rank = tag.rank(&self.preferences);
            let place = ways.partition_point(|way| way.rank < rank);
            ways.insert(place, RankedWay { rank, tag: Some(tag), target: edge.target });
        }
        ways
    }

    /// Which states can be reached from `starts` by the classes that `follows` allows.
    pub fn reachable(&self, mut starts: Vec<StateId>, follows: &[bool]) -> Vec<bool> {
        let mut reached = vec![false; self.dfa.state_count()];
        let is_reached = &mut reached[..];
        starts.iter().for_each(|&state| is_reached[state as usize] = true);
        while let Some(state) = starts.pop() {
            let (edges, mut i) = (self.all_edges(state), 0);
            while i < edges.len() {
                let Edge { class, target } = edges[i];
                if !is_reached[target as usize] && follows[class as usize] {
                    is_reached[target as usize] = true;
                    starts.push(target);
                }
                i += 1;
            }
        }
        reached
    }

    /// For each class, whether it passes a test of its tag.
    pub fn classes_where(&self, test: impl Fn(Option<Tag>) -> bool) -> Vec<bool> {
        let classes = 0..self.dfa.alphabet().class_count() as ClassId;
        classes.map(|class| test(self.tag(class))).collect()
    }

    /// Which states lie on or after a cycle of the classes that `follows` allows.
    pub fn after_cycles(&self, follows: &[bool]) -> Vec<bool> {
        let followed =
            |state| self.all_edges(state).iter().filter(|edge| follows[edge.class as usize]);
        let waiting = &mut vec![0u32; self.dfa.state_count()][..];
        self.dfa.states().flat_map(followed).for_each(|edge| waiting[edge.target as usize] += 1);
        let mut free: Vec<_> =
            self.dfa.states().filter(|&state| waiting[state as usize] == 0).collect();
        while let Some(state) = free.pop() {
            for edge in followed(state) {
                waiting[edge.target as usize] -= 1;
                if waiting[edge.target as usize] == 0 {
                    free.push(edge.target);
                }
            }
        }
        waiting.iter().map(|&edges| edges > 0).collect()
    }

    /// The edges of each tag, by its number, as their sources and targets.
    pub fn tag_edges(&self) -> Vec<Vec<(StateId, StateId)>> {
        let mut edges = vec![Vec::new(); 2 * self.preferences.len()];
        for state in self.dfa.states() {
            for edge in self.edges(state).1 {
                let tag = self.tags[edge.class as usize - self.letter_count];
                edges[tag.0 as usize].push((state, edge.target));
            }
        }
        edges
    }

    /// Those of the first parts.
    pub fn occurrences(&self, part_count: usize, budget: &mut Budget) -> Result<Vec<Occurrence>> {
        let edges = self.tag_edges();
        let finals: Vec<_> = self.dfa.states().filter(|&end| self.dfa.accepts(end)).collect();
        let occurrence = |part: PartId| {
            budget.spend(2 * self.dfa.edge_count())?;
            let [start, _] = Tag::around(part);
            let (starts, others) =
                (&edges[start.0 as usize], self.classes_where(|tag| tag != Some(start)));
            let after = self.reachable(starts.iter().map(|edge| edge.1).collect(), &others);
            if starts.iter().any(|edge| after[edge.0 as usize]) {
                return Ok(Occurrence::Repeated);
            }
            let without = self.reachable(vec![0], &others);
            let may_lack = finals.iter().any(|&end| without[end as usize]);
            Ok(if may_lack { Occurrence::Optional } else { Occurrence::Once })
        };
        (0..part_count).map(occurrence).collect()
    }

    /// The best split of a word.
    pub fn best_split(&self, word: &[Symbol]) -> Option<Vec<Symbol>> {
        let mut walk = SplitWalk::default();
        walk.start(self.start()?, 0);
        let read = |at: usize| Some((*word.get(at)?, at + 1));
        let ends = |state, at| at == word.len() && self.accepts(state);
        let is_split = walk.advance(&self, read, (0, ends), 0);
        is_split.then(|| spell(&walk, word.len(), &|places| word[places].to_vec()))
    }

    /// Other splits, under the same options.
    pub fn with_dfa(&self, dfa: Dfa, budget: &mut Budget) -> Result<Self> {
        Self::new(dfa, self.preferences.clone(), budget)
    }

    /// The parts that can stand inside one.
    pub fn parts_inside(&self, outer: PartId) -> Vec<PartId> {
        self.opened_after(outer, |tag| tag != Some(Tag::around(outer)[1]))
    }

    /// The parts that can start after `first` has, with only what `follows` allows in between.
    pub fn opened_after(
        &self,
        first: PartId,
        follows: impl Fn(Option<Tag>) -> bool,
    ) -> Vec<PartId> {
        let edges = self.tag_edges();
        let openings = |part| edges[Tag::around(part)[0].0 as usize].iter();
        let starts = openings(first).map(|edge| edge.1).collect();
        let is_reached = self.reachable(starts, &self.classes_where(follows));
        let parts = 0..self.preferences.len();
        parts.filter(|&part| openings(part).any(|edge| is_reached[edge.0 as usize])).collect()
    }

    /// The splits without the tags of some parts: inside `outer`, or else everywhere.
    pub fn unnamed(
        &self,
        parts: &[PartId],
        outer: Option<PartId>,
        budget: &mut Budget,
    ) -> Result<Self> {
        let (dfa, start) = (&self.dfa, [0, outer.is_none().into()]);
        let unnamed = explore(dfa.alphabet(), start, budget, |[state, inside], moves| {
            for edge in dfa.edges(state) {
                match self.tag(edge.class) {
                    Some(tag) if Some(tag.part()) == outer => {
                        moves.read(edge.class, [edge.target, tag.opens().into()]);
                    }
                    Some(tag) if inside != 0 && parts.contains(&tag.part()) => {
                        moves.skip([edge.target, inside]);
                    }
                    _ => moves.read(edge.class, [edge.target, inside]),
                }
            }
            dfa.accepts(state)
        })?;
        self.with_dfa(unnamed, budget)
    }
}

impl Tagged for &TaggedDfa {
    fn start(&self) -> Option<usize> {
        (!self.dfa.is_empty()).then_some(0)
    }

    fn after_tags(&self, state: usize) -> Lookahead {
        if self.edges(state as StateId).1.is_empty() { 0 } else { Lookahead::MAX }
    }

    fn way(&self, state: usize, rank: usize) -> Way {
        let ways = self.ways(state as StateId);
        let RankedWay { tag, target, .. } = ways[rank];
        let later = if rank + 1 < ways.len() { Lookahead::MAX } else { 0 };
        Way { tag: tag.map(|tag| tag.0), target: target as usize, allows: Lookahead::MAX, later }
    }

    fn step(&self, state: usize, letter: Symbol) -> Option<usize> {
        self.dfa.step(state as StateId, letter).map(|next| next as usize)
    }

    fn accepts(&self, state: usize) -> bool {
        self.dfa.accepts(state as StateId)
    }
}
