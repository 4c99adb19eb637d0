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
use super::erased::{Erased, erase};
use super::input::Input;
use super::lookaround::Lookaround;
use super::state_set::{LISTED, StateSet, sort};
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
/// Up to this many take no time to copy.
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

/// The states of the remembered attempts at one position. It lies in every iterator, which programs
/// move, so it is small.
#[derive(Clone, Debug)]
struct Doomed {
    at: usize,
    count: u16,
    /// How often one has found no room. Each time, an overrun has to be longer to be remembered. So
    /// the attempts of `a.{900}b`, which end by themselves, cannot keep out one of `c.*d` for ever.
    losses: u16,
    states: StateSet,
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
        let empty = || Doomed { at: 0, count: 0, losses: 0, states: StateSet::EMPTY };
        let doomed = self.doomed.get_or_insert_with(empty);
        (doomed.at, doomed.count, doomed.losses) = (start, 1, 0);
        doomed.states.store(&[entry]);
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
        erase(pattern, input, |pattern| self.escort(pattern, takes_any, input, start, entry))
    }

    /// Makes an attempt in the company of the remembered ones.
    #[cold]
    #[inline(never)]
    fn escort(
        &mut self,
        pattern: &Erased,
        takes_any: bool,
        input: impl Input,
        start: usize,
        entry: State,
    ) -> Option<Found> {
        let (doomed, new) = (self.doomed.as_mut()?, Attempt::new(pattern, input, start, entry));
        let room: &mut [State] = match doomed.count.into() {
            ..FEW => &mut [0; 2 * FEW],
            FEW..LISTED => &mut [0; 2 * LISTED],
            _ => &mut [0; 2 * (CAPACITY + 1)],
        };
        let (room, copy) = room.split_at_mut(room.len() / 2);
        let mut running = doomed.load(room);
        running.advance(pattern, input, doomed.at..start);
        let count = running.count;
        copy[..count].copy_from_slice(running.states());
        let (attempt, has_joined) = race(pattern, takes_any, input, new, &mut copy[..count]);

        // After joining, an attempt is nothing new. Remembering its way there slows all later
        // ones, so the more there are, the longer that way must have been.
        let worth_remembering = if has_joined { SHORT * count * count } else { SHORT };
        if attempt.overrun() > worth_remembering + usize::from(doomed.losses) {
            running.add(new.state);
            self.horizon = self.horizon.max(attempt.at);
        }
        doomed.store(running, start);
        attempt.found()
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
    takes_any: bool,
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
        let is_enough = takes_any && alone.found().is_some();
        if is_enough || (0..doomed.len()).any(|_| alone.step(pattern, input).is_none()) {
            return (alone, false);
        }
    }
    (escorted, false)
}

#[inline]
fn advance(pattern: &Erased, states: &mut [State], symbol: Symbol) {
    for state in states.iter_mut().filter(|state| **state != DEAD) {
        *state = pattern.next_state(*state, symbol);
    }
}

impl Doomed {
    /// The room is for one more than there are.
    #[inline]
    fn load<'a>(&self, room: &'a mut [State]) -> Running<'a> {
        let mut running = Running { room, count: self.count.into() };
        self.states.load(running.states());
        running
    }

    /// Forgets those that do not fit, which costs time and never a match.
    #[inline]
    fn store(&mut self, mut running: Running, at: usize) {
        if running.count > LISTED {
            running.drop_twins();
        }
        let kept = self.states.store(&running.room[..running.count.min(CAPACITY)]);
        (self.at, self.count) = (at, kept as u16);
        self.losses = self.losses.saturating_add((kept < running.count).into());
    }
}

impl Running<'_> {
    #[inline]
    fn states(&mut self) -> &mut [State] {
        &mut self.room[..self.count]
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

    /// Looking for twins takes time, so a short list is searched only when it has 1, 2, 4, 8.. states.
    fn add(&mut self, state: State) {
        if self.count.is_power_of_two() {
            self.drop_twins();
        }
        self.room[self.count] = state;
        self.count += 1;
    }

    /// Two attempts that have joined stand in the list twice, as in `[3, 70, 3, 9]`. It ends up sorted.
    fn drop_twins(&mut self) {
        sort(self.states());
        self.retain(|kept, state| kept.last() != Some(&state));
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

    /// A DFA that starts in state 1, given where each state goes. It numbers its states shifted by so
    /// many bits, and counts its steps.
    struct Shifted<F>(F, u32, Cell<usize>);

    const FINAL: State = 2;

    impl<F: Fn(State, u8) -> State> Transitions for &Shifted<F> {
        fn start_state(&self) -> State {
            1 << self.1
        }

        fn next_state(&self, state: State, symbol: Symbol) -> State {
            self.2.set(self.2.get() + 1);
            (self.0)(state >> self.1, symbol as u8) << self.1
        }

        fn is_final(&self, state: State) -> bool {
            state == FINAL << self.1
        }
    }

    /// In a text where a unit repeats, only the ending matches. Four times as much of it may take five
    /// times the steps. A quadratic search takes sixteen.
    fn assert_linear(next: impl Fn(State, u8) -> State, shift: u32, [unit, ending]: [&str; 2]) {
        let dfa = Shifted(next, shift, Cell::new(0));
        let [short, long] = [2000, 8000].map(|count| {
            let text = unit.repeat(count) + "-" + ending;
            let found = next_match(Plain(&dfa), &Anywhere, text.as_str(), &mut Progress::new(0));
            assert_eq!(found.unwrap().range(), text.len() - ending.len()..text.len());
            dfa.2.take()
        });
        assert!(long <= 5 * short, "{short} steps, then {long}, for a shift of {shift}");
    }

    /// `(a{period})*b`
    #[test]
    fn failed_attempts_are_remembered_in_states_of_any_width() {
        for (period, shift) in [(2, State::BITS - 2), (150, 24), (300, 8)] {
            let next = |state, letter| match (state, letter) {
                (1, b'b') => FINAL,
                (1, b'a') => 3,
                (3.., b'a') if state > period => 1,
                (3.., b'a') => state + 1,
                _ => DEAD,
            };
            assert_linear(next, shift, ["a", "b"]);
        }
    }

    /// `a[ac]{500}b|c[ac]*d`
    #[test]
    fn attempts_that_end_by_themselves_leave_room_for_others() {
        let next = |state, letter| match (state, letter) {
            (1, b'a') => 3,
            (3..503, b'a' | b'c') => state + 1,
            (1, b'c') | (504, b'a' | b'c') => 504,
            (503, b'b') | (504, b'd') => FINAL,
            _ => DEAD,
        };
        assert_linear(next, State::BITS - 9, ["ac", "cd"]);
    }
}
