//! As many states as fit in 512 bytes, however high their numbers are.
//!
//! Up to 64 are a plain list. More are sorted and stored in the code of Elias and Fano. With two *low*
//! bits, the states 5, 6 and 17 have the high parts 1, 1 and 4. Each is written as a zero for each step
//! by which its high part rises, a one, and its low bits: `0 1 01`, `1 10`, `000 1 01`. So n states below
//! u take at most 2 + log₂(u / n) bits each: 512 fit below 30,000, and 150 below 2³².

use super::transitions::State;

/// Up to this many are a list.
pub(super) const LISTED: usize = 64;

const BITS: usize = u64::BITS as usize;

/// The code starts with the number of low bits, which takes so many itself.
const HEADER: usize = 6;

/// Its owner keeps the count.
#[derive(Clone, Debug)]
pub(super) struct StateSet([u64; LISTED]);

impl StateSet {
    pub const EMPTY: Self = Self([0; LISTED]);

    /// Stores states, and returns how many fit. More than [`LISTED`] have to be sorted.
    #[inline]
    pub fn store(&mut self, mut states: &[State]) -> usize {
        while states.len() > LISTED {
            if self.encode(states) {
                return states.len();
            }
            states = &states[..states.len() - 1];
        }
        self.0.iter_mut().zip(states).for_each(|(stored, &state)| *stored = state as u64);
        states.len()
    }

    /// Reads them back, into room for just as many.
    #[inline]
    pub fn load(&self, states: &mut [State]) {
        if states.len() > LISTED {
            return self.decode(states);
        }
        states.iter_mut().zip(&self.0).for_each(|(state, &stored)| *state = stored as State);
    }

    /// Says whether they fit.
    fn encode(&mut self, states: &[State]) -> bool {
        let highest = states[states.len() - 1];
        let low = (highest / states.len()).max(1).ilog2() as usize;
        if HEADER + states.len() * (low + 1) + (highest >> low) > LISTED * BITS {
            return false;
        }
        *self = Self::EMPTY;
        self.write(0, low as u64);
        for (index, &state) in states.iter().enumerate() {
            let at = HEADER + index * (low + 1) + (state >> low);
            self.write(at, (state as u64 & mask(low)) << 1 | 1);
        }
        true
    }

    fn decode(&self, states: &mut [State]) {
        let (low, mut at) = ((self.read(0) & mask(HEADER)) as usize, HEADER);
        for (index, state) in states.iter_mut().enumerate() {
            while self.read(at) == 0 {
                at += BITS;
            }
            at += self.read(at).trailing_zeros() as usize;
            let high = at - HEADER - index * (low + 1);
            *state = high << low | (self.read(at) >> 1 & mask(low)) as State;
            at += low + 1;
        }
    }

    /// The 64 bits from one on.
    fn read(&self, at: usize) -> u64 {
        let next = self.0.get(at / BITS + 1).copied().unwrap_or(0);
        ((u128::from(next) << BITS | u128::from(self.0[at / BITS])) >> (at % BITS)) as u64
    }

    fn write(&mut self, at: usize, bits: u64) {
        let bits = u128::from(bits) << (at % BITS);
        self.0[at / BITS] |= bits as u64;
        if let Some(next) = self.0.get_mut(at / BITS + 1) {
            *next |= (bits >> BITS) as u64;
        }
    }
}

fn mask(bits: usize) -> u64 {
    (1 << bits) - 1
}

/// Shell's sort. That of `core` would add kilobytes to each program that searches.
pub(super) fn sort(states: &mut [State]) {
    for gap in [132, 57, 23, 10, 4, 1] {
        for mut at in gap..states.len() {
            while at >= gap && states[at - gap] > states[at] {
                states.swap(at - gap, at);
                at -= gap;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn states_of_every_width_come_back() {
        let rng = &mut fastrand::Rng::with_seed(1);
        let promised = [(30_000, 512), (u32::MAX as State, 150), (State::MAX, LISTED)];
        for highest in (0..State::BITS).map(|bits| State::MAX >> bits).chain([30_000]) {
            for count in [0, 1, LISTED, LISTED + 1, 150, 300, 512] {
                // Where most are low, a long row of zeros stands before the last.
                for usual in [highest, highest / 1000] {
                    let mut states = [highest; 512];
                    states[1..].fill_with(|| rng.usize(..=usual));
                    let (states, mut set) = (&mut states[..count], StateSet([u64::MAX; LISTED]));
                    sort(states);
                    assert!(states.is_sorted());
                    let loaded = &mut [0; 512][..set.store(states)];
                    set.load(loaded);
                    assert_eq!(loaded, &states[..loaded.len()]);
                    let least = promised.iter().find(|it| highest <= it.0).unwrap().1;
                    assert!(loaded.len() >= least.min(count), "{count} up to {highest}");
                }
            }
        }
    }
}
