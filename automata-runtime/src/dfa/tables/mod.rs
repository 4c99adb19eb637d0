//! What a [`Dfa`](crate::Dfa) builds when it is first run, to run faster from then on.

mod classes;
mod dense;
mod lazy;

pub(super) use dense::Dense;

use automata_engine::{Budget, Dfa as RawDfa, Limits};
use lazy::Lazy;

/// A table may have this many cells for each state that the limits allow.
const CELLS_PER_STATE: usize = 4;

/// Each table is missing where it would be too large.
#[derive(Default)]
pub(crate) struct Tables {
    whole: Lazy<Dense>,
    framed: Lazy<Dense>,
    reverse_filter: Lazy<Dense>,
}

/// A clone starts empty, so it costs nothing and may be changed.
impl Clone for Tables {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Tables {
    /// The table of the automaton's raw DFA, or of its framed one.
    #[inline]
    pub(super) fn forward(&self, raw: &RawDfa, is_framed: bool, limits: Limits) -> Option<&Dense> {
        let table = if is_framed { &self.framed } else { &self.whole };
        table.get(|| within(limits, raw, is_framed))
    }

    /// The reverse filter of the raw DFA that search runs.
    #[inline]
    pub(super) fn reverse_filter(
        &self,
        raw: &RawDfa,
        is_framed: bool,
        limits: Limits,
    ) -> Option<&Dense> {
        self.reverse_filter.get(|| within(limits, &raw.reverse_filter()?.0, is_framed))
    }
}

#[cold]
fn within(limits: Limits, raw: &RawDfa, is_framed: bool) -> Option<Dense> {
    let cells = Dense::cell_count(raw)?;
    Budget::new(limits).allow_states(cells / CELLS_PER_STATE).ok()?;
    Some(Dense::new(raw, is_framed))
}
