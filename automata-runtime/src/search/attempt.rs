//! One run of a DFA from one place.

use super::input::Input;
use super::lookaround::{Cursor, Ending, Lookaround};
use super::prefilter::next_exit;
use super::transitions::{DEAD, State, Transitions};
use automata_layout::Symbol;

/// A match, with the final state that accepted it.
#[derive(Clone, Copy, Debug)]
pub struct Found {
    /// Where it starts.
    pub start: usize,
    /// Where it ends.
    pub end: usize,
    /// The state, which tells the variant of an `enum` item. An exact prefilter or a sweep leaves it out.
    pub state: State,
}

impl Found {
    /// From its start to its end.
    #[inline(always)]
    pub fn range(self) -> core::ops::Range<usize> {
        self.start..self.end
    }
}

/// The search for the longest match from one start.
#[derive(Clone, Copy)]
pub(super) struct Attempt {
    pub state: State,
    /// How far it has read.
    pub at: usize,
    /// Empty and `DEAD` until there is a match.
    longest: Found,
}

impl Attempt {
    /// An attempt that has read nothing. `state` is what the pattern's `enter` gave.
    #[inline(always)]
    pub fn new(pattern: impl Lookaround, input: impl Input, start: usize, state: State) -> Self {
        let longest = Found { start, end: start, state: DEAD };
        let mut attempt = Self { state, at: start, longest };
        attempt.note(pattern.ending(state, input, start..start));
        attempt
    }

    /// Reads a symbol and returns it, unless the attempt is over.
    #[inline(always)]
    pub fn step(&mut self, pattern: impl Lookaround, input: impl Input) -> Option<Symbol> {
        if self.state == DEAD {
            return None;
        }
        if self.at >= input.end() {
            self.note(pattern.ending_at_edge(self.state, self.at));
            self.state = DEAD;
            return None;
        }
        let (symbol, after) = input.read(self.at);
        self.advance(pattern, input, symbol, after);
        Some(symbol)
    }

    /// Reads on until the attempt is over, or if `ANY`, until it has any match.
    #[inline(always)]
    pub fn finish<const ANY: bool>(mut self, pattern: impl Lookaround, input: impl Input) -> Self {
        // Most words end within a few letters, at a place that cannot be predicted. Reading on in
        // the dead state costs less than a branch there.
        if let Some(bytes) = if pattern.dfa().is_quick() { input.ascii_at(self.at) } else { None } {
            for byte in bytes {
                self.advance(pattern, input, (byte & 0x7F).into(), self.at + 1);
            }
        }
        while !(ANY && self.found().is_some()) && self.step(pattern, input).is_some() {
            self.skip(pattern, input);
        }
        self
    }

    /// Goes on to the next exit, if its state is accelerated.
    #[inline(always)]
    fn skip(&mut self, pattern: impl Lookaround, input: impl Input) {
        let dfa = pattern.dfa();
        let (Some(test), Some(bytes)) = (dfa.exits(self.state), input.as_text()) else { return };
        let exit = next_exit(test, bytes, self.at);
        if exit > self.at {
            let last;
            (last, self.at) = input.read_before(exit);
            self.advance(pattern, input, last, exit);
        }
    }

    #[inline(always)]
    fn advance(&mut self, pattern: impl Lookaround, input: impl Input, symbol: Symbol, to: usize) {
        self.state = pattern.dfa().next_state(self.state, symbol);
        self.note(pattern.ending(self.state, input, self.at..to));
        self.at = to;
    }

    #[inline(always)]
    fn note(&mut self, ending: Ending) {
        if let Some(ending) = ending {
            (self.longest.end, self.longest.state) = ending;
        }
    }

    /// The longest match so far.
    #[inline(always)]
    pub fn found(&self) -> Option<Found> {
        (self.longest.state != DEAD).then_some(self.longest)
    }

    /// How far it has read past its match, or past its start if it has none.
    #[inline(always)]
    pub fn overrun(&self) -> usize {
        self.at - self.longest.end
    }
}

/// The longest match that starts where the input does.
#[inline(never)]
pub fn longest_prefix(pattern: impl Lookaround, input: impl Input) -> Option<Found> {
    let state = pattern.enter(input, 0, &mut Cursor::default());
    Attempt::new(pattern, input, 0, state).finish::<false>(pattern, input).found()
}

/// The state after a whole input.
#[inline(always)]
pub fn walk(dfa: impl Transitions, mut state: State, input: impl Input) -> State {
    let mut at = 0;
    while at < input.end() && state != DEAD {
        let (symbol, after) = input.read(at);
        (state, at) = (dfa.next_state(state, symbol), after);
    }
    state
}
