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
use automata_engine::{Budget, Graph, Interner, Result, STEPS_PER_EDGE, StateId};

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
    pub forward: Graph,
    /// The lookahead, with each state labelled by its verdict: which choices work.
    pub backward: Graph,
    /// For each menu, the pick under each verdict.
    pub picks: Vec<Vec<Pick>>,
    /// For each menu, the cut at the end of a word.
    pub final_cuts: Vec<Option<CutId>>,
}

struct Menus {
    cuts: Cuts,
    /// The choices of each state. They are left out where there is no bracket.
    choices: Vec<Vec<Choice>>,
    contested: Vec<StateId>,
}

impl Guide {
    /// `repeats` says whether some part can occur more than once.
    pub fn new(
        splits: &Bracketed,
        repeats: bool,
        budget: &mut Budget,
    ) -> std::result::Result<Self, Overrun> {
        let menus = Menus::new(splits, budget).map_err(|error| Overrun { part: 0, error })?;
        let part = menus.contested_part();
        Self::from_menus(splits, menus, repeats, budget).map_err(|error| Overrun { part, error })
    }

    fn from_menus(
        splits: &Bracketed,
        menus: Menus,
        repeats: bool,
        budget: &mut Budget,
    ) -> Result<Self> {
        // While an attempt to read on is open, a cut must be certain, as it ends the attempt.
        let letters = splits.classes_where(|bracket| bracket.is_none());
        let is_in_doubt = splits.reachable(menus.contested.clone(), &letters);
        // An attempt that loops could run to the end of the text for each repetition of a part.
        let loops = if repeats { splits.after_cycles(&letters) } else { Vec::new() };
        let asks_to_read_on = |state: usize| repeats && is_in_doubt[state] && loops[state];

        let (mut watched, mut is_asked) = (Vec::new(), vec![false; is_in_doubt.len()]);
        let (mut known, mut lists, mut final_cuts) = (Interner::default(), Vec::new(), Vec::new());
        let mut labels = Vec::new();
        for (state, choices) in splits.graph.states().zip(&menus.choices) {
            let own = [Choice { cut: NO_CUT, target: state }];
            let mut menu = if choices.is_empty() { &own[..] } else { choices }.to_vec();
            let end = final_cut(splits, &menu);
            let mut key = vec![end.unwrap_or(CutId::MAX)];
            for choice in &mut menu {
                if choice.cut == NO_CUT && !asks_to_read_on(state as usize) {
                    choice.target = READ_ON;
                } else {
                    is_asked[choice.target as usize] = true;
                    watched.extend(is_in_doubt[state as usize].then_some(choice.target));
                }
                key.extend_from_slice(&[choice.cut, choice.target]);
            }
            labels.push(known.intern(&key) + 1);
            if known.count() > lists.len() {
                lists.push(menu);
                final_cuts.push(end);
            }
        }

        let Lookahead { graph: backward, verdicts } =
            Lookahead::new(splits, watched, &is_asked, budget)?;
        budget.spend(lists.concat().len().saturating_mul(verdicts.count() * STEPS_PER_EDGE))?;
        let picks = lists.iter().map(|menu| picks(menu, &verdicts)).collect();
        let forward = splits.graph.with_labels(labels);
        Ok(Self { cuts: menus.cuts, forward, backward, picks, final_cuts })
    }
}

impl Menus {
    fn new(splits: &Bracketed, budget: &mut Budget) -> Result<Self> {
        let mut menus = Self { cuts: Cuts::new(), choices: Vec::new(), contested: Vec::new() };
        for state in splits.graph.states() {
            let mut choices = Vec::new();
            if !splits.edges(state).1.is_empty() {
                choices = menus.cuts.choices(splits, state, budget)?;
                menus.contested.extend(is_contested(splits, &choices).then_some(state));
            }
            menus.choices.push(choices);
        }
        Ok(menus)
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
