//! The edges out of one state.
//!
//! In a dictionary with a fallback, nearly every state does what the fallback does on all but a few
//! of thousands of letters. Such a state stores only those few, and names a *default*: another
//! state, whose edges it inherits for every other class.

use super::alphabet::ClassId;
use alloc::vec::Vec;

/// The number of a state.
pub type StateId = u32;

/// The state that accepts nothing and has no edges. It is not stored. As a target it cancels an
/// inherited edge, and as a default it leaves nothing to inherit.
pub const TRAP: StateId = StateId::MAX;

/// A move on any symbol of a class.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Edge {
    /// What the edge reads.
    pub class: ClassId,
    /// Where it leads.
    pub target: StateId,
}

/// Where a list of edges, sorted by class, leads on one class.
#[inline]
fn target_in(edges: &[Edge], class: ClassId) -> Option<StateId> {
    let [first, ..] = edges else { return None };
    // Classes are distinct, so the edge is no further in than this, and in a full row just there.
    let furthest = class.wrapping_sub(first.class) as usize;
    let (mut at, mut count) = if furthest < edges.len() {
        if edges[furthest].class == class { (furthest, 1) } else { (0, furthest) }
    } else {
        (0, edges.len())
    };
    while count > 1 {
        let half = count / 2;
        at += half * (edges[at + half].class <= class) as usize;
        count -= half;
    }
    if edges[at].class == class { Some(edges[at].target) } else { None }
}

/// All the edges out of a state, in the order of their classes.
#[derive(Clone, Copy, Debug)]
pub struct Row<'a> {
    pub(super) own: &'a [Edge],
    pub(super) inherited: &'a [Edge],
}

impl<'a> Row<'a> {
    /// The edges, one at a time.
    #[inline]
    pub fn iter(self) -> Edges<'a> {
        Edges(self)
    }

    /// The edges, as a list.
    pub fn to_vec(self) -> Vec<Edge> {
        self.iter().copied().collect()
    }

    /// How many edges there are. It takes a look-up for each one that overrides a default.
    pub fn len(self) -> usize {
        if self.inherited.is_empty() {
            return self.own.len();
        }
        let (mut count, mut i) = (self.inherited.len(), 0);
        while i < self.own.len() {
            let Edge { class, target } = self.own[i];
            count += (target != TRAP) as usize;
            count -= (self.inherited_target(class) != TRAP) as usize;
            i += 1;
        }
        count
    }

    /// Whether there is no edge.
    pub fn is_empty(self) -> bool {
        self.iter().next().is_none()
    }

    /// The inherited edges alone, as a row's own.
    pub(super) fn of_default(self) -> Self {
        Self { own: self.inherited, inherited: &[] }
    }

    /// Whether the state has an edge of its own for a class.
    pub(super) fn overrides(self, class: ClassId) -> bool {
        target_in(self.own, class).is_some()
    }

    /// Where a class leads, which may be the [`TRAP`].
    #[inline]
    pub(super) fn target(self, class: ClassId) -> StateId {
        match target_in(self.own, class) {
            Some(target) => target,
            None => self.inherited_target(class),
        }
    }

    /// Where a class would lead if the state had no edge of its own for it.
    #[inline]
    pub(super) fn inherited_target(self, class: ClassId) -> StateId {
        match target_in(self.inherited, class) {
            Some(target) => target,
            None => TRAP,
        }
    }
}

/// Visits each class for which either row has an edge of its own, with where it leads in each.
pub(super) fn zip_own(left: Row, right: Row, mut visit: impl FnMut(ClassId, StateId, StateId)) {
    let (a, b, mut i, mut j) = (left.own, right.own, 0, 0);
    while i < a.len() || j < b.len() {
        let in_a = i < a.len() && (j == b.len() || a[i].class <= b[j].class);
        let in_b = j < b.len() && (i == a.len() || b[j].class <= a[i].class);
        let class = if in_a { a[i].class } else { b[j].class };
        let a_target = if in_a { a[i].target } else { left.inherited_target(class) };
        let b_target = if in_b { b[j].target } else { right.inherited_target(class) };
        visit(class, a_target, b_target);
        i += in_a as usize;
        j += in_b as usize;
    }
}

impl<'a> IntoIterator for Row<'a> {
    type Item = &'a Edge;
    type IntoIter = Edges<'a>;

    #[inline]
    fn into_iter(self) -> Edges<'a> {
        Edges(self)
    }
}

/// What is left of a [`Row`].
#[derive(Clone, Debug)]
pub struct Edges<'a>(Row<'a>);

impl<'a> Iterator for Edges<'a> {
    type Item = &'a Edge;

    #[inline]
    fn next(&mut self) -> Option<&'a Edge> {
        let row = &mut self.0;
        loop {
            if let [inherited, rest @ ..] = row.inherited {
                if !matches!(row.own, [own, ..] if own.class < inherited.class) {
                    row.inherited = rest;
                    if !matches!(row.own, [own, ..] if own.class == inherited.class) {
                        return Some(inherited);
                    }
                }
            }
            let [own, rest @ ..] = row.own else { return None };
            row.own = rest;
            if own.target != TRAP {
                return Some(own);
            }
        }
    }
}
