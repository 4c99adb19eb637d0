//! Finds an ambiguity witness: a shortest word with two splits.
//!
//! `x @ "a"? y @ "a"?` splits "a" as `<x>a</x><y></y>` and as `<x></x><y>a</y>`. Two runs of the
//! DFA read `<x>` together, and then differ: one waits for the `a`, while the other reads
//! `</x><y>`. The one whose way ranks better is the *winner*. From there they read the same
//! letters and any tags, and if both accept, the word is a witness. The search is breadth-first
//! over such pairs of states, and at worst visits them all. With their moves, the pairs are also an
//! NFA of the losing splits.

use super::splits::Values;
use super::survey::Part;
use crate::diagnostic::Diagnostic;
use automata_engine::tags::tag::{Overrun, PartId, Tag};
use automata_engine::tags::tagged::{RankedWay, TaggedDfa};
use automata_engine::{
    Budget, ClassId, Dfa, Error, Interner, Label, Nfa, STEPS_PER_EDGE, StateId, Symbol,
};

/// Two splits of one word.
pub struct AmbiguityWitness {
    pub winner: Vec<Symbol>,
    pub loser: Vec<Symbol>,
}

/// Reads as `verb`, the part, `rest` and the limit: "to find where the part `x` lies, ..".
pub fn past_limit(
    Overrun { part, error }: Overrun,
    (parts, values): (&[Part], &Values),
    verb: &str,
    rest: &str,
) -> Diagnostic {
    let Part { name, place, .. } = &parts[values.owner(part)];
    place.error(format!(
        "{verb} the part `{name}` {rest}, {error}\n\
         help: let a nearer letter show where `{name}` starts and ends, or raise the limit with `#[dfa(max_states = ...)]`\n\
         help: `#[dfa(all)]` needs no such automaton, and its `parse` gives the first reading"
    ))
}

/// What the winner and the loser have where they first differ. `None` is a letter, or the end.
pub type Divergence = [Option<Tag>; 2];

/// The two splits are the same so far, or else they have differed.
const TOGETHER: u32 = 0;
const APART: u32 = 1;
/// They differ in that one has a tag here and the other has none, so that one waits for a letter.
const WINNER_WAITS: u32 = 2;
const LOSER_WAITS: u32 = 3;

/// The state of the winner, that of the loser, and how the two stand to each other.
type Pair = [u32; 3];

/// What was read to reach a pair.
#[derive(Clone, Copy)]
enum Read {
    Letter(ClassId),
    /// By the winner and by the loser.
    Tags([Option<Tag>; 2]),
}

struct Search<'a> {
    splits: &'a TaggedDfa,
    pairs: Interner,
    /// For each pair, the one before it.
    trail: Vec<(u32, Read)>,
    steps: usize,
    /// Whether two splits that first differ so are followed any further.
    counts: &'a dyn Fn(Divergence) -> bool,
    /// Every move from a pair to a pair, if they are wanted.
    moves: Option<Vec<(u32, Read, u32)>>,
}

/// A split with the label `loser` that is not the best of its word, together with a better one.
pub fn find(
    splits: &TaggedDfa,
    loser: Label,
    budget: &mut Budget,
) -> Result<Option<AmbiguityWitness>, Overrun> {
    let mut search = Search::new(splits, &|_| true);
    // Each round deals with the words of one length. Tags do not count towards it.
    let mut first = 0;
    while first < search.count() {
        let mut end = first;
        while end < search.count() {
            let [a, b, standing] = search.pair(end);
            if standing != TOGETHER
                && splits.dfa.accepts(a)
                && splits.dfa.labels()[b as usize] == loser
            {
                return Ok(Some(search.witness(end)));
            }
            search.read_tags(end);
            search.pay(budget)?;
            end += 1;
        }
        for id in first..end {
            search.read_letters(id);
            search.pay(budget)?;
        }
        first = end;
    }
    Ok(None)
}

/// The splits that lose to another of their word, at a first difference that `counts`.
pub fn losers(
    splits: &TaggedDfa,
    counts: &dyn Fn(Divergence) -> bool,
    budget: &mut Budget,
) -> Result<Dfa, Error> {
    let mut search = Search { moves: Some(Vec::new()), ..Search::new(splits, counts) };
    let (mut nfa, mut id) = (Nfa::default(), 0);
    while id < search.count() {
        let ([a, b, standing], state) = (search.pair(id), nfa.add_state());
        if standing != TOGETHER && splits.dfa.accepts(a) && splits.dfa.accepts(b) {
            nfa.accept(state);
        }
        search.read_tags(id);
        search.read_letters(id);
        search.pay(budget).map_err(|overrun| overrun.error)?;
        id += 1;
    }
    let sets = nfa.class_sets(&splits.dfa);
    for (source, read, target) in search.moves.into_iter().flatten() {
        match read {
            Read::Letter(class) => nfa.arc(source, sets[class as usize], target),
            Read::Tags([_, None]) => nfa.epsilon(source, target),
            Read::Tags([_, Some(tag)]) => {
                let class = splits.dfa.alphabet().class_of(tag.symbol());
                nfa.arc(source, sets[class as usize], target);
            }
        }
    }
    nfa.start(0);
    nfa.to_dfa(budget)
}

