//! How a construction comes by defaults.
//!
//! A state of a product or of the subset construction is made of several states. If one of those has
//! many edges and turns up again and again, what it does on its own is worked out once, as a shared
//! row. Each new state then costs only the edges of its other members.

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

    /// Whether it is time to share the `width` edges of a state. If not, they count as written again.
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
    /// The classes that every heir so far has overridden. Following one before it is inherited
    /// could lead to states that the automaton does not have.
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
    /// Makes a state inherit the row of some makers, which has edges on `classes`. Returns those that
    /// it is the first not to override: the caller owes an [edge](Self::add_edge) for each.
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
