//! Splits a word from left to right, for a rule whose word list is too large to reverse.
//!
//! Take `stem @ ("car" | "carsick") (ending @ "s")?`. After "car", an `s` may go on with the stem or
//! start the ending. A state in which the next letter does not decide is *contested*.
//!
//! | text | at the `s` | then |
//! |---|---|---|
//! | "carsick" | "sick" is no ending, so the walk reads on | the stem is "carsick" |
//! | "cars" | "s" is an ending; the walk notes that, and reads on for a longer stem | "cars" is no stem, so it goes back, and closes the stem after "car" |
//!
//! A DFA that reads from the end of the text says whether the rest is an ending. It is asked only
//! about choices with tags, so it need not hold the list. Reading on is a *guess*, and the last choice
//! with tags that was known to work is its *fallback*.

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
        // The states in which the walk may be on a guess, which it could have to take back.
        let is_guessing = splits.reachable(options.contested.clone(), &letters);
        // A guess that loops could run to the end of the text for each repetition of a part.
        let is_in_loop = repeats.then(|| splits.after_cycles(&letters));

        let mut lists = Self { is_asked: vec![false; is_guessing.len()], ..Self::default() };
        for state in splits.dfa.states() {
            let (mut list, is_guessing) = (options.of(state), is_guessing[state as usize]);
            let may_loop = is_in_loop.as_ref().is_some_and(|states| states[state as usize]);
            let end = final_tag_seq(splits, &list);
            for choice in &mut list {
                lists.try_or_ask(choice, is_guessing, may_loop);
            }
            lists.add(list, end);
        }
        lists
    }

    /// Leaves a choice without tags to be tried, and asks the reverse DFA about any other. Taking
    /// tags gives up the fallback, so during a guess their target is watched, for an exact answer.
    fn try_or_ask(&mut self, choice: &mut Choice, is_guessing: bool, may_loop: bool) {
        if choice.tag_seq == NO_TAGS && !(is_guessing && may_loop) {
            choice.target = READ_ON;
        } else {
            self.is_asked[choice.target as usize] = true;
            self.watched.extend(is_guessing.then_some(choice.target));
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