/// Whether a split wins by starting a part where the loser reads on.
pub fn starts_first([winner, loser]: Divergence) -> bool {
    winner.is_some_and(Tag::opens) && loser.is_none()
}

/// Where two splits of one word first differ.
pub fn divergence(winner: &[Symbol], loser: &[Symbol]) -> Divergence {
    let shared = winner.iter().zip(loser).take_while(|(a, b)| a == b).count();
    [winner, loser].map(|split| Tag::of_symbol(*split.get(shared)?))
}

impl<'a> Search<'a> {
    fn new(splits: &'a TaggedDfa, counts: &'a dyn Fn(Divergence) -> bool) -> Self {
        let (pairs, trail) = (Interner::default(), Vec::new());
        let mut search = Self { splits, pairs, trail, steps: 0, counts, moves: None };
        search.add([0, 0, TOGETHER], 0, Read::Tags([None; 2]));
        search
    }

    fn count(&self) -> u32 {
        self.trail.len() as u32
    }

    fn pair(&self, id: u32) -> Pair {
        let pair = self.pairs.get(id);
        [pair[0], pair[1], pair[2]]
    }

    fn add(&mut self, pair: Pair, before: u32, read: Read) {
        self.steps += 2 * STEPS_PER_EDGE;
        let id = self.pairs.intern(&pair);
        if id == self.count() {
            self.trail.push((before, read));
        }
        if let Some(moves) = &mut self.moves {
            moves.push((before, read, id));
        }
    }

    fn pay(&mut self, budget: &mut Budget) -> Result<(), Overrun> {
        let paid = budget.spend(std::mem::take(&mut self.steps));
        paid.and_then(|()| budget.allow_nfa_states(self.trail.len()))
            .map_err(|error| Overrun { part: self.disputed_part(), error })
    }

    fn read_tags(&mut self, id: u32) {
        let ([a, b, standing], splits) = (self.pair(id), self.splits);
        if standing == TOGETHER {
            return self.diverge(id, a);
        }
        // The order in which the two read their tags makes no difference.
        if standing != WINNER_WAITS {
            for edge in splits.edges(a).1 {
                let read = Read::Tags([splits.tag(edge.class), None]);
                self.add([edge.target, b, standing], id, read);
            }
        }
        if standing != LOSER_WAITS {
            for edge in splits.edges(b).1 {
                let read = Read::Tags([None, splits.tag(edge.class)]);
                self.add([a, edge.target, standing], id, read);
            }
        }
    }

    /// Both take the same tag, or the winner takes a better way than the loser.
    fn diverge(&mut self, id: u32, state: StateId) {
        if self.splits.edges(state).1.is_empty() {
            return;
        }
        let (ways, counts) = (self.splits.ways(state), self.counts);
        for (index, &RankedWay { tag, target, .. }) in ways.iter().enumerate() {
            if tag.is_some() {
                self.add([target, target, TOGETHER], id, Read::Tags([tag; 2]));
            }
            for worse in ways[index + 1..].iter().filter(|worse| counts([tag, worse.tag])) {
                let standing = match (tag, worse.tag) {
                    (None, _) => WINNER_WAITS,
                    (_, None) => LOSER_WAITS,
                    _ => APART,
                };
                let read = Read::Tags([tag, worse.tag]);
                self.add([target, worse.target, standing], id, read);
            }
        }
    }

    fn read_letters(&mut self, id: u32) {
        let ([a, b, standing], splits) = (self.pair(id), self.splits);
        let (left, right, standing) = (splits.edges(a).0, splits.edges(b).0, standing.min(APART));
        let (mut i, mut j) = (0, 0);
        while i < left.len() && j < right.len() {
            let (class, other) = (left[i].class, right[j].class);
            if class == other {
                self.add([left[i].target, right[j].target, standing], id, Read::Letter(class));
            }
            i += (class <= other) as usize;
            j += (other <= class) as usize;
        }
        self.steps += i + j;
    }

    /// What was read to reach a pair, last first.
    fn reads(&self, id: u32) -> impl Iterator<Item = Read> {
        let ids = std::iter::successors(Some(id), |&id| Some(self.trail[id as usize].0));
        ids.take_while(|&id| id != 0).map(|id| self.trail[id as usize].1)
    }

    /// The part over which the newest pair of splits first differs.
    fn disputed_part(&self) -> PartId {
        let differing = self.reads(self.count() - 1).filter_map(|read| match read {
            Read::Tags([winner, loser]) if winner != loser => winner.or(loser),
            _ => None,
        });
        differing.last().map_or(0, Tag::part)
    }

    fn witness(&self, id: u32) -> AmbiguityWitness {
        let (sets, mut splits) = (self.splits.dfa.alphabet().class_sets(), [vec![], vec![]]);
        for read in self.reads(id) {
            let symbols = match read {
                Read::Letter(class) => {
                    [Dfa::one_of(&sets[class as usize]).shortest_word().map(|word| word[0]); 2]
                }
                Read::Tags(tags) => tags.map(|read| read.map(Tag::symbol)),
            };
            splits.iter_mut().zip(symbols).for_each(|(split, symbol)| split.extend(symbol));
        }
        splits.iter_mut().for_each(|split| split.reverse());
        let [winner, loser] = splits;
        AmbiguityWitness { winner, loser }
    }
}
