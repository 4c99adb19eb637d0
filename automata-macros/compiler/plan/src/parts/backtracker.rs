//! How a walk from left to right finds the best split, without reversing a leading word list.
//!
//! Take a stem from a list with "car" and "carsick", and then the ending "s". After "car" in "cars"
//! the state is *contested*: it may read on, or close the stem. The reverse DFA is asked only
//! about the choice with tags, which works. Reading on is just tried. When that *trial* fails, the
//! walk falls back on the last tag sequence that it passed over, and closes the stem there.

use super::choices::{Choice, NO_TAGS, TagSeqId, TagSeqs, final_tag_seq, is_contested};
use super::reverse_dfa::ReverseDfa;
use crate::table::stored::Stored;
use automata_engine::tags::tag::{Overrun, PartId};
use automata_engine::tags::tagged::TaggedDfa;
use automata_engine::{Budget, Interner, Label, Limits, Result, STEPS_PER_EDGE, StateId};

/// The target of any choice to read on, so that the states of a word list share their choice lists.
const READ_ON: StateId = StateId::MAX;

/// What to do before a letter.
#[derive(Clone, Copy)]
pub struct Decision {
    /// The best choice that is known to work.
    pub choice: Option<Choice>,
    /// Whether to try reading on first.
    pub reads_on: bool,
}

pub struct Backtracker {
    pub tag_seqs: TagSeqs,
    /// The splits, with each state labelled by its choice list, from 1.
    pub forward: Stored,
    /// The reverse DFA, with each state labelled by its viable set: which choices work.
    pub backward: Stored,
    /// For each choice list, the decision under each viable set.
    pub decisions: Vec<Vec<Decision>>,
    /// For each choice list, the tag sequence at the end of a word.
    pub final_tag_seqs: Vec<Option<TagSeqId>>,
}

struct Options {
    tag_seqs: TagSeqs,
    /// The choices of each state. They are left out where there is no tag.
    choices: Vec<Vec<Choice>>,
    /// The states in which the next letter does not decide.
    contested: Vec<StateId>,
}

/// The distinct choice lists, and what they ask of the reverse DFA.
#[derive(Default)]
struct ChoiceLists {
    keys: Interner,
    choices: Vec<Vec<Choice>>,
    final_tag_seqs: Vec<Option<TagSeqId>>,
    /// The choice list of each state, from 1.
    labels: Vec<Label>,
    is_asked: Vec<bool>,
    watched: Vec<StateId>,
}

impl Backtracker {
    pub fn new(
        splits: &TaggedDfa,
        repeats: bool,
        limits: Limits,
    ) -> std::result::Result<Self, Overrun> {
        let budget = &mut Budget::new(limits);
        let options = Options::new(splits, budget).map_err(|error| Overrun { part: 0, error })?;
        let ChoiceLists { choices, final_tag_seqs, labels, is_asked, watched, .. } =
            ChoiceLists::new(splits, &options, repeats);
        let part = options.contested_part();
        let overrun = |error| Overrun { part, error };
        let ReverseDfa { dfa, viable_sets } =
            ReverseDfa::new(splits, watched, &is_asked, budget).map_err(overrun)?;
        let steps = choices.concat().len().saturating_mul(viable_sets.count() * STEPS_PER_EDGE);
        budget.spend(steps).map_err(overrun)?;
        let decisions = choices.iter().map(|list| decisions(list, &viable_sets)).collect();
        let [forward, backward] =
            [splits.dfa.with_labels(labels), dfa].map(|dfa| Stored::new(&dfa));
        Ok(Self { tag_seqs: options.tag_seqs, forward, backward, decisions, final_tag_seqs })
    }
}

impl ChoiceLists {
    /// `repeats` is whether some part can occur more than once.
    fn new(splits: &TaggedDfa, options: &Options, repeats: bool) -> Self {
        let letters = splits.classes_where(|tag| tag.is_none());
        // The states in which the walk may be on a trial, which it could have to take back.
        let is_on_trial = splits.reachable(options.contested.clone(), &letters);
        // A trial that loops could run to the end of the text for each repetition of a part.
        let is_in_loop = repeats.then(|| splits.after_cycles(&letters));

        let mut lists = Self { is_asked: vec![false; is_on_trial.len()], ..Self::default() };
        for state in splits.dfa.states() {
            let (mut list, is_on_trial) = (options.of(state), is_on_trial[state as usize]);
            let may_loop = is_in_loop.as_ref().is_some_and(|states| states[state as usize]);
            let end = final_tag_seq(splits, &list);
            for choice in &mut list {
                lists.try_or_ask(choice, is_on_trial, may_loop);
            }
            lists.add(list, end);
        }
        lists
    }

    /// Leaves a choice without tags to be tried, and asks the reverse DFA about any other. Taking
    /// tags gives up the fallback, so during a trial their target is watched, for an exact answer.
    fn try_or_ask(&mut self, choice: &mut Choice, is_on_trial: bool, may_loop: bool) {
        if choice.tag_seq == NO_TAGS && !(is_on_trial && may_loop) {
            choice.target = READ_ON;
        } else {
            self.is_asked[choice.target as usize] = true;
            self.watched.extend(is_on_trial.then_some(choice.target));
        }
    }

    /// Gives the next state its choice list.
    fn add(&mut self, list: Vec<Choice>, final_tag_seq: Option<TagSeqId>) {
        let mut key = vec![final_tag_seq.unwrap_or(TagSeqId::MAX)];
        list.iter().for_each(|choice| key.extend_from_slice(&[choice.tag_seq, choice.target]));
        self.labels.push(self.keys.intern(&key) + 1);
        if self.keys.count() > self.choices.len() {
            self.choices.push(list);
            self.final_tag_seqs.push(final_tag_seq);
        }
    }
}

impl Options {
    fn new(splits: &TaggedDfa, budget: &mut Budget) -> Result<Self> {
        let mut options =
            Self { tag_seqs: TagSeqs::default(), choices: Vec::new(), contested: Vec::new() };
        for state in splits.dfa.states() {
            let mut choices = Vec::new();
            if !splits.edges(state).1.is_empty() {
                choices = options.tag_seqs.choices(splits, state, budget)?;
                options.contested.extend(is_contested(splits, &choices).then_some(state));
            }
            options.choices.push(choices);
        }
        Ok(options)
    }

    /// The choices of a state. One without tags can only read on.
    fn of(&self, state: StateId) -> Vec<Choice> {
        match &self.choices[state as usize][..] {
            [] => vec![Choice { tag_seq: NO_TAGS, target: state }],
            choices => choices.to_vec(),
        }
    }

    /// The part of the first tag in which the choices of the first contested state differ.
    fn contested_part(&self) -> PartId {
        let Some(&state) = self.contested.first() else { return 0 };
        let tags_of = |index: usize| {
            let tags = self.tag_seqs.tags(self.choices[state as usize][index].tag_seq);
            tags.map(Some).chain([None])
        };
        let differing = tags_of(0).zip(tags_of(1)).find(|(first, second)| first != second);
        differing.and_then(|(first, second)| first.or(second)).map_or(0, |tag| tag.part())
    }
}

fn decisions(list: &[Choice], viable_sets: &Interner) -> Vec<Decision> {
    let decision = |viable_set| {
        let works =
            |choice: &Choice| viable_sets.get(viable_set).binary_search(&choice.target).is_ok();
        let best = list.iter().position(works).unwrap_or(list.len());
        let reads_on = list[..best].iter().any(|choice| choice.target == READ_ON);
        Decision { choice: list.get(best).copied(), reads_on }
    };
    (0..viable_sets.count() as u32).map(decision).collect()
}
