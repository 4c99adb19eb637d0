//! Chooses the prefilter of a `struct` item: the cheapest way to find where a match may start.

use super::anchored::Anchored;
use super::backwards::backwards;
use super::costs::{FAILED_ATTEMPT, HASH_OF_A_BYTE, REVERSE_SEARCH, RUN_SCAN, Text};
use super::factors::{Factor, bytes_of, factors, opening, with_neighbour};
use super::qgrams::QGrams;
use super::teddy::{self, LOWEST_RATE, Literal, Run, Teddy};
use crate::table::stored::Stored;
use automata_engine::regex::Haystack;
use automata_engine::{Budget, Dfa};
use automata_layout::shufti::MAX_OFFSET;

/// A literal this rare is quicker to find than Teddy, as its scan does less for each byte.
const RARE: f64 = 5e-4;

/// A prefilter that costs no more than this is not worth the time to plan another.
const NEGLIGIBLE: f64 = 0.001;
/// A factor that costs less than this is missing from most lines.
const RARELY_IN_A_LINE: f64 = 0.5;
/// One that costs more than this is in nearly all.
const IN_MOST_LINES: f64 = 2.5;
/// Beyond these, the search for factors would slow the build more than it is worth.
const MAX_STATES_FOR_FACTORS: usize = 2048;
const MAX_EDGES_FOR_FACTORS: usize = 1 << 16;

/// The share of positions at which one of a list's many rare words begins.
const RARE_WORDS: f64 = 0.04;

/// A smaller automaton is no word list.
const MIN_STATES_FOR_GRAMS: usize = 64;

pub enum Prefilter {
    /// Try every position.
    Nothing,
    /// Find the bytes of the only word.
    ExactLiteral(Literal),
    Factor(Finder, Start),
    /// Every match touches an end of the text. A factor may rule out short texts sooner.
    Anchored(Anchors, Option<Finder>),
    /// Find what `after` asks for, which starts between so many bytes before a match.
    AfterLookbehind(Box<Self>, (usize, usize)),
}

/// Where a match may start, relative to the factor.
pub enum Start {
    At,
    /// The factor starts in the character before the match.
    AfterNeighbour,
    /// Wherever this searches back to.
    ReverseSearch(Box<Stored>),
}

/// As the runtime's.
pub struct Anchors {
    pub at_start: bool,
    pub from_end: Option<Box<Stored>>,
}

pub enum Finder {
    Literal(Literal),
    Teddy(Teddy),
    QGrams(QGrams),
    ReverseFilter(Box<Stored>),
}

/// A prefilter, with its estimated cost.
type Offer = (f64, Prefilter);

impl Prefilter {
    pub fn choose(anchored: Anchored, haystack: Haystack) -> Self {
        if anchored.dfa().is_empty() || anchored.dfa().accepts(0) {
            return Self::Nothing;
        }
        let planner = Planner { anchored, haystack, texts: Text::likely(anchored) };
        if let Some(prefilter) = planner.by_anchors() {
            return prefilter;
        }
        if let Some(word) = only_word(anchored) {
            return Self::ExactLiteral(Literal::new(
                word.into_bytes(),
                &planner.texts[0].wary_rates,
            ));
        }
        let reverse_filter_scan = planner.cost(Text::reverse_filter_scan);
        let mut best = (f64::INFINITY, Self::Nothing);
        // A later offer takes longer to plan, and costs at least the scan of a reverse filter.
        for offer in [Planner::by_factor, Planner::by_qgrams, Planner::by_reverse_filter] {
            best = offer(&planner).filter(|offer| offer.0 < best.0).unwrap_or(best);
            if best.0 < reverse_filter_scan {
                break;
            }
        }
        best.1
    }

    /// A factor for the gate of a `regex!`, unless that can ask for the prefilter's own. It then has no need of one
    /// that only rules out short texts.
    pub fn take_gate(&mut self, anchored: Anchored, haystack: Haystack) -> Option<Finder> {
        let to_beat = match self {
            Self::Anchored(_, finder) => return finder.take(),
            Self::Factor(Finder::ReverseFilter(_), _) => f64::INFINITY,
            Self::Factor(Finder::Teddy(Teddy { run: Some(_), .. }), _)
            | Self::Factor(_, Start::AfterNeighbour) => IN_MOST_LINES,
            _ => return None,
        };
        let planner = Planner { anchored, haystack, texts: Text::likely(anchored) };
        planner.rare_finder(&planner.words()?, to_beat)
    }
}

