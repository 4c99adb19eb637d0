//! Keeps a series of attempts linear in the input, without allocating.
//!
//! Take `a+b` in "aaaaaa". The attempt from the first `a` reads to the end in vain, and so would
//! that from the second, and so on: quadratic time. But after one step, the second is in the same
//! state at the same place as the first was, so it is bound to fail as that did. Failed attempts
//! are therefore run again beside each new one, which stops when it joins any of them.
//!
//! This is the memo of Reps (1998), kept for one position instead of for all. Search is still
//! quadratic if more of them stay apart than [`Doomed`] holds, or in a `before` of unbounded length.

use super::attempt::{Attempt, Found};
use super::input::Input;
use super::lookaround::{Cursor, Ending, Lookaround};
use super::transitions::{DEAD, State, Transitions};
use automata_layout::Symbol;
use core::ops::Range;

/// An overrun up to this long costs less than remembering it would.
const SHORT: usize = 16;

/// Nothing is remembered while long overruns add up to less than this many times the distance
/// searched, plus `FREE_WASTE`. One unclosed quotation then does not slow the rest of a text.
const WASTE_RATIO: usize = 2;
const FREE_WASTE: usize = 256;

/// How many failed attempts can be alive at once, each in a state of its own.
const CAPACITY: usize = 512;
/// Up to this many are stored as a list, and up to `FEW` take no time to copy.
const LISTED: usize = 64;
const FEW: usize = 8;
const BITS: usize = u64::BITS as usize;

/// What earlier attempts have shown. Each must start at or after the end of the last one's match.
#[derive(Clone, Debug)]
pub(super) struct Failures {
    wasted: usize,
    /// No remembered attempt read past here. It is 0 until there is one.
    horizon: usize,
    /// `None` spares most searches the time to fill it.
    doomed: Option<Doomed>,
}

/// The states of the remembered attempts at one position. It lies in every iterator, which programs
/// move, so it is small.
#[derive(Clone, Debug)]
struct Doomed {
    at: usize,
    count: usize,
    /// Up to [`LISTED`] states. Where there are more, and all are below 4,096, a bit for each.
    stored: [u64; LISTED],
}

/// The same states while they are being run, as a list with room for more on the stack.
struct Running<'a> {
    room: &'a mut [State],
    count: usize,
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

    /// The longest match from `start`, or if `ANY` any, where the pattern enters the state `entry`.
    #[inline(always)]
    pub fn attempt<const ANY: bool>(
        &mut self,
        pattern: impl Lookaround,
        input: impl Input,
        (start, entry): (usize, State),
    ) -> Option<Found> {
        if self.reach_past(start) {
            return self.escort_erased(pattern, ANY, input, start, entry);
        }
        let attempt = Attempt::new(pattern, input, start, entry).finish::<ANY>(pattern, input);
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
        let doomed = self.doomed.get_or_insert(Doomed { at: 0, count: 0, stored: [0; LISTED] });
        (doomed.at, doomed.count, doomed.stored[0]) = (start, 1, entry as u64);
        self.horizon = reached;
    }

    /// Closures take the address of what they use. Out of line, that does not slow the quick loop.
    #[cold]
    #[inline(never)]
    fn escort_erased(
        &mut self,
        pattern: impl Lookaround,
        takes_any: bool,
        input: impl Input,
        start: usize,
        entry: State,
    ) -> Option<Found> {
        let pattern = Erased {
            takes_any,
            next_state: &|state, symbol| pattern.dfa().next_state(state, symbol),
            ending: &|state, step| pattern.ending(state, input, step),
            ending_at_edge: &|state, end| pattern.ending_at_edge(state, end),
        };
        self.escort(&pattern, input, start, entry)
    }

    /// Makes an attempt in the company of the remembered ones.
    #[cold]
    #[inline(never)]
    fn escort(
        &mut self,
        pattern: &Erased,
        input: impl Input,
        start: usize,
        entry: State,
    ) -> Option<Found> {
        let (doomed, new) = (self.doomed.as_mut()?, Attempt::new(pattern, input, start, entry));
        let room: &mut [State] = match doomed.count {
            ..FEW => &mut [0; 2 * FEW],
            FEW..LISTED => &mut [0; 2 * LISTED],
            _ => &mut [0; 2 * CAPACITY],
        };
        let (room, copy) = room.split_at_mut(room.len() / 2);
        let mut running = doomed.load(room);
        running.advance(pattern, input, doomed.at..start);
        let count = running.count;
        copy[..count].copy_from_slice(running.states());
        let (attempt, has_joined) = race(pattern, input, new, &mut copy[..count]);

        // After joining, an attempt is nothing new. Remembering its way there slows all later
        // ones, so the more there are, the longer that way must have been.
        let worth_remembering = if has_joined { SHORT * count * count } else { SHORT };
        if attempt.overrun() > worth_remembering {
            running.add(new.state);
            self.horizon = self.horizon.max(attempt.at);
        }
        doomed.store(running.states(), start);
        attempt.found()
    }
}

/// Any pattern as one type, so that the slow path is compiled once and not for each. It only
/// continues attempts.
struct Erased<'a> {
    /// Whether any match will do.
    takes_any: bool,
    next_state: &'a dyn Fn(State, Symbol) -> State,
    ending: &'a dyn Fn(State, Range<usize>) -> Ending,
    ending_at_edge: &'a dyn Fn(State, usize) -> Ending,
}

