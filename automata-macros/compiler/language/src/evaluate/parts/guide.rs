//! How a walk from left to right finds the best split, at the least cost to build.
//!
//! Each state has a menu of choices, and the walk takes the first that lets the rest match. Only a
//! choice with brackets asks the [`Lookahead`]. The choice to just read on is tried instead: if it
//! fails, the walk falls back on the last cut that it passed over. So a word list that a rule begins
//! with is never reversed.

use super::bracket::PartId;
use super::bracketed::Bracketed;
use super::choices::{Choice, CutId, Cuts, NO_CUT, final_cut, is_contested};
use super::lookahead::Lookahead;
use super::rivals::Overrun;
use automata_engine::{Budget, Dfa, Interner, Label, Result, STEPS_PER_EDGE, StateId};

/// The target of the choice to read on, which lets the states of a word list share their menus.
const READ_ON: StateId = StateId::MAX;

/// What to do before a letter.
#[derive(Clone, Copy)]
pub struct Pick {
    /// The best choice that is known to work.
    pub choice: Option<Choice>,
    /// Whether to try reading on first.
    pub reads_on: bool,
}

pub struct Guide {
    pub cuts: Cuts,
    /// The splits, with each state labelled by its menu, from 1.
    pub forward: Dfa,
    /// The lookahead, with each state labelled by its verdict: which choices work.
    pub backward: Dfa,
    /// For each menu, the pick under each verdict.
    pub picks: Vec<Vec<Pick>>,
    /// For each menu, the cut at the end of a word.
    pub final_cuts: Vec<Option<CutId>>,
}

/// What each state could do.
struct Options {
    cuts: Cuts,
    /// The choices of each state. They are left out where there is no bracket.
    choices: Vec<Vec<Choice>>,
    /// The states in which the next letter does not decide.
    contested: Vec<StateId>,
}

/// The distinct menus, and what they ask of the lookahead.
#[derive(Default)]
struct Menus {
    keys: Interner,
    choices: Vec<Vec<Choice>>,
    final_cuts: Vec<Option<CutId>>,
    /// The menu of each state, from 1.
    labels: Vec<Label>,
    is_asked: Vec<bool>,
    watched: Vec<StateId>,
}

impl Guide {
    /// `repeats` says whether some part can occur more than once.
    pub fn new(
        splits: &Bracketed,
        repeats: bool,
        budget: &mut Budget,
    ) -> std::result::Result<Self, Overrun> {
        let options = Options::new(splits, budget).map_err(|error| Overrun { part: 0, error })?;
        let (part, menus) = (options.contested_part(), Menus::new(splits, &options, repeats));
        Self::from_menus(splits, options.cuts, menus, budget)
            .map_err(|error| Overrun { part, error })
    }

    fn from_menus(
        splits: &Bracketed,
        cuts: Cuts,
        menus: Menus,
        budget: &mut Budget,
    ) -> Result<Self> {
        let Menus { choices, final_cuts, labels, is_asked, watched, .. } = menus;
        let Lookahead { dfa: backward, verdicts } =
            Lookahead::new(splits, watched, &is_asked, budget)?;
        budget.spend(choices.concat().len().saturating_mul(verdicts.count() * STEPS_PER_EDGE))?;
        let picks = choices.iter().map(|menu| picks(menu, &verdicts)).collect();
        Ok(Self { cuts, forward: splits.dfa.with_labels(labels), backward, picks, final_cuts })
    }
}

impl Menus {
    fn new(splits: &Bracketed, options: &Options, repeats: bool) -> Self {
        // While an attempt to read on is open, a cut must be certain, as it ends the attempt.
        let letters = splits.classes_where(|bracket| bracket.is_none());
        let is_in_doubt = splits.reachable(options.contested.clone(), &letters);
        // An attempt that loops could run to the end of the text for each repetition of a part.
        let loops = repeats.then(|| splits.after_cycles(&letters));

        let mut menus = Self { is_asked: vec![false; is_in_doubt.len()], ..Self::default() };
        for (state, choices) in splits.dfa.states().zip(&options.choices) {
            let own = [Choice { cut: NO_CUT, target: state }];
            let mut menu = if choices.is_empty() { &own[..] } else { choices }.to_vec();
            let (end, is_in_doubt) = (final_cut(splits, &menu), is_in_doubt[state as usize]);
            let may_try =
                !(is_in_doubt && loops.as_ref().is_some_and(|loops| loops[state as usize]));
            for choice in &mut menu {
                if choice.cut == NO_CUT && may_try {
                    choice.target = READ_ON;
                } else {
                    menus.is_asked[choice.target as usize] = true;
                    menus.watched.extend(is_in_doubt.then_some(choice.target));
                }
            }
            menus.add(menu, end);
        }
        menus
    }

    /// Gives the next state its menu.
    fn add(&mut self, menu: Vec<Choice>, final_cut: Option<CutId>) {
        let mut key = vec![final_cut.unwrap_or(CutId::MAX)];
        menu.iter().for_each(|choice| key.extend_from_slice(&[choice.cut, choice.target]));
        self.labels.push(self.keys.intern(&key) + 1);
        if self.keys.count() > self.choices.len() {
            self.choices.push(menu);
            self.final_cuts.push(final_cut);
        }
    }
}

impl Options {
    fn new(splits: &Bracketed, budget: &mut Budget) -> Result<Self> {
        let mut options =
            Self { cuts: Cuts::default(), choices: Vec::new(), contested: Vec::new() };
        for state in splits.dfa.states() {
            let mut choices = Vec::new();
            if !splits.edges(state).1.is_empty() {
                choices = options.cuts.choices(splits, state, budget)?;
                options.contested.extend(is_contested(splits, &choices).then_some(state));
            }
            options.choices.push(choices);
        }
        Ok(options)
    }

    /// The part that the first contest is about: that of the first bracket that its choices do not share.
    fn contested_part(&self) -> PartId {
        let Some(&state) = self.contested.first() else { return 0 };
        let run = |index: usize| {
            let brackets = self.cuts.brackets(self.choices[state as usize][index].cut);
            brackets.map(Some).chain([None])
        };
        let differing = run(0).zip(run(1)).find(|(first, second)| first != second);
        differing.and_then(|(first, second)| first.or(second)).map_or(0, |bracket| bracket.part())
    }
}

fn picks(menu: &[Choice], verdicts: &Interner) -> Vec<Pick> {
    let pick = |verdict| {
        let works = |choice: &Choice| verdicts.get(verdict).binary_search(&choice.target).is_ok();
        let best = menu.iter().position(works).unwrap_or(menu.len());
        let reads_on = menu[..best].iter().any(|choice| choice.target == READ_ON);
        Pick { choice: menu.get(best).copied(), reads_on }
    };
    (0..verdicts.count() as u32).map(pick).collect()
}
