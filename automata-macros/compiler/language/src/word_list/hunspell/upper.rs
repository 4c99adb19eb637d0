//! Judges one word in capitals as Hunspell does, by the spellings that it looks up in turn.
//!
//! That is needed only where the order matters: "VERLIESS" is rejected for the forbidden "Verließ", although
//! "verließ" is a word.

use super::casing::{Casing, DOTTED_I, Shape};
use super::dictionary::{Dictionary, text};
use super::listed::{LOOSELY_UPPER, Listed, SHARP_S, UPPER};
use automata_engine::{Interner, Label, Result, Symbol};

pub const APOSTROPHE: Symbol = '\'' as Symbol;
pub const S: Symbol = 's' as Symbol;

/// Hunspell reads no more pairs of `S` as `ß`.
const MAX_SHARPS: usize = 5;

type Word = Vec<Symbol>;

/// What is looked up for a word in capitals.
struct Tries {
    /// `KEEPCASE` does not bear on these.
    loose: Vec<Word>,
    capitalised: Option<Word>,
    lower: Option<Word>,
}

impl Dictionary<'_> {
    /// The words with capitals that a walk over the listed ones may judge wrongly: those to reject, and to accept.
    pub fn exceptions(&self, Listed { words, forbidden }: &Listed) -> Result<[Vec<Word>; 2]> {
        let (casing, mut in_upper, mut judged) =
            (self.casing, Interner::default(), [Vec::new(), Vec::new()]);
        let mut doubtful = if casing.is_turkic { self.forms_with(APOSTROPHE)? } else { Vec::new() };
        for (word, [is_forbidden_in_upper, is_forbidden]) in forbidden {
            judged[0].extend(
                (*is_forbidden && casing.shape(word) == Shape::Capitalised).then(|| word.clone()),
            );
            _ = is_forbidden_in_upper.then(|| in_upper.intern(word));
            doubtful.push(word.clone());
        }
        let has = |word: &Word, label: Label| {
            let end = word.iter().try_fold(0, |state, &letter| words.step(state, letter));
            end.is_some_and(|end| words.labels()[end as usize] & label != 0)
        };
        for typed in doubtful.iter().flat_map(|word| in_capitals(casing, word)) {
            let Tries { loose, capitalised, lower } = self.tries(&typed);
            let is_stopped = loose.iter().chain(&capitalised).any(|it| in_upper.find(it).is_some());
            let is_word = loose.iter().any(|it| has(it, LOOSELY_UPPER))
                || (!is_stopped && capitalised.iter().chain(&lower).any(|it| has(it, UPPER)));
            judged[usize::from(is_word)].push(typed);
        }
        Ok(judged)
    }

    fn tries(&self, typed: &[Symbol]) -> Tries {
        let (casing, lower) = (self.casing, self.casing.lowered(typed));
        let (mut loose, mut is_dotted) = (Vec::new(), typed[0] == DOTTED_I);
        match typed.iter().position(|&it| it == APOSTROPHE).map(|at| self.bytes(&typed[..=at])) {
            None if self.affixes.checks_sharps => {
                loose = [&lower, &casing.capitalised(typed)].map(|it| with_sharps(it)).concat()
            }
            None => {}
            Some(end) if end >= self.bytes(&lower) => is_dotted = false,
            // It cuts the small letters where the capitals had their apostrophe, which may be within a letter.
            Some(end) => match (0..lower.len()).find(|&at| self.bytes(&lower[..at]) == end) {
                Some(at) => {
                    let (head, tail) = (&lower[..at], casing.capitalised(&lower[at..]));
                    loose = vec![[head, &tail].concat(), [casing.capitalised(head), tail].concat()];
                }
                None => {
                    return Tries { loose: vec![typed.to_vec()], capitalised: None, lower: None };
                }
            },
        }
        loose.push(typed.to_vec());
        // A first `İ` stands only for itself, but in Turkic languages only for `i`.
        let capitalised =
            if is_dotted { [&[DOTTED_I], &lower[1..]].concat() } else { casing.capitalised(typed) };
        let [capitalised, lower] =
            [(capitalised, false), (lower, true)].map(|(word, is_for_turkic)| {
                (!is_dotted || casing.is_turkic == is_for_turkic).then_some(word)
            });
        Tries { loose, capitalised, lower }
    }

    fn bytes(&self, word: &[Symbol]) -> usize {
        if self.is_utf8 { text(word).len() } else { word.len() }
    }
}

/// With each `ß` kept or as "SS".
fn in_capitals(casing: Casing, word: &[Symbol]) -> Vec<Word> {
    let mut all = vec![Vec::new()];
    for &letter in word {
        let may_double = letter == SHARP_S && all.len() < 1 << MAX_SHARPS;
        let doubled = Vec::from_iter(
            all.iter().filter(|_| may_double).map(|it: &Word| [it, &['S'.into(); 2][..]].concat()),
        );
        all.iter_mut().for_each(|it| it.push(casing.upper(letter)));
        all.extend(doubled);
    }
    all.retain(|typed| casing.shape(typed) == Shape::Upper);
    all
}

/// With `ß` for at least one "ss".
fn with_sharps(mut rest: &[Symbol]) -> Vec<Word> {
    let mut all = vec![Vec::new()];
    while let Some(at) =
        rest.windows(2).position(|it| it == [S, S]).filter(|_| all.len() < 1 << MAX_SHARPS)
    {
        all = all
            .iter()
            .flat_map(|it| [&[S, S][..], &[SHARP_S]].map(|pair| [it, &rest[..at], pair].concat()))
            .collect();
        rest = &rest[at + 2..];
    }
    all[1..].iter().map(|it| [it, rest].concat()).collect()
}
