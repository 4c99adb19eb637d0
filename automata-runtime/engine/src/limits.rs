//! Bounds on the constructions that can blow up.

use crate::error::{Error, Result};

/// How large an automaton or an export may grow before the operation gives up.
///
/// A `Dfa` carries its limits, and passes them on to what is built from it.
///
/// ```
/// use automata_runtime::{Dfa, Limits};
///
/// let small = Dfa::from_words(["abc"]).with_limits(Limits::new().max_states(10));
/// assert!(small.power(3).is_ok());
/// assert!(small.power(4).unwrap_err().to_string().contains("max_states"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    pub(crate) max_states: usize,
    pub(crate) max_output: usize,
}

/// How deeply a pattern or an expression may nest. It is the `regex` crate's own limit.
pub const MAX_NESTING: usize = 250;

/// The state limit unless one is set.
pub const DEFAULT_MAX_STATES: usize = 250_000;

/// Keeps every state and edge number within a `u32`, given `STEPS_PER_STATE`.
pub const HIGHEST_MAX_STATES: usize = 20_000_000;

/// A step is about one visit to one state or edge. At this rate an unoptimised build, which is
/// how macros run, reaches the default limit within a few seconds.
const STEPS_PER_STATE: usize = 600;

/// An edge is stored, and then minimised, at the cost of many steps.
pub const STEPS_PER_EDGE: usize = 16;

impl Limits {
    /// The defaults: 250,000 states and 16 MiB of output.
    pub const fn new() -> Self {
        Self { max_states: DEFAULT_MAX_STATES, max_output: 16 << 20 }
    }

    /// Sets how many states one construction may make before it is minimised, up to 20 million.
    /// Above the default, the work that a construction may do grows in proportion.
    #[must_use]
    pub const fn max_states(mut self, states: usize) -> Self {
        self.max_states = if states < HIGHEST_MAX_STATES { states } else { HIGHEST_MAX_STATES };
        self
    }

    /// Sets how many bytes `to_regex` and `to_att` may write.
    #[must_use]
    pub const fn max_output(mut self, bytes: usize) -> Self {
        self.max_output = bytes;
        self
    }
}

impl Default for Limits {
    fn default() -> Self {
        Self::new()
    }
}

/// What one construction may still spend.
#[derive(Clone, Debug)]
pub struct Budget {
    /// The limit that errors name.
    max_states: usize,
    states: usize,
    steps: usize,
}

impl Budget {
    /// A full budget under these limits.
    pub fn new(limits: Limits) -> Self {
        // A low state limit must not starve the steps that every construction takes.
        let steps = limits.max_states.max(DEFAULT_MAX_STATES).saturating_mul(STEPS_PER_STATE);
        Self { max_states: limits.max_states, states: limits.max_states, steps }
    }

    /// A budget for the form that search reads, which also tracks the neighbours of a match. It is
    /// larger so that search is not what makes a pattern fail.
    pub fn for_search(limits: Limits) -> Self {
        let roomy = limits.max_states(limits.max_states.saturating_mul(4).max(DEFAULT_MAX_STATES));
        Self { max_states: limits.max_states, ..Self::new(roomy) }
    }

    /// A budget for a trial: a construction whose failure has a fallback, and so should come soon.
    pub fn trial(max_states: usize, steps: usize) -> Self {
        Self { max_states, states: max_states, steps }
    }

    /// A small part of this budget, for a trial.
    #[cfg(any(feature = "syntax", feature = "normalization"))]
    pub(crate) fn for_trial(&self, states: usize) -> Self {
        Self { states: states.min(self.states), steps: self.steps / 8, ..*self }
    }

    /// Pays for some steps.
    pub fn spend(&mut self, steps: usize) -> Result<()> {
        if steps > self.steps {
            return Err(Error::TooMuchWork { max_states: self.max_states });
        }
        self.steps -= steps;
        Ok(())
    }

    /// Checks the size of a deterministic automaton.
    pub fn allow_states(&self, states: usize) -> Result<()> {
        if states > self.states {
            return Err(Error::TooManyStates { max_states: self.max_states });
        }
        Ok(())
    }

    /// Checks the size of a deterministic automaton that is made from one of `given` states. A word
    /// list may be of any size, so those count only under a limit that was lowered on purpose.
    pub(crate) fn allow_growth(&self, given: usize, states: usize) -> Result<()> {
        let free = if self.states < DEFAULT_MAX_STATES { 0 } else { given };
        self.allow_states(states.saturating_sub(free))
    }

    /// Checks the size of a nondeterministic automaton, which spends several states on what
    /// becomes one.
    pub fn allow_nfa_states(&self, states: usize) -> Result<()> {
        if states / 4 > self.states.max(DEFAULT_MAX_STATES) {
            return Err(Error::TooManyStates { max_states: self.max_states });
        }
        Ok(())
    }
}
