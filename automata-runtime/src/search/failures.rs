//! Keeps a series of attempts linear in the input, without allocating.
//!
//! A search is quadratic when one attempt after another reads far and finds nothing there. But an
//! attempt that comes to the same state at the same place as a failed one will fail as that did.
//! So failed attempts are run again beside each new one, which stops when it joins any of them.
//! This is the memo of Reps (1998), kept for one position instead of for all.

use super::attempt::{Attempt, Found};
use super::input::Input;
use super::transitions::{DEAD, State, Transitions};
use crate::symbol::Symbol;

/// An overrun up to this long costs less than remembering it would.
const SHORT: usize = 16;

/// Nothing is remembered while long overruns add up to less than this many times the distance
/// searched, plus `FREE_WASTE`. One unclosed quotation then does not slow the rest of a text.
const WASTE_RATIO: usize = 2;
const FREE_WASTE: usize = 256;

/// How many failed attempts can be alive at once, each in a state of its own.
const CAPACITY: usize = 512;

/// Up to this many are copied into a buffer that takes no time to clear.
const FEW: usize = 8;

/// What earlier attempts have shown. Each must start at or after the end of the last one's match.
#[derive(Clone, Debug)]
pub(super) struct Failures {
    wasted: usize,
    /// No remembered attempt read past here. It is 0 until there is one.
    horizon: usize,
    /// `None` spares most searches the time to fill it.
    doomed: Option<Doomed>,
}

/// The states of the remembered attempts at one position.
#[derive(Clone, Debug)]
struct Doomed {
    at: usize,
    count: usize,
    states: [State; CAPACITY],
}

impl Failures {
    #[inline]
    pub const fn new() -> Self {
        Self { wasted: 0, horizon: 0, doomed: None }
    }

    /// Whether a remembered attempt read past this position.
    #[inline(always)]
    pub fn reach_past(&self, at: usize) -> bool {
        at < self.horizon
    }

    /// The longest match from `start`, which the DFA enters in the state `entry`.
    #[inline(always)]
    pub fn longest_at(
        &mut self,
        dfa: &impl Transitions,
        input: impl Input,
        (start, entry): (usize, State),
    ) -> Option<Found> {
        if self.reach_past(start) {
            let dfa = Erased {
                next_state: &|state, symbol| dfa.next_state(state, symbol),
                confirm: &|state, end| {
                    if dfa.is_final(state) { dfa.confirm(state, input, end) } else { DEAD }
                },
                is_framed: dfa.is_framed(),
            };
            return self.escort(&dfa, input, start, entry);
        }
        let attempt = Attempt::new(dfa, input, start, entry).finish(dfa, input);
        if attempt.overrun() > SHORT {
            self.note_overrun(start, entry, attempt.at, attempt.overrun());
        }
        attempt.found()
    }

    /// Counts the waste of an attempt that ran alone, and remembers it once there is too much.
    #[cold]
    fn note_overrun(&mut self, start: usize, entry: State, reached: usize, overrun: usize) {
        if self.wasted.saturating_sub(FREE_WASTE) / WASTE_RATIO <= start {
            self.wasted = self.wasted.saturating_add(overrun);
            return;
        }
        let doomed = self.doomed.get_or_insert(Doomed { at: 0, count: 0, states: [0; CAPACITY] });
        (doomed.at, doomed.count, doomed.states[0]) = (start, 1, entry);
        self.horizon = reached;
    }

    /// Makes an attempt in the company of the remembered ones.
    #[cold]
    #[inline(never)]
    fn escort(
        &mut self,
        dfa: &Erased,
        input: impl Input,
        start: usize,
        entry: State,
    ) -> Option<Found> {
        let (doomed, new) = (self.doomed.as_mut()?, Attempt::new(dfa, input, start, entry));
        doomed.advance_to(dfa, input, new.at);
        let count = doomed.count;
        let copy: &mut [State] = if count <= FEW { &mut [0; FEW] } else { &mut [0; CAPACITY] };
        copy[..count].copy_from_slice(&doomed.states[..count]);
        let (attempt, has_joined) = race(dfa, input, new, &mut copy[..count]);

        // After joining, an attempt is nothing new. Remembering its way there slows all later
        // ones, so the more there are, the longer that way must have been.
        let worth_remembering = if has_joined { SHORT * count * count } else { SHORT };
        if attempt.overrun() > worth_remembering {
            doomed.add(new.state);
            self.horizon = self.horizon.max(attempt.at);
        }
        attempt.found()
    }
}

