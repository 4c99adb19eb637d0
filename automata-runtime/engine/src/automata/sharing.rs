//! How a product or the subset construction comes by defaults.
//!
//! In the union of a word list and `\w+`, nearly every pair holds the looping state of `\w+`, which
//! has an edge for each letter. Once those have been written out often enough, the edges of that
//! state alone become a *shared row*, and the state is its *maker*. A later pair, its *heir*, has
//! the row for a default, and stores only the few edges on which the list goes on.

use super::alphabet::ClassId;
use super::dfa::REJECT;
use super::draft::Draft;
use super::interner::Interner;
use super::row::{Edge, StateId};
use alloc::{vec, vec::Vec};

/// Fewer edges than this are as quick to repeat as to inherit.
const MIN_SHARED_EDGES: usize = 8;

/// What a row has to have cost before it is shared, beyond the cost of sharing it. It keeps
/// defaults out of small automata.
const MIN_REPEATED_EDGES: usize = 256;

/// How often the edges of each state have been written out.
pub(super) struct Repeats {
    edges: Vec<usize>,
    enough: usize,
}

impl Repeats {
    pub fn new(state_count: usize, class_count: usize) -> Self {
        Self { edges: vec![0; state_count], enough: class_count + MIN_REPEATED_EDGES }
    }

    /// Whether it is time to share a state's `width` edges. If not, they count as written again.
    pub fn should_share(&mut self, state: StateId, width: usize) -> bool {
        if width < MIN_SHARED_EDGES {
            return false;
        }
        let written = &mut self.edges.as_mut_slice()[state as usize];
        if *written < self.enough {
            *written += width;
            return false;
        }
        true
    }
}

struct SharedRow {
    edges: Vec<Edge>,
    /// The classes that every heir so far has overridden. They get no edge yet, since its target
    /// could be a state that no word reaches.
    pending: Vec<ClassId>,
    heirs: Vec<StateId>,
}

/// The rows that the states of one construction inherit, each named by the states that make it.
#[derive(Default)]
pub(super) struct SharedRows {
    makers: Interner,
    rows: Vec<SharedRow>,
    /// The row of the latest heir.
    current: usize,
}

impl SharedRows {
    /// Makes a state inherit the row of some makers, which has edges on `classes`. Returns those
    /// that it is the first not to override: the caller owes an [edge](Self::add_edge) for each.
    pub fn inherit(
        &mut self,
        heir: StateId,
        makers: &[StateId],
        classes: impl FnOnce() -> Vec<ClassId>,
        overrides: impl Fn(ClassId) -> bool,
    ) -> Vec<ClassId> {
        self.current = self.makers.intern(makers) as usize;
        if self.current == self.rows.len() {
            self.rows.push(SharedRow { edges: Vec::new(), pending: classes(), heirs: Vec::new() });
        }
        let (row, mut owed) = (&mut self.rows[self.current], Vec::new());
        row.heirs.push(heir);
        if !row.pending.is_empty() {
            (row.pending, owed) = row.pending.iter().partition(|&&class| overrides(class));
        }
        owed
    }

    /// Adds an edge to the row of the latest heir.
    pub fn add_edge(&mut self, class: ClassId, target: StateId) {
        self.rows[self.current].edges.push(Edge { class, target });
    }

    /// Adds each row to a finished draft, as a state that no edge reaches.
    pub fn add_to(self, draft: &mut Draft) {
        let first = draft.labels.len();
        draft.labels.resize(first + self.rows.len(), REJECT);
        for (state, mut row) in (first as StateId..).zip(self.rows) {
            row.edges.sort_by_key(|edge| edge.class);
            draft.add_edges(state, &row.edges);
            row.heirs.into_iter().for_each(|heir| draft.set_default(heir, state));
        }
    }
}
