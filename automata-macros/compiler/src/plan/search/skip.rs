//! Chooses how a `struct` item skips the text in which no match starts.

use super::costs::{FAILED_ATTEMPT, HASH_OF_A_BYTE, RUN_SCAN, Text};
use super::grams::Grams;
use super::signs::{Sign, bytes_of, opening, signs, with_neighbour};
use super::window::{self, LOOKAHEAD, Literal, Run, Window};
use crate::plan::table::Table;
use crate::plan::table::classifier::Unit;
use automata_engine::{Budget, Dfa};

/// A literal this rare is quicker to find than any window, as its scan does less for each byte.
const RARE: f64 = 5e-4;

/// Beyond these, the search for signs would slow the build more than it is worth.
const MAX_STATES_FOR_SIGNS: usize = 2048;
const MAX_EDGES_FOR_SIGNS: usize = 1 << 16;
const MAX_REWIND_STATES: usize = 256;

/// The share of positions at which one of a list's many rare words begins.
const RARE_WORDS: f64 = 0.04;

/// A smaller automaton is no word list.
const MIN_STATES_FOR_GRAMS: usize = 64;

pub enum Skip {
    /// Try every position.
    Nothing,
    /// Find the bytes of the only word.
    OnlyWord(Literal),
    /// Find a sign.
    To(Locator, Start),
}

/// Where a match may start, relative to the sign.
pub enum Start {
    At,
    /// The sign's first byte is the one before the match.
    OneByteIn,
    /// Wherever this rewinds to.
    Before(Box<Table>),
}

pub enum Locator {
    Literal(Literal),
    Window(Window),
    Grams(Grams),
    Sieve(Box<Table>),
}

/// A way to skip, with its estimated cost.
type Offer = (f64, Skip);

impl Skip {
    pub fn choose(anchored: &Dfa, is_framed: bool) -> Self {
        if anchored.is_empty() || anchored.accepts(0) {
            return Self::Nothing;
        }
        let planner = Planner::new(anchored, is_framed);
        if let Some(word) = only_word(anchored).filter(|_| !is_framed) {
            return Self::OnlyWord(Literal::new(word.into_bytes(), &planner.texts[0].rates));
        }
        let sieve_scan = planner.cost(Text::sieve_scan);
        let mut best = (f64::INFINITY, Self::Nothing);
        // A later way takes longer to plan, and never costs less than the scan of a sieve.
        for offer in [Planner::by_sign, Planner::by_grams, Planner::by_sieve] {
            best = offer(&planner).filter(|offer| offer.0 < best.0).unwrap_or(best);
            if best.0 < sieve_scan {
                break;
            }
        }
        best.1
    }
}

fn only_word(dfa: &Dfa) -> Option<String> {
    let is_chain = dfa.edge_count() + 1 == dfa.state_count()
        && dfa.states().filter(|&state| dfa.accepts(state)).count() == 1
        && dfa.symbols().len() == dfa.alphabet().class_count();
    is_chain.then(|| dfa.shortest_word())??.into_iter().map(char::from_u32).collect()
}

struct Planner<'a> {
    anchored: &'a Dfa,
    is_framed: bool,
    texts: Vec<Text>,
}

impl<'a> Planner<'a> {
    fn new(anchored: &'a Dfa, is_framed: bool) -> Self {
        Self { anchored, is_framed, texts: Text::likely(anchored, is_framed) }
    }

    fn cost(&self, in_text: impl Fn(&Text) -> f64) -> f64 {
        self.texts.iter().map(in_text).sum()
    }

    fn by_sign(&self) -> Option<Offer> {
        let words = self.unframed().filter(|words| !words.accepts(0) && !words.is_empty())?;
        let (own, signs) = (&self.texts[0], signs(&words));
        let estimate = |sign: &Sign| {
            own.stops(sign, window::choose_offsets(&sign.spellings, &own.rates).1.max(1e-5))
        };
        let estimates = signs.iter().map(|sign| (estimate(sign), sign));
        let (_, sign) = estimates.min_by(|a, b| a.0.total_cmp(&b.0))?;
        let (cost, locator) = self.locator(sign);
        let mut best = None;
        if let Some(start) = signs.first().filter(|sign| sign.is_at_start) {
            best = self.by_run(&words, start, cost);
            best = self.by_neighbour(start, best.as_ref().map_or(cost, |run| run.0)).or(best);
        }
        let start = || {
            if sign.is_at_start { Start::At } else { Start::Before(rewind(&words).into()) }
        };
        best.or_else(|| Some((cost, Skip::To(locator, start()))))
    }