/// Any DFA as one type, so that the slow path is compiled once and not for each pattern. It only
/// continues attempts.
struct Erased<'a> {
    next_state: &'a dyn Fn(State, Symbol) -> State,
    /// Takes any state, final or not.
    confirm: &'a dyn Fn(State, usize) -> State,
    is_framed: bool,
}

impl Transitions for Erased<'_> {
    fn start_state(&self) -> State {
        DEAD
    }

    #[inline]
    fn next_state(&self, state: State, symbol: Symbol) -> State {
        (self.next_state)(state, symbol)
    }

    #[inline]
    fn is_final(&self, state: State) -> bool {
        state != DEAD
    }

    #[inline]
    fn is_framed(&self) -> bool {
        self.is_framed
    }

    #[inline]
    fn confirm<I: Input>(&self, state: State, _: I, end: usize) -> State {
        (self.confirm)(state, end)
    }
}

/// Runs an attempt until it is over or joins a doomed one, and says whether it joined.
///
/// Each step beside the doomed costs one for each of them. A copy of the attempt runs ahead alone
/// for as many, so the whole takes at most twice as long as the quicker of the two ways.
fn race(
    dfa: &Erased,
    input: impl Input,
    mut escorted: Attempt,
    doomed: &mut [State],
) -> (Attempt, bool) {
    let mut alone = escorted;
    while let Some(symbol) = escorted.step(dfa, input) {
        advance(dfa, doomed, symbol);
        if escorted.state != DEAD && doomed.contains(&escorted.state) {
            return (escorted, true);
        }
        if (0..doomed.len()).any(|_| alone.step(dfa, input).is_none()) {
            return (alone, false);
        }
    }
    (escorted, false)
}

#[inline]
fn advance(dfa: &Erased, states: &mut [State], symbol: Symbol) {
    for state in states.iter_mut().filter(|state| **state != DEAD) {
        *state = dfa.next_state(*state, symbol);
    }
}

impl Doomed {
    /// Moves every attempt on to a position, and forgets those that die on the way.
    fn advance_to(&mut self, dfa: &Erased, input: impl Input, position: usize) {
        while self.at < position {
            let (symbol, after) = input.read(self.at);
            advance(dfa, &mut self.states[..self.count], symbol);
            self.at = after;
        }
        self.retain(|_, state| state != DEAD);
    }

    /// Adds a state if there is room. Attempts that have joined each other are counted as one each
    /// time that their number doubles, since that takes quadratic time.
    fn add(&mut self, state: State) {
        if self.count.is_power_of_two() {
            self.retain(|kept, state| !kept.contains(&state));
        }
        if let Some(vacancy) = self.states.get_mut(self.count) {
            *vacancy = state;
            self.count += 1;
        }
    }

    /// Keeps each state that passes a test, which also sees those kept so far.
    fn retain(&mut self, keeps: impl Fn(&[State], State) -> bool) {
        for index in 0..core::mem::take(&mut self.count) {
            let state = self.states[index];
            if keeps(&self.states[..self.count], state) {
                self.states[self.count] = state;
                self.count += 1;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::search::find::{Scratch, find};
    use crate::search::prefilter::NoPrefilter;
    use crate::search::transitions::{DEAD, State, Transitions};
    use crate::symbol::Symbol;
    use core::cell::Cell;

    /// `(aa)*b`, with states that differ only in their highest bits. It counts its steps.
    struct HighBits(Cell<usize>);

    const EVEN: State = 1 << (State::BITS - 2);
    const ODD: State = 2 * EVEN;
    const FINAL: State = EVEN + ODD;

    impl Transitions for HighBits {
        fn start_state(&self) -> State {
            EVEN
        }

        fn next_state(&self, state: State, symbol: Symbol) -> State {
            self.0.set(self.0.get() + 1);
            match (state, symbol as u8) {
                (EVEN, b'a') => ODD,
                (ODD, b'a') => EVEN,
                (EVEN, b'b') => FINAL,
                _ => DEAD,
            }
        }

        fn is_final(&self, state: State) -> bool {
            state == FINAL
        }
    }

    #[test]
    fn failed_attempts_are_remembered_in_states_of_any_width() {
        let (dfa, text) = (HighBits(Cell::new(0)), "a".repeat(5000) + "-aaab");
        let found = find(&dfa, &NoPrefilter, text.as_str(), 0, &mut Scratch::new()).unwrap();
        assert_eq!(found.start..found.end, 5002..5005);
        assert!(dfa.0.get() < 30 * text.len(), "{} steps", dfa.0.get());
    }
}