impl Transitions for &Erased<'_> {
    fn start_state(&self) -> State {
        DEAD
    }

    #[inline]
    fn next_state(&self, state: State, symbol: Symbol) -> State {
        (self.next_state)(state, symbol)
    }

    fn is_final(&self, _: State) -> bool {
        false
    }
}

impl Lookaround for &Erased<'_> {
    #[inline]
    fn dfa(&self) -> impl Transitions {
        *self
    }

    fn enter(&self, _: impl Input, _: usize, _: &mut Cursor) -> State {
        DEAD
    }

    #[inline]
    fn ending(&self, state: State, _: impl Input, step: Range<usize>) -> Ending {
        (self.ending)(state, step)
    }

    #[inline]
    fn ending_at_edge(&self, state: State, end: usize) -> Ending {
        (self.ending_at_edge)(state, end)
    }
}

/// Runs an attempt until it is over or joins a doomed one, and says whether it joined.
///
/// With 100 doomed attempts, a step beside them takes 101 steps. That pays if the new one soon joins
/// them, and not if it would soon end anyway, and which it is cannot be known. So both are tried: for
/// each step beside the doomed, a copy runs ahead alone for 100. Whichever ends first gives the
/// answer, in at most twice the time of the quicker way.
fn race(
    pattern: &Erased,
    input: impl Input,
    mut escorted: Attempt,
    doomed: &mut [State],
) -> (Attempt, bool) {
    let mut alone = escorted;
    while let Some(symbol) = escorted.step(pattern, input) {
        advance(pattern, doomed, symbol);
        if escorted.state != DEAD && doomed.contains(&escorted.state) {
            return (escorted, true);
        }
        let is_enough = pattern.takes_any && alone.found().is_some();
        if is_enough || (0..doomed.len()).any(|_| alone.step(pattern, input).is_none()) {
            return (alone, false);
        }
    }
    (escorted, false)
}

#[inline]
fn advance(pattern: &Erased, states: &mut [State], symbol: Symbol) {
    for state in states.iter_mut().filter(|state| **state != DEAD) {
        *state = (pattern.next_state)(*state, symbol);
    }
}

/// The states 3, 70 and 200 are stored as that list. Where there are too many for it, the same 64
/// numbers hold 4,096 bits, and bits 3, 70 and 200 are set. If the states are too high for that too,
/// the latest are forgotten, which costs time and never a match.
impl Doomed {
    #[inline]
    fn load<'a>(&self, room: &'a mut [State]) -> Running<'a> {
        let mut running = Running { room, count: 0 };
        if self.count <= LISTED {
            self.stored[..self.count].iter().for_each(|&state| running.push(state as State));
            return running;
        }
        for (index, mut bits) in self.stored.into_iter().enumerate() {
            while bits != 0 {
                running.push(index * BITS + bits.trailing_zeros() as State);
                bits &= bits - 1;
            }
        }
        running
    }

    #[inline]
    fn store(&mut self, states: &[State], at: usize) {
        (self.at, self.count) = (at, states.len());
        if states.len() > LISTED && states.iter().all(|&state| state < LISTED * BITS) {
            self.stored = [0; LISTED];
            states.iter().for_each(|&state| self.stored[state / BITS] |= 1 << (state % BITS));
        } else {
            self.count = states.len().min(LISTED);
            self.stored.iter_mut().zip(states).for_each(|(stored, &state)| *stored = state as u64);
        }
    }
}

impl Running<'_> {
    #[inline]
    fn states(&mut self) -> &mut [State] {
        &mut self.room[..self.count]
    }

    #[inline]
    fn push(&mut self, state: State) {
        if let Some(vacancy) = self.room.get_mut(self.count) {
            *vacancy = state;
            self.count += 1;
        }
    }

    /// Moves every attempt over a stretch, and forgets those that die on the way.
    fn advance(&mut self, pattern: &Erased, input: impl Input, mut stretch: Range<usize>) {
        while !stretch.is_empty() {
            let (symbol, after) = input.read(stretch.start);
            advance(pattern, self.states(), symbol);
            stretch.start = after;
        }
        self.retain(|_, state| state != DEAD);
    }

    /// Adds a state if there is room. Two attempts that have joined stand in the list twice, as in
    /// `[3, 70, 3, 9]`. Finding such twins takes quadratic time, so it is done only when the list has
    /// 1, 2, 4, 8.. states.
    fn add(&mut self, state: State) {
        if self.count.is_power_of_two() {
            self.retain(|kept, state| !kept.contains(&state));
        }
        self.push(state);
    }

    /// Keeps each state that passes a test, which also sees those kept so far.
    fn retain(&mut self, keeps: impl Fn(&[State], State) -> bool) {
        for index in 0..core::mem::take(&mut self.count) {
            let state = self.room[index];
            if keeps(&self.room[..self.count], state) {
                self.room[self.count] = state;
                self.count += 1;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::search::find::{Anywhere, Progress, next_match};
    use crate::search::lookaround::Plain;
    use crate::search::transitions::{DEAD, State, Transitions};
    use automata_layout::Symbol;
    use core::cell::Cell;

    /// `(aa)*b`, with states that differ only in their highest bits. It counts its steps.
    struct HighBits(Cell<usize>);

    const EVEN: State = 1 << (State::BITS - 2);
    const ODD: State = 2 * EVEN;
    const FINAL: State = EVEN + ODD;

    impl Transitions for &HighBits {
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
        let found = next_match(Plain(&dfa), &Anywhere, text.as_str(), &mut Progress::new(0));
        assert_eq!(found.unwrap().range(), 5002..5005);
        assert!(dfa.0.get() < 30 * text.len(), "{} steps", dfa.0.get());
    }
}
