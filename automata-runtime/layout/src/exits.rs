//! Where a DFA has to stop when it skips a run of text.
//!
//! Inside `"[^"]*"`, every byte but the quote leaves the DFA as it is. Such a state is *accelerated*: a vector
//! scan finds its next *exit*, and the DFA reads only the last letter before that. This also serves `.*? <`,
//! which is in another state after each space, since that letter alone tells which.

use crate::packed::chunks;
use crate::shufti::Shufti;

/// The bytes of one test: its low halves, and then its high ones.
pub const TEST: usize = 32;

/// The exits of the states of a table, or nothing if none is accelerated. Each state in turn has a byte: 0, or
/// the number of its test. The tests follow, the last first.
#[derive(Clone, Copy)]
pub struct Exits<'a>(pub &'a [u8]);

impl<'a> Exits<'a> {
    /// The test of the state at an index. A byte that passes is the first of its symbol.
    #[inline(always)]
    pub fn of(self, index: usize) -> Option<&'a [u8; TEST]> {
        let number = usize::from(*self.0.get(index).filter(|&&number| number > 0)?);
        self.0[self.0.len() - number * TEST..].first_chunk()
    }
}

/// Whether a byte passes a test.
#[inline(always)]
pub fn is_exit(test: &[u8; TEST], byte: u8) -> bool {
    test[usize::from(byte & 15)] & test[TEST / 2 + usize::from(byte >> 4)] != 0
}

/// The same test, for vectors.
#[inline(always)]
pub fn shufti(test: &[u8; TEST]) -> Shufti {
    let halves = chunks(test);
    Shufti::new(0, &halves[0], &halves[1])
}
