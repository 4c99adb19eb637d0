//! Estimates what a prefilter costs, in rough nanoseconds for each character of text.
//!
//! That is its scan, and an attempt by the item's DFA at each candidate that is no match.

use super::anchored::Anchored;
use super::byte_set::Rates;
use super::factors::Factor;
use crate::model::Model;
use automata_engine::{Dfa, StateId, SymbolSet};

pub const FAILED_ATTEMPT: f64 = 25.0;
pub const HASH_OF_A_BYTE: f64 = 0.6;
pub const RUN_SCAN: f64 = 0.1;
pub const REVERSE_SEARCH: f64 = 50.0;
const REVERSE_FILTER_IN_ASCII: f64 = 1.0;
const REVERSE_FILTER_BY_CHARS: f64 = 2.5;

/// How many symbols of an attempt the estimates follow.
const HORIZON: usize = 24;

/// A kind of text that the pattern may be searched in.
pub struct Text {
    pub model: Model,
    pub rates: Rates,
    /// The same if it is code or a log. Which factor is rarest is judged by these, since a guess that digits are
    /// rare gains little where it is right, and can cost forty times the time where it is wrong.
    pub wary_rates: Rates,
    /// The share of positions at which a match starts.
    matches: f64,
    /// The share that have a letter.
    letters: f64,
}

impl Text {
    /// The first is in the pattern's own script.
    pub fn likely(anchored: Anchored) -> Vec<Self> {
        let (dfa, entries) = (anchored.dfa(), anchored.entries());
        let mut models = vec![Model::of_text(dfa.alphabet())];
        // A class such as `\p{Lu}` is for any script, and only in ASCII does one byte tell it.
        let may_start = |c: char| entries.iter().any(|&entry| dfa.step(entry, c.into()).is_some());
        if (may_start('ж') && may_start('λ')) || (may_start('Ж') && may_start('Λ')) {
            models.push(Model::of_text(Dfa::one_of(&SymbolSet::chars('а', 'я')).alphabet()));
        }
        models.into_iter().map(|model| Self::new(model, dfa)).collect()
    }

    fn new(model: Model, anchored: &Dfa) -> Self {
        let (of_byte, others) =
            (byte_rates(&model), (0..0x80u8).filter(|it| !it.is_ascii_alphabetic()));
        let (rates, wary_rates) = (Rates::new(&of_byte), Rates::new(&in_code(of_byte)));
        let letters = 1.0 - others.map(|byte| rates.of_byte(byte)).sum::<f64>();
        let mut text = Self { rates, wary_rates, model, matches: 0.0, letters };
        text.matches = text.passing(anchored, anchored.state_count());
        text
    }

    /// The share of attempts that match, or get beyond the first `states`.
    pub fn passing(&self, anchored: &Dfa, states: usize) -> f64 {
        let passes = |state: StateId| anchored.accepts(state) || state as usize >= states;
        self.model.walk(anchored, passes).nth(HORIZON).map_or(0.0, |(_, stopped)| stopped)
    }

    /// Whether a DFA has stopped after two letters of nearly all texts. The model knows nothing of
    /// indentation or rows of digits, so a loop at the start counts as going on.
    pub fn rejects_at_once(&self, dfa: &Dfa) -> bool {
        let loops = |state| dfa.edges(state).iter().any(|edge| edge.target == state);
        let (running, _) = self.model.walk(dfa, |_| false).nth(1).unwrap_or_default();
        running < 0.1
            && !dfa.edges(0).iter().any(|edge| loops(edge.target) && !dfa.accepts(edge.target))
    }

    /// The cost of the attempts that fail, where this share of positions is tried. An estimate of
    /// more than all the letters comes from counting some twice.
    pub fn failures(&self, tried: f64) -> f64 {
        FAILED_ATTEMPT * (tried.min(self.letters) - self.matches).max(0.0)
    }

    pub fn reverse_filter_scan(&self) -> f64 {
        if self.model.letter_bytes == 1 { REVERSE_FILTER_IN_ASCII } else { REVERSE_FILTER_BY_CHARS }
    }

    /// The cost of what follows a factor that is found at this rate.
    pub fn stops(&self, factor: &Factor, rate: f64) -> f64 {
        if factor.is_at_start() { self.failures(rate) } else { REVERSE_SEARCH * rate }
    }
}

/// The model gives every script some thirty letters. Han and Hangul have thousands, so that any few
/// of them are rare, whatever the pattern names.
fn byte_rates(model: &Model) -> [f64; 256] {
    const HAN_AND_HANGUL: std::ops::RangeInclusive<usize> = 0xE4..=0xED;
    let mut rates = model.byte_rates();
    if rates[HAN_AND_HANGUL].iter().sum::<f64>() > 0.5 {
        rates[HAN_AND_HANGUL].fill(0.15);
        rates[0x80..0xC0].fill(0.03);
    }
    rates
}

fn in_code(mut rates: [f64; 256]) -> [f64; 256] {
    for (bytes, rate) in
        [(&b"0123456789"[..], 0.02), (b"\"'(),-./:=_", 0.02), (b"#*;<>[]{}", 0.005)]
    {
        bytes
            .iter()
            .for_each(|&byte| rates[usize::from(byte)] = rates[usize::from(byte)].max(rate));
    }
    rates
}