    /// A sign at the start with the byte that `^` or `\b` asks for before it, if that costs less
    /// than `rival`.
    fn by_neighbour(&self, sign: &Sign, rival: f64) -> Option<Offer> {
        let (cost, locator) =
            self.is_framed.then(|| self.locator(&with_neighbour(sign, self.anchored)))?;
        (cost < rival).then_some((cost, Skip::To(locator, Start::OneByteIn)))
    }

    fn locator(&self, sign: &Sign) -> (f64, Locator) {
        let own = &self.texts[0];
        let window = Window::new(&sign.spellings, &own.rates);
        let (bytes, literal_rate) = window::literal(sign, &own.rates);
        if !bytes.is_empty() && literal_rate <= 1.5 * window.rate(&own.rates) + RARE {
            return (
                own.stops(sign, literal_rate),
                Locator::Literal(Literal::new(bytes, &own.rates)),
            );
        }
        (self.cost(|text| text.stops(sign, window.rate(&text.rates))), Locator::Window(window))
    }

    /// A window at the start that also asks for a run of letters, if that costs less than `rival`.
    fn by_run(&self, words: &Dfa, sign: &Sign, rival: f64) -> Option<Offer> {
        let (length, letters) = (rival > RUN_SCAN).then(|| opening(words, LOOKAHEAD))?;
        let mut window = Window::new(&sign.spellings, &self.texts[0].rates);
        let letter = Dfa::one_of(&letters);
        let cost = self.cost(|text| {
            let in_run = text.passing(&letter, usize::MAX);
            let unprobed =
                length.saturating_sub(window.probes().len().div_ceil(text.letter_bytes()));
            let tried = window.rate(&text.rates) * in_run.powi(unprobed as i32);
            RUN_SCAN + text.failures(tried.min(in_run.powi(length as i32)))
        });
        window.run = Some(Run { length, bytes: bytes_of(&letters) });
        (cost < rival && length > 2).then_some((cost, Skip::To(Locator::Window(window), Start::At)))
    }

    /// The words that match in some context.
    fn unframed(&self) -> Option<Dfa> {
        let budget = &mut Budget::trial(MAX_STATES_FOR_SIGNS, 12_000_000);
        budget.allow_states(self.anchored.state_count()).ok()?;
        if self.anchored.edge_count() > MAX_EDGES_FOR_SIGNS {
            return None;
        }
        if !self.is_framed {
            return Some(self.anchored.clone());
        }
        let neighbour = &Dfa::neighbour();
        self.anchored.strip_prefix(neighbour, budget).ok()?.strip_suffix(neighbour, budget).ok()
    }

    fn by_grams(&self) -> Option<Offer> {
        let is_list = self.anchored.state_count() >= MIN_STATES_FOR_GRAMS;
        let grams = is_list.then(|| Grams::new(self.anchored, self.is_framed))??;
        let scan =
            |text: &Text| HASH_OF_A_BYTE * (grams.multipliers().len() * text.letter_bytes()) as f64;
        let cost = self.cost(|text| scan(text) + text.failures(grams.rate(&text.rates)));
        Some((cost, Skip::To(Locator::Grams(grams), Start::At)))
    }

    fn by_sieve(&self) -> Option<Offer> {
        let (sieve, followed) = self.anchored.sieve()?;
        // The model does not follow rare words, of which a sieve that is cut short lets many pass.
        let unseen =
            if followed < self.anchored.state_count() { FAILED_ATTEMPT * RARE_WORDS } else { 0.0 };
        let cost = self.cost(|text| {
            text.sieve_scan() + text.failures(text.passing(self.anchored, followed)) + unseen
        });
        let table = Table::new(&sieve, Unit::Symbol);
        Some((cost, Skip::To(Locator::Sieve(table.into()), Start::At)))
    }
}

/// Reads backwards over what could begin a match. If that takes too many states, it settles for
/// the characters that a match can hold.
fn rewind(words: &Dfa) -> Table {
    let exact = words.prefixes().reverse(&mut Budget::trial(MAX_REWIND_STATES, 1 << 20));
    let loose = |_| Dfa::one_of(&words.symbols()).star(&mut Budget::trial(usize::MAX, usize::MAX));
    Table::new(&exact.or_else(loose).expect("an unbounded budget does not run out"), Unit::Symbol)
}
