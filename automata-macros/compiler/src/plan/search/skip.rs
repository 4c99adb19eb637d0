//! Chooses how a `struct` item skips the text in which no match starts.
//!
//! Costs are rough nanoseconds for each character of text. Only their ratios matter.

use super::signs::{Sign, signs};
use super::window::{self, Probe, Rates};
use crate::plan::classifier::Unit;
use crate::plan::model::Model;
use crate::plan::table::Table;
use automata_engine::{Budget, Graph};

const STEP: f64 = 1.5;
const FAILED_ATTEMPT: f64 = 10.0;
const STOP_AT_START: f64 = 12.0;
const STOP_AND_REWIND: f64 = 25.0;

/// A literal this rare is quicker to find than any window, as its scan does less for each byte.
const RARE: f64 = 5e-4;

/// Beyond these, building the helper automata would slow the build more than it is worth.
const MAX_STATES_TO_PLAN: usize = 8192;
const MAX_SIEVE_STATES: usize = 16_384;
const MAX_REWIND_STATES: usize = 256;

pub enum Skip {
    /// Try every position.
    Nothing,
    /// Find a sign. A match starts there, or if there is a table, where that rewinds to.
    To(Locator, Option<Box<Table>>),
}

pub enum Locator {
    Literal(Vec<u8>),
    Window(Vec<Probe>),
    Sieve(Box<Table>),
}

fn trial(max_states: usize) -> Budget {
    Budget::trial(max_states, 12_000_000)
}

impl Skip {
    pub fn choose(anchored: &Graph, is_framed: bool) -> Self {
        let Some(words) =
            unframed(anchored, is_framed).filter(|words| !words.accepts(0) && !words.is_empty())
        else {
            return Self::Nothing;
        };
        let model = Model::of_text(words.alphabet());
        let (everywhere, sieve) = scanning_costs(anchored, is_framed, &model);
        let rates = model.byte_rates();
        let estimate = |sign: Sign| {
            (stop_cost(&sign) * window::choose_offsets(&sign.spellings, &rates).1.max(1e-5), sign)
        };
        let best = signs(&words).into_iter().map(estimate).min_by(|a, b| a.0.total_cmp(&b.0));
        if let Some((_, sign)) = best {
            let (locator, rate) = locator(&sign, &rates);
            if stop_cost(&sign) * rate < everywhere.min(sieve) {
                return Self::To(locator, (!sign.is_at_start).then(|| rewind(&words).into()));
            }
        }
        match (sieve < everywhere).then(|| sieve_table(anchored)).flatten() {
            Some(table) => Self::To(Locator::Sieve(table.into()), Some(rewind(&words).into())),
            None => Self::Nothing,
        }
    }
}

/// The words that match in some context.
fn unframed(anchored: &Graph, is_framed: bool) -> Option<Graph> {
    let budget = &mut trial(MAX_STATES_TO_PLAN);
    budget.allow_states(anchored.state_count()).ok()?;
    if !is_framed {
        return Some(anchored.clone());
    }
    anchored
        .strip_prefix(&Graph::neighbour(), budget)
        .ok()?
        .strip_suffix(&Graph::neighbour(), budget)
        .ok()
}

fn stop_cost(sign: &Sign) -> f64 {
    if sign.is_at_start { STOP_AT_START } else { STOP_AND_REWIND }
}

/// The cost of trying every position, and of a sieve.
fn scanning_costs(anchored: &Graph, is_framed: bool, model: &Model) -> (f64, f64) {
    let walk: Vec<_> = model.walk(anchored, |state| anchored.accepts(state)).take(24).collect();
    let (still_running, matching) = walk[usize::from(is_framed)];
    let matches = walk[walk.len() - 1].1;
    let false_starts = still_running + matching - matches;
    // Matches do not overlap, so there is at most about one to a word.
    (STEP + false_starts * FAILED_ATTEMPT, STEP + matches.min(0.2) * STOP_AND_REWIND)
}

fn locator(sign: &Sign, rates: &Rates) -> (Locator, f64) {
    let (offsets, _) = window::choose_offsets(&sign.spellings, rates);
    let (probes, window_rate) = window::probes(&sign.spellings, &offsets, rates);
    let (bytes, literal_rate) = window::literal(sign, rates);
    if !bytes.is_empty() && literal_rate <= 1.5 * window_rate + RARE {
        (Locator::Literal(bytes), literal_rate)
    } else {
        (Locator::Window(probes), window_rate)
    }
}

fn sieve_table(anchored: &Graph) -> Option<Table> {
    let sieve = anchored.containing(&Graph::neighbour(), &mut trial(MAX_SIEVE_STATES)).ok()?;
    Some(Table::new(&sieve, Unit::Symbol))
}

/// Reads backwards over what could begin a match. If that takes too many states, it settles for
/// the characters that a match can hold.
fn rewind(words: &Graph) -> Table {
    let exact = words.prefixes().reverse(&mut Budget::trial(MAX_REWIND_STATES, 1 << 20));
    let loose =
        |_| Graph::one_of(&words.symbols()).star(&mut Budget::trial(usize::MAX, usize::MAX));
    Table::new(&exact.or_else(loose).expect("an unbounded budget does not run out"), Unit::Symbol)
}
