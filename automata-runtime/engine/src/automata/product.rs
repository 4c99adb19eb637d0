//! Runs two automata side by side. The states of the result are the pairs that can be reached.
//!
//! If `p` inherits from `d` and `q` from `e`, the pair (p, q) inherits the shared row of (d, e). It
//! stores an edge only where `p` or `q` does. A side that has died stays in the pair as the `TRAP`.

use super::alphabet::ClassId;
use super::dfa::{ACCEPT, Dfa, Label, REJECT};
use super::draft::Draft;
use super::interner::Keyed;
use super::row::{Row, StateId, TRAP, zip_own};
use super::sharing::{Repeats, SharedRows};
use crate::error::Result;
use crate::limits::{Budget, STEPS_PER_EDGE};
use alloc::{vec, vec::Vec};

impl Dfa {
    /// The automaton in which each word has the `label` of its labels in the two.
    pub(super) fn product(
        &self,
        other: &Self,
        label: fn(Label, Label) -> Label,
        budget: &mut Budget,
    ) -> Result<Self> {
        let dfas = Self::align([self, other], budget)?;
        let mut product = Product::new(&dfas, label);
        let (given, mut current) = (self.state_count().max(other.state_count()), 0);
        while (current as usize) < product.pairs.all.len() {
            budget.spend(product.add_row(current))?;
            budget.allow_growth(given, product.pairs.all.len())?;
            current += 1;
        }
        product.shared.add_to(&mut product.draft);
        Ok(product.draft.minimize())
    }
}

/// Numbers pairs of states. A state of a word list is mostly in one pair only, so the first pair of
/// each state of the larger side is found without hashing.
struct Pairs {
    all: Vec<[StateId; 2]>,
    /// Which half of a pair is the larger side's.
    larger: usize,
    /// The other half and the number of each such state's first pair.
    firsts: Vec<Option<(StateId, StateId)>>,
    others: Keyed<StateId>,
}

impl Pairs {
    fn new(state_counts: [usize; 2]) -> Self {
        let larger = usize::from(state_counts[0] < state_counts[1]);
        let firsts = vec![None; state_counts[larger]];
        Self { all: Vec::new(), larger, firsts, others: Keyed::default() }
    }

    fn number(&mut self, pair: [StateId; 2]) -> StateId {
        let (state, partner) = (pair[self.larger], pair[1 - self.larger]);
        let next = self.all.len() as StateId;
        let firsts = self.firsts.as_mut_slice();
        if state != TRAP {
            match firsts[state as usize] {
                Some((first, number)) if first == partner => return number,
                Some(_) => {}
                None => {
                    firsts[state as usize] = Some((partner, next));
                    self.all.push(pair);
                    return next;
                }
            }
        }
        *self.others.entry(&pair, || {
            self.all.push(pair);
            next
        })
    }
}

struct Side<'a> {
    dfa: &'a Dfa,
    repeats: Repeats,
}

/// One half of a pair.
struct Member<'a> {
    state: StateId,
    label: Label,
    row: Row<'a>,
    default: StateId,
}

impl<'a> Side<'a> {
    fn new(dfa: &'a Dfa) -> Self {
        Self { dfa, repeats: Repeats::new(dfa.state_count(), dfa.alphabet.class_count()) }
    }

    fn member(&self, state: StateId) -> Member<'a> {
        if state == TRAP {
            let row = Row { own: &[], inherited: &[] };
            return Member { state, label: REJECT, row, default: TRAP };
        }
        let (dfa, label) = (self.dfa, self.dfa.labels.as_slice()[state as usize]);
        Member { state, label, row: dfa.edges(state), default: dfa.default_of(state) }
    }

    /// Makes a state its own default, if it keeps being paired with far narrower ones.
    fn share(&mut self, member: &mut Member, partner: &Member) {
        let width = member.row.own.len();
        if member.default == TRAP
            && width >= 2 * partner.row.own.len()
            && self.repeats.should_share(member.state, width)
        {
            (member.row, member.default) =
                (Row { own: &[], inherited: member.row.own }, member.state);
        }
    }
}

struct Product<'a> {
    left: Side<'a>,
    right: Side<'a>,
    label: fn(Label, Label) -> Label,
    pairs: Pairs,
    draft: Draft,
    shared: SharedRows,
    /// Whether the result can accept by the left side alone, and by the right.
    goes_alone: [bool; 2],
}

impl<'a> Product<'a> {
    fn new([left, right]: &'a [Dfa; 2], label: fn(Label, Label) -> Label) -> Self {
        let mut pairs = Pairs::new([left.state_count(), right.state_count()]);
        pairs.number([0, 0]);
        Self {
            left: Side::new(left),
            right: Side::new(right),
            label,
            pairs,
            draft: Draft::new(left.alphabet.clone(), Vec::new()),
            shared: SharedRows::default(),
            goes_alone: [label(ACCEPT, REJECT) != REJECT, label(REJECT, ACCEPT) != REJECT],
        }
    }

    /// Writes the label and the edges of a pair, and returns the steps that it took.
    fn add_row(&mut self, current: StateId) -> usize {
        let pair = self.pairs.all.as_slice()[current as usize];
        let (mut a, mut b) = (self.left.member(pair[0]), self.right.member(pair[1]));
        self.left.share(&mut a, &b);
        self.right.share(&mut b, &a);
        self.draft.labels.push((self.label)(a.label, b.label));

        let (goes_alone, mut edges) = (self.goes_alone, 0);
        let inherits = can_accept(goes_alone, a.default, b.default);
        zip_own(a.row, b.row, |class, p, q| {
            if can_accept(goes_alone, p, q) {
                self.draft.add_edge(current, class, self.pairs.number([p, q]));
                edges += 1;
            } else if inherits {
                self.draft.add_edge(current, class, TRAP);
                edges += 1;
            }
        });
        let steps = (a.row.own.len() + b.row.own.len()) / 2 + edges * STEPS_PER_EDGE;
        if inherits { steps + self.inherit(current, &a, &b) } else { steps }
    }

    /// Gives a pair the pair of its defaults for a default, and returns the steps that it took.
    fn inherit(&mut self, current: StateId, a: &Member, b: &Member) -> usize {
        let mut steps = 0;
        let classes = || {
            let mut classes: Vec<ClassId> = Vec::new();
            zip_own(a.row.of_default(), b.row.of_default(), |class, p, q| {
                classes.extend(can_accept(self.goes_alone, p, q).then_some(class));
            });
            steps = (a.row.inherited.len() + b.row.inherited.len()) / 2;
            classes
        };
        let overrides = |class| a.row.overrides(class) || b.row.overrides(class);
        let owed = self.shared.inherit(current, &[a.default, b.default], classes, overrides);
        for &class in &owed {
            let pair = [a.row.inherited_target(class), b.row.inherited_target(class)];
            self.shared.add_edge(class, self.pairs.number(pair));
        }
        steps + owed.len() * STEPS_PER_EDGE
    }
}

/// Whether a pair is worth following.
fn can_accept(goes_alone: [bool; 2], left: StateId, right: StateId) -> bool {
    if left == TRAP { right != TRAP && goes_alone[1] } else { right != TRAP || goes_alone[0] }
}
