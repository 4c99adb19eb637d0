//! Dense tables in which every choice is made already.
//!
//! The backward table turns each letter, with what follows it, into a *column*. The forward table
//! gives tags and a successor for each state and column. As `head @ 'x'+ tail @ "xy"` splits
//! "xxxy", the second `x` gets a column that stays in `head`, and the third one that opens `tail`.
//! Where the next letter decides every choice, a column is a class, and there is no backward pass.

use super::choices::{Choice, NO_TAGS, TagSeqId, TagSeqs, final_tag_seq, is_contested};
use super::reverse_dfa::ReverseDfa;
use crate::table::stored::BySymbol;
use automata_engine::tags::tagged::TaggedDfa;
use automata_engine::{Budget, ClassId, Interner, Keyed, StateId};
use automata_layout::MAX_PLACES;

/// Beyond these, the tables would crowd the cache, and the rule is likely to hold a word list.
const MAX_STATES: usize = 2048;
/// The place of a column, and the number of a tag sequence, also have to fit in two bytes.
const MAX_CELLS: usize = (1 << 16) - 1;

/// About a tenth of a second, which is lost if the tables turn out too large.
const MAX_STEPS: usize = 1 << 22;

/// What one choice costs in one column, in the steps of a budget.
const STEPS_PER_CHOICE: usize = 2;

/// Each state's tag sequence and successor.
type Column = Vec<(TagSeqId, usize)>;

/// For each class, each backward state's column and successor.
type Backward = Vec<Vec<(usize, usize)>>;

/// States, classes and columns are numbered from 1, and 0 is for those that lead nowhere.
pub struct Bimachine {
    /// Where the cells of each letter start in `backward`, or if there is none, in `columns`.
    pub letters: BySymbol,
    pub tag_seqs: TagSeqs,
    pub columns: Vec<Column>,
    /// Each state's tag sequence at the end of a word.
    pub final_tag_seqs: Vec<Option<TagSeqId>>,
    pub backward: Option<Backward>,
}

/// The states that a walk can be in after a letter, or at the start, and their choices.
struct Forward<'a> {
    splits: &'a TaggedDfa,
    /// The number of each state of the splits, or 0 if it lies among tags.
    numbers: Vec<usize>,
    lists: Vec<Vec<Choice>>,
}

impl Bimachine {
    /// Whether the runtime's quick loops can run it.
    pub fn has_few_tag_seqs(&self) -> bool {
        self.tag_seqs.count() <= MAX_PLACES
    }

    /// `None` if the tables would be too large.
    pub fn new(splits: &TaggedDfa) -> Option<Self> {
        let budget = &mut Budget::trial(MAX_STATES, MAX_STEPS);
        budget.allow_states(splits.dfa.state_count()).ok()?;
        let mut tag_seqs = TagSeqs::default();
        let forward = Forward::new(splits, &mut tag_seqs, budget)?;
        (tag_seqs.count() <= MAX_CELLS).then_some(())?;
        let (columns, backward) = if forward.lists.iter().any(|list| is_contested(splits, list)) {
            let (columns, backward) = forward.with_reverse_pass(budget)?;
            (columns, Some(backward))
        } else {
            (forward.by_class()?, None)
        };
        let height = backward.as_ref().map_or(forward.lists.len(), |rows| rows[0].len());
        Some(Self {
            letters: BySymbol::new(splits.dfa.alphabet(), &|class| class * height as u64),
            tag_seqs,
            columns,
            final_tag_seqs: forward.lists.iter().map(|list| final_tag_seq(splits, list)).collect(),
            backward,
        })
    }
}

impl<'a> Forward<'a> {
    fn new(splits: &'a TaggedDfa, tag_seqs: &mut TagSeqs, budget: &mut Budget) -> Option<Self> {
        let (mut numbers, mut lists) = (vec![0; splits.dfa.state_count()], vec![Vec::new()]);
        let entered = splits.dfa.states().flat_map(|state| splits.edges(state).0);
        for state in [0].into_iter().chain(entered.map(|edge| edge.target)) {
            if numbers[state as usize] == 0 {
                numbers[state as usize] = lists.len();
                lists.push(tag_seqs.choices(splits, state, budget).ok()?);
            }
        }
        Some(Self { splits, numbers, lists })
    }

    /// What each state does on a class, if it may use only the choices whose targets are viable.
    fn column(&self, class: ClassId, is_viable: &[bool]) -> Column {
        let take = |choice: &Choice| {
            let next = is_viable[choice.target as usize]
                .then(|| self.splits.dfa.next(choice.target, class))??;
            Some((choice.tag_seq, self.numbers[next as usize]))
        };
        self.lists.iter().map(|list| list.iter().find_map(take).unwrap_or((NO_TAGS, 0))).collect()
    }

    fn by_class(&self) -> Option<Vec<Column>> {
        let (count, all) = (self.splits.letter_count, vec![true; self.numbers.len()]);
        let columns = (0..count as ClassId).map(|class| self.column(class, &all));
        let dead = vec![(NO_TAGS, 0); self.lists.len()];
        (count * self.lists.len() <= MAX_CELLS).then(|| [dead].into_iter().chain(columns).collect())
    }

    fn with_reverse_pass(&self, budget: &mut Budget) -> Option<(Vec<Column>, Backward)> {
        let reverse_dfa =
            ReverseDfa::new(self.splits, vec![0], &vec![true; self.numbers.len()], budget).ok()?;
        let (dfa, letter_count) = (&reverse_dfa.dfa, self.splits.letter_count);
        if (dfa.state_count() + 1) * letter_count > MAX_CELLS {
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
                    columns.number(class as ClassId, reverse_dfa.viable(before), budget)
                });
                backward[class + 1][state as usize + 1] = (column?, before as usize + 1);
            }
        }
        Some((columns.distinct, backward))
    }
}

struct Columns<'a> {
    forward: &'a Forward<'a>,
    keys: Interner,
    distinct: Vec<Column>,
    choice_count: usize,
}

impl<'a> Columns<'a> {
    fn new(forward: &'a Forward<'a>) -> Self {
        let choice_count = forward.lists.iter().map(Vec::len).sum();
        let mut columns =
            Self { forward, keys: Interner::default(), distinct: Vec::new(), choice_count };
        columns.add(vec![(NO_TAGS, 0); forward.lists.len()]);
        columns
    }

    fn add(&mut self, column: Column) -> usize {
        let key: Vec<_> =
            column.iter().flat_map(|&(tag_seq, next)| [tag_seq, next as u32]).collect();
        let number = self.keys.intern(&key) as usize;
        if number == self.distinct.len() {
            self.distinct.push(column);
        }
        number
    }

    fn number(&mut self, class: ClassId, viable: &[StateId], budget: &mut Budget) -> Option<usize> {
        let state_count = self.forward.lists.len();
        budget.spend(STEPS_PER_CHOICE * (self.choice_count + 4 * state_count)).ok()?;
        let mut is_viable = vec![false; self.forward.numbers.len()];
        viable.iter().for_each(|&state| is_viable[state as usize] = true);
        let number = self.add(self.forward.column(class, &is_viable));
        (number * state_count < MAX_CELLS).then_some(number)
    }
}
