//! Dense tables in which every choice is made already.
//!
//! The backward table turns each letter, with what follows it, into a column. The forward table
//! gives a cut and a state for each state and column. Where the next letter alone decides every
//! choice, a column is a class, and there is no backward pass.

use crate::plan::table::classifier::{Classifier, Unit};
use automata_engine::{Budget, ClassId, Interner, Keyed, StateId};
use automata_language::evaluate::parts::bracketed::Bracketed;
use automata_language::evaluate::parts::choices::{
    Choice, CutId, Cuts, NO_CUT, final_cut, is_contested,
};
use automata_language::evaluate::parts::lookahead::Lookahead;

/// Beyond these, the tables would crowd the cache, and the rule is likely to hold a word list.
const MAX_STATES: usize = 2048;
const MAX_CELLS: usize = 1 << 16;

/// About a tenth of a second, which is lost if the tables turn out too large.
const MAX_STEPS: usize = 1 << 22;

/// What one choice costs in one column, in the steps of a budget.
const STEPS_PER_CHOICE: usize = 2;

/// The quick walks keep a mark for each cut, and clear them all for each word.
const MAX_QUICK_CUTS: usize = 64;

/// Each state's cut and successor.
type Column = Vec<(CutId, usize)>;

/// For each class, each backward state's column and successor.
type Backward = Vec<Vec<(usize, usize)>>;

/// States, classes and columns are numbered from 1, and 0 is for those that lead nowhere.
pub struct Bimachine {
    pub classifier: Classifier,
    pub cuts: Cuts,
    pub columns: Vec<Column>,
    /// Each state's cut at the end of a word.
    pub final_cuts: Vec<Option<CutId>>,
    pub backward: Option<Backward>,
}

/// The states that a walk can be in after a letter, or at the start, and their choices.
struct Forward<'a> {
    splits: &'a Bracketed,
    /// The number of each state of the splits, or 0 if it lies among brackets.
    numbers: Vec<usize>,
    menus: Vec<Vec<Choice>>,
}

impl Bimachine {
    /// Whether the runtime's quick walks can run it.
    pub fn has_few_cuts(&self) -> bool {
        self.cuts.count() <= MAX_QUICK_CUTS
    }

    /// `None` if the tables would be too large.
    pub fn new(splits: &Bracketed) -> Option<Self> {
        let budget = &mut Budget::trial(MAX_STATES, MAX_STEPS);
        budget.allow_states(splits.dfa.state_count()).ok()?;
        let mut cuts = Cuts::default();
        let forward = Forward::new(splits, &mut cuts, budget)?;
        let (columns, backward) = if forward.menus.iter().any(|menu| is_contested(splits, menu)) {
            let (columns, backward) = forward.with_lookahead(budget)?;
            (columns, Some(backward))
        } else {
            (forward.by_class()?, None)
        };
        Some(Self {
            classifier: Classifier::new(splits.dfa.alphabet(), Unit::Symbol),
            cuts,
            columns,
            final_cuts: forward.menus.iter().map(|menu| final_cut(splits, menu)).collect(),
            backward,
        })
    }
}

impl<'a> Forward<'a> {
    fn new(splits: &'a Bracketed, cuts: &mut Cuts, budget: &mut Budget) -> Option<Self> {
        let (mut numbers, mut menus) = (vec![0; splits.dfa.state_count()], vec![Vec::new()]);
        let entered = splits.dfa.states().flat_map(|state| splits.edges(state).0);
        for state in [0].into_iter().chain(entered.map(|edge| edge.target)) {
            if numbers[state as usize] == 0 {
                numbers[state as usize] = menus.len();
                menus.push(cuts.choices(splits, state, budget).ok()?);
            }
        }
        Some(Self { splits, numbers, menus })
    }

    /// What each state does on a class, if it may use only the choices whose targets are viable.
    fn column(&self, class: ClassId, is_viable: &[bool]) -> Column {
        let take = |choice: &Choice| {
            let next = is_viable[choice.target as usize]
                .then(|| self.splits.dfa.next(choice.target, class))??;
            Some((choice.cut, self.numbers[next as usize]))
        };
        self.menus.iter().map(|menu| menu.iter().find_map(take).unwrap_or((NO_CUT, 0))).collect()
    }

    fn dead_column(&self) -> Column {
        vec![(NO_CUT, 0); self.menus.len()]
    }

    fn by_class(&self) -> Option<Vec<Column>> {
        let (count, all) = (self.splits.letter_count, vec![true; self.numbers.len()]);
        let columns = (0..count as ClassId).map(|class| self.column(class, &all));
        (count * self.menus.len() <= MAX_CELLS)
            .then(|| [self.dead_column()].into_iter().chain(columns).collect())
    }

    fn with_lookahead(&self, budget: &mut Budget) -> Option<(Vec<Column>, Backward)> {
        let lookahead =
            Lookahead::new(self.splits, vec![0], &vec![true; self.numbers.len()], budget).ok()?;
        let (dfa, letter_count) = (&lookahead.dfa, self.splits.letter_count);
        if dfa.state_count() * letter_count > MAX_CELLS {
            return None;
        }
        let mut columns = Columns::new(self);
        let mut backward = vec![vec![(0, 0); dfa.state_count() + 1]; letter_count + 1];
        for (class, set) in (0..letter_count).zip(self.splits.dfa.alphabet().class_sets()) {
            let own_class = dfa.alphabet().class_of(set.ranges().next()?.0);
            // The column depends only on the class and on what is viable before it.
            let mut known = Keyed::default();
            for state in dfa.states() {
                let Some(before) = dfa.next(state, own_class) else { continue };
                let column = *known.entry(&[before], || {
                    columns.number(class as ClassId, lookahead.viable(before), budget)
                });
                backward[class + 1][state as usize + 1] = (column?, before as usize + 1);
            }
        }
        Some((columns.distinct, backward))
    }
}

/// The distinct columns so far.
struct Columns<'a> {
    forward: &'a Forward<'a>,
    keys: Interner,
    distinct: Vec<Column>,
    choice_count: usize,
}

impl<'a> Columns<'a> {
    fn new(forward: &'a Forward<'a>) -> Self {
        let choice_count = forward.menus.iter().map(Vec::len).sum();
        let mut columns =
            Self { forward, keys: Interner::default(), distinct: Vec::new(), choice_count };
        columns.add(forward.dead_column());
        columns
    }

    fn add(&mut self, column: Column) -> usize {
        let key: Vec<_> = column.iter().flat_map(|&(cut, next)| [cut, next as u32]).collect();
        let number = self.keys.intern(&key) as usize;
        if number == self.distinct.len() {
            self.distinct.push(column);
        }
        number
    }

    fn number(&mut self, class: ClassId, viable: &[StateId], budget: &mut Budget) -> Option<usize> {
        let state_count = self.forward.menus.len();
        budget.spend(STEPS_PER_CHOICE * (self.choice_count + 4 * state_count)).ok()?;
        let mut is_viable = vec![false; self.forward.numbers.len()];
        viable.iter().for_each(|&state| is_viable[state as usize] = true);
        let number = self.add(self.forward.column(class, &is_viable));
        (number * state_count < MAX_CELLS).then_some(number)
    }
}
