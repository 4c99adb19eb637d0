//! What a word is likely to cost, in instructions, and whether an early exit lowers that.
//!
//! A mispredicted branch costs as much as a whole short word. So an exit pays only where it is
//! nearly always taken.

use crate::model::Model;
use crate::table::classifier::Granularity;
use crate::table::{MAX_SHIFT_STATES, MAX_WIDE_SHIFT_STATES, sinks};
use automata_engine::Dfa;

const MISPREDICTION: f64 = 65.0;

/// What any test of a word costs besides its steps.
const OVERHEAD: f64 = 12.0;

/// A choice between a piece of the word and padding.
const PIECE: f64 = 6.0;

/// The steps that a word takes on average, with its pieces and the branch on its length as steps.
const STEPS_PER_WORD: f64 = 15.0;

/// The counts of letters that an early exit may read, and the share of words that are longer.
const EXITS: [(usize, f64); 4] = [(1, 1.0), (2, 1.0), (3, 1.0), (MAX_EXIT, 0.8)];
pub const MAX_EXIT: usize = 7;

/// The cheapest way through a word.
#[derive(Clone, Copy)]
pub struct Estimate {
    /// How many letters to read before an early exit.
    pub exit: Option<usize>,
    pub cost: f64,
    /// No word has fewer bytes.
    pub shortest: usize,
}

/// The share of words that are neither rejected nor accepted for good after each letter.
pub type Undecided = [f64; MAX_EXIT];

/// Real words crowd into the beginnings and endings that a pattern asks about. On dictionaries and
/// on running text, about the square root of the model's share gets past.
pub fn undecided(dfa: &Dfa, model: &Model, granularity: Granularity) -> Undecided {
    let sinks = sinks(dfa, granularity);
    let mut walk = model.walk(dfa, |state| sinks[state as usize]);
    [(); MAX_EXIT].map(|()| walk.next().map_or(0.0, |(running, _)| running.sqrt()))
}

/// For a walk through a table, if no word has fewer than `shortest` bytes.
pub fn of_steps(dfa: &Dfa, model: &Model, undecided: &Undecided, shortest: usize) -> Estimate {
    let step = step(dfa, model);
    let whole = OVERHEAD + STEPS_PER_WORD * step;
    let mut best = Estimate { exit: None, cost: whole, shortest };
    for (letters, longer) in EXITS {
        let pieces = if letters * model.letter_bytes <= shortest { 0 } else { letters.ilog2() + 1 };
        // Real words also fail in ways that the model does not know, so the steps of a short exit
        // count half, which favours reading a letter more.
        let steps = letters as f64 * if letters < MAX_EXIT { step / 2.0 } else { step };
        let cost =
            with_exit(steps + PIECE * f64::from(pieces), undecided[letters - 1] * longer, whole);
        if cost < best.cost {
            best = Estimate { exit: Some(letters), cost, shortest };
        }
    }
    best
}

/// Whether a template should exit after a head that lets this share of words past.
pub fn is_head_decisive(undecided: f64, width: usize) -> bool {
    let whole = OVERHEAD + 25.0 * width as f64;
    with_exit(0.0, undecided, whole) < whole
}

/// A table also costs more as it crowds the cache, and a wide letter has to be indexed and checked.
fn step(dfa: &Dfa, model: &Model) -> f64 {
    let lookup = match dfa.state_count() {
        ..=MAX_WIDE_SHIFT_STATES => 4.0,
        states if states <= MAX_SHIFT_STATES => 5.0,
        states => 5.5 + states as f64 / 128.0,
    };
    if model.letter_bytes == 1 { lookup } else { lookup + 3.0 }
}

fn with_exit(steps: f64, undecided: f64, whole: f64) -> f64 {
    OVERHEAD + steps + undecided * (MISPREDICTION + whole)
}