fn only_word(anchored: Anchored) -> Option<String> {
    let Anchored::Plain(dfa) = anchored else { return None };
    let is_chain = dfa.edge_count() + 1 == dfa.state_count()
        && dfa.states().filter(|&state| dfa.accepts(state)).count() == 1
        && dfa.symbols().len() == dfa.alphabet().class_count();
    is_chain.then(|| dfa.shortest_word())??.into_iter().map(char::from_u32).collect()
}

struct Planner<'a> {
    anchored: Anchored<'a>,
    haystack: Haystack,
    texts: Vec<Text>,
}

impl Planner<'_> {
    fn cost(&self, in_text: impl Fn(&Text) -> f64) -> f64 {
        self.texts.iter().map(in_text).sum()
    }

    fn by_factor(&self) -> Option<Offer> {
        let words = self.words().filter(|words| !words.accepts(0) && !words.is_empty())?;
        let rated = self.rated_factors(&words);
        let (_, factor) = cheapest(&rated)?;
        let (cost, finder) = self.finder(factor);
        let mut best = None;
        if let Some((_, start)) = rated.first().filter(|first| first.1.is_at_start()) {
            best = self.by_run(&words, start, cost);
            best = self.by_neighbour(start, best.as_ref().map_or(cost, |run| run.0)).or(best);
        }
        let start = || match factor.is_at_start() {
            true => Start::At,
            false => {
                Start::ReverseSearch(Stored::small(&backwards(&words, &factor.landmark)).into())
            }
        };
        best.or_else(|| Some((cost, Prefilter::Factor(finder, start()))))
    }

    /// Factors with their estimated costs. The prefix comes first.
    fn rated_factors(&self, words: &Dfa) -> Vec<(f64, Factor)> {
        let (own, mut rated) = (&self.texts[0], Vec::new());
        for factor in factors(words) {
            let cost =
                own.stops(&factor, teddy::choose_offsets(&factor.spellings, &own.wary_rates).1);
            rated.push((cost, factor));
            // No later factor could cost less.
            if cost <= REVERSE_SEARCH * LOWEST_RATE {
                break;
            }
        }
        rated
    }

    /// That of the rarest factor, if it costs less than `to_beat`.
    fn rare_finder(&self, words: &Dfa, to_beat: f64) -> Option<Finder> {
        let rated = self.rated_factors(words);
        cheapest(&rated).filter(|it| it.0 < to_beat).map(|it| self.finder(&it.1).1)
    }

    /// `^#.*` and `.*ies$` reject most texts within a letter or two of their anchor. `^\s*#.*` reads on,
    /// so it also gets a factor.
    fn by_anchors(&self) -> Option<Prefilter> {
        let [at_start, at_end] = self.anchored.anchors();
        let words = (at_start || at_end).then(|| self.words())?;
        let mut reversed = words.as_ref().filter(|_| at_end).map(|words| backwards(words, &[]));
        let is_quick = |dfa: &Dfa| self.texts[0].rejects_at_once(dfa);
        let is_quick_at_end = reversed.as_ref().is_some_and(is_quick);
        reversed.take_if(|_| at_start && !is_quick_at_end);
        let slow = words.filter(|words| !(is_quick_at_end || at_start && is_quick(words)));
        let finder = slow.and_then(|words| self.rare_finder(&words, RARELY_IN_A_LINE));
        let from_end = reversed.map(|dfa| Stored::small(&dfa).into());
        (at_start || from_end.is_some())
            .then_some(Prefilter::Anchored(Anchors { at_start, from_end }, finder))
    }

    /// A factor at the start with the byte that `^` or `\b` asks for before it, if that costs less
    /// than `to_beat`.
    fn by_neighbour(&self, factor: &Factor, to_beat: f64) -> Option<Offer> {
        let (Anchored::Neighbours(dfa), true) = (self.anchored, to_beat > NEGLIGIBLE) else {
            return None;
        };
        let (cost, finder) = self.finder(&with_neighbour(factor, dfa));
        (cost < to_beat).then_some((cost, Prefilter::Factor(finder, Start::AfterNeighbour)))
    }

    fn finder(&self, factor: &Factor) -> (f64, Finder) {
        let own = &self.texts[0];
        let (bytes, literal_rate) = teddy::literal(factor, &own.rates);
        let teddy = (literal_rate > RARE).then(|| Teddy::new(&factor.spellings, &own.rates));
        let wins = |it: &Teddy| bytes.is_empty() || 1.5 * it.stops + RARE < literal_rate;
        let Some(teddy) = teddy.filter(wins) else {
            return (
                own.stops(factor, literal_rate),
                Finder::Literal(Literal::new(bytes, &own.wary_rates)),
            );
        };
        (self.cost(|text| text.stops(factor, teddy.rate(&text.rates))), Finder::Teddy(teddy))
    }

    /// Teddy at the start that also asks for a run of letters, if that costs less than `to_beat`.
    fn by_run(&self, words: &Dfa, factor: &Factor, to_beat: f64) -> Option<Offer> {
        let (length, letters) = (to_beat > RUN_SCAN).then(|| opening(words, MAX_OFFSET))?;
        // The scan takes a letter above ASCII to have two bytes or more.
        letters.own_strays().is_empty().then_some(())?;
        let mut teddy = Teddy::new(&factor.spellings, &self.texts[0].rates);
        let letter = Dfa::one_of(&letters);
        let cost = self.cost(|text| {
            let in_run = text.passing(&letter, usize::MAX);
            let untested =
                length.saturating_sub(teddy.tests().len().div_ceil(text.model.letter_bytes));
            let tried = teddy.rate(&text.rates) * in_run.powi(untested as i32);
            RUN_SCAN + text.failures(tried.min(in_run.powi(length as i32)))
        });
        teddy.run = Some(Run { length, bytes: bytes_of(&letters) });
        (cost < to_beat && length > 2)
            .then_some((cost, Prefilter::Factor(Finder::Teddy(teddy), Start::At)))
    }

    /// The words that match in some text, unless they are too many to find factors in.
    fn words(&self) -> Option<Dfa> {
        let budget = &mut Budget::trial(MAX_STATES_FOR_FACTORS, 12_000_000);
        budget.allow_states(self.anchored.dfa().state_count()).ok()?;
        let is_small = self.anchored.dfa().edge_count() <= MAX_EDGES_FOR_FACTORS;
        is_small.then(|| self.anchored.words(budget).ok())?
    }

    fn by_qgrams(&self) -> Option<Offer> {
        let is_list = self.anchored.dfa().state_count() >= MIN_STATES_FOR_GRAMS;
        let qgrams = is_list.then(|| QGrams::new(self.anchored))??;
        let hashes = qgrams.multipliers().len();
        let scan = |text: &Text| HASH_OF_A_BYTE * (hashes * text.model.letter_bytes) as f64;
        let cost = self.cost(|text| scan(text) + text.failures(qgrams.rate(&text.rates)));
        Some((cost, Prefilter::Factor(Finder::QGrams(qgrams), Start::At)))
    }

    fn by_reverse_filter(&self) -> Option<Offer> {
        // Its batches pass over stray bytes.
        let dfa = (self.haystack == Haystack::Text).then_some(self.anchored.dfa())?;
        let (filter, followed) = dfa.reverse_filter()?;
        // The model does not follow rare words, and a truncated filter lets many of them pass.
        let unseen = if followed < dfa.state_count() { FAILED_ATTEMPT * RARE_WORDS } else { 0.0 };
        let failures = |text: &Text| text.failures(text.passing(dfa, followed)) + unseen;
        let cost = self.cost(|text| text.reverse_filter_scan() + failures(text));
        let finder = Finder::ReverseFilter(Stored::new(&filter).into());
        let start = match self.anchored {
            Anchored::Plain(_) => Start::At,
            Anchored::Neighbours(_) => Start::AfterNeighbour,
        };
        Some((cost, Prefilter::Factor(finder, start)))
    }
}

fn cheapest(rated: &[(f64, Factor)]) -> Option<&(f64, Factor)> {
    rated.iter().min_by(|a, b| a.0.total_cmp(&b.0))
}
