//! What a [`Dfa`](crate::Dfa) builds when it is first run, to run faster from then on.

mod dense;
mod lazy;

use automata_engine::{Budget, Dfa as RawDfa, Limits};
pub(super) use dense::Dense;
use lazy::Lazy;

/// A table may have this many cells for each state that the limits allow.
const CELLS_PER_STATE: usize = 4;

/// Each table is missing where it would be too large.
#[derive(Default)]
pub(crate) struct Tables {
    pub(super) whole: Lazy<Dense>,
    pub(super) neighbours: Lazy<Dense>,
    reverse_filter: Lazy<Dense>,
}

/// A clone starts empty, so it costs nothing and may be changed.
impl Clone for Tables {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Lazy<Dense> {
    /// The table of a DFA, which has to be the same at each call.
    #[inline]
    pub fn table(&self, raw: &RawDfa, limits: Limits) -> Option<&Dense> {
        self.get(|| within(limits, raw))
    }
}

impl Tables {
    /// The prefilter for the DFA that search runs.
    #[inline]
    pub(super) fn reverse_filter(&self, raw: &RawDfa, limits: Limits) -> Option<&Dense> {
        self.reverse_filter.get(|| within(limits, &raw.reverse_filter()?.0))
    }
}

#[cold]
fn within(limits: Limits, raw: &RawDfa) -> Option<Dense> {
    Budget::new(limits).allow_states(Dense::cell_count(raw)? / CELLS_PER_STATE).ok()?;
    Some(Dense::new(raw))
}
