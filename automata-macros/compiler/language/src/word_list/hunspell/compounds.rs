//! The compounds of a dictionary, with a [`SEAM`] between their words.
//!
//! Hunspell tries the shortest first word first, and gives up at a forbidden one. So no first word counts that
//! begins with such a one, and no compound in which the rest after a seam is forbidden.

use super::derivation::{Outcome, Place};
use super::dictionary::{Dictionary, add, language};
use super::flags::{Flag, role};
use super::forms::JOINTS;
use automata_engine::{ACCEPT, Dfa, Label, Result, StateId, Symbol, SymbolSet};

pub const SEAM: Symbol = JOINTS.end - 1;

/// Hunspell's own, where `COMPOUNDMIN` is missing.
const MIN_LETTERS: u32 = 3;

/// What can stand at one place.
struct Words {
    plain: Dfa,
    keeping_case: Dfa,
    forbidden: Dfa,
}

/// Those whose first word keeps its case, and the others.
pub struct Compounds {
    pub keeping_case: Dfa,
    pub plain: Dfa,
}

impl Compounds {
    pub fn none() -> Self {
        Self { keeping_case: Dfa::nothing(), plain: Dfa::nothing() }
    }

    pub fn outcome(&self, word: &[Symbol]) -> Option<Outcome> {
        let has = |dfa: &Dfa| {
            let mut states: Vec<StateId> = vec![0];
            for &letter in word {
                let seams =
                    Vec::from_iter(states.iter().filter_map(|&state| dfa.step(state, SEAM)));
                states = states
                    .iter()
                    .chain(&seams)
                    .filter_map(|&state| dfa.step(state, letter))
                    .collect();
                states.sort_unstable();
                states.dedup();
            }
            states.iter().any(|&state| dfa.accepts(state))
        };
        has(&self.keeping_case)
            .then_some(Outcome::KeepsCase)
            .or_else(|| has(&self.plain).then_some(Outcome::Word))
    }
}

impl Dictionary<'_> {
    pub fn compounds(&self) -> Result<Compounds> {
        let mut all = if self.affixes.has_role(role::ANYWHERE | role::BEGINS) {
            self.by_roles()?
        } else {
            Compounds::none()
        };
        for rule in &self.affixes.compounding.rules {
            all.plain = all.plain.union(&self.by_rule(rule)?, &mut self.budget.clone())?;
        }
        Ok(all)
    }

    fn concat(&self, parts: &[&Dfa]) -> Result<Dfa> {
        Dfa::concat(parts, &mut self.budget.clone())
    }

    fn repeat(&self, words: &Dfa, min: u32, max: Option<u32>) -> Result<Dfa> {
        words.repeat(min, max, &mut self.budget.clone())
    }

    fn words(&self, place: Place) -> Result<Words> {
        const BARRED: Label = 1;
        let (mut nfa, special) = self.forms(place).all(BARRED + 1)?;
        let judged = self.judge(&special, [place])?;
        let min_letters = self.affixes.compounding.min_letters.unwrap_or(MIN_LETTERS);
        let with = |outcome| {
            language(
                judged
                    .iter()
                    .filter(|it| it.1 == [Some(outcome)] && it.0.len() >= min_letters as usize)
                    .map(|it| &it.0),
            )
        };
        let [skipped, keeping_case, forbidden] =
            [Outcome::Skipped, Outcome::KeepsCase, Outcome::Forbidden].map(with);
        let rest =
            self.repeat(&Dfa::any_char(), 0, (!matches!(place, Place::Before(_))).then_some(0))?;
        let too_short = self.repeat(&Dfa::any_char(), 0, Some(min_letters - 1))?;
        for barred in [&skipped, &keeping_case, &self.concat(&[&forbidden, &rest])?, &too_short] {
            add(&mut nfa, barred, BARRED, &self.budget)?;
        }
        let plain = nfa.to_relabelled_dfa(
            &|label| ACCEPT * Label::from(label > BARRED),
            &mut self.budget.clone(),
        )?;
        Ok(Words { plain, keeping_case, forbidden })
    }

    fn by_roles(&self) -> Result<Compounds> {
        let Some(most) = self
            .affixes
            .compounding
            .max_words
            .map_or(Some(None), |max| max.checked_sub(2).map(Some))
        else {
            return Ok(Compounds::none());
        };
        let (first, last, seam) =
            (self.words(Place::Before(role::BEGINS))?, self.words(Place::Last)?, Dfa::symbol(SEAM));
        let middle = self.concat(&[&self.words(Place::Before(role::CONTINUES))?.plain, &seam])?;
        let (middles, faulty) = (self.repeat(&middle, 0, most)?, self.faulty(&last.forbidden)?);
        let after = |first: &Dfa| match first.is_empty() {
            true => Ok(Dfa::nothing()),
            false => self
                .concat(&[first, &seam, &middles, &last.plain])?
                .difference(&faulty, &mut self.budget.clone()),
        };
        Ok(Compounds { keeping_case: after(&first.keeping_case)?, plain: after(&first.plain)? })
    }

    /// The compounds that Hunspell refuses for more than one of their words.
    fn faulty(&self, forbidden: &Dfa) -> Result<Dfa> {
        let (budget, seam, compounding) =
            (&mut self.budget.clone(), Dfa::symbol(SEAM), &self.affixes.compounding);
        let anything = Dfa::any_char().star(budget)?;
        let pairs = self
            .pairs()?
            .ignore(&seam, budget)?
            .intersection(&self.concat(&[&anything, &seam, &anything])?, budget)?;
        let rests = forbidden.ignore(&seam, budget)?.union(&pairs, budget)?;
        let mut all = vec![self.concat(&[&anything, &seam, &rests])?, pairs];
        let (letters, mut seams) = (self.letters(), Vec::new());
        if compounding.checks_triples {
            // Hunspell compares bytes.
            let letters = letters.characters().filter(|letter| letter.is_ascii() || !self.is_utf8);
            let seam = char::from_u32(SEAM).unwrap_or_default();
            let triples = Vec::from_iter(
                letters
                    .flat_map(|it| [format!("{it}{it}{seam}{it}"), format!("{it}{seam}{it}{it}")]),
            );
            seams.push(Dfa::from_words(triples.iter().map(String::as_str).collect()));
        }
        if compounding.checks_case {
            let is_capital = |&it: &char| {
                if self.is_utf8 {
                    self.casing.upper(it.into()) == it.into()
                } else {
                    self.casing.is_capital(it.into())
                }
            };
            let others = letters.difference(&SymbolSet::single('-'.into()));
            let [capitals, others] = [others.characters().filter(is_capital).collect(), others]
                .map(|it| Dfa::one_of(&it));
            seams.extend([
                self.concat(&[&capitals, &seam, &others])?,
                self.concat(&[&others, &seam, &capitals])?,
            ]);
        }
        all.push(self.concat(&[&anything, &Dfa::union_all(seams, budget)?, &anything])?);
        Dfa::union_all(all, budget)
    }

    /// An entry "a lot" keeps "alot" from being a compound.
    fn pairs(&self) -> Result<Dfa> {
        let mut pairs = self.forms_with(' '.into())?;
        pairs.retain_mut(|word| {
            word.iter().position(|&it| it == ' '.into()).map(|at| word.remove(at)).is_some()
        });
        Ok(language(pairs.iter()))
    }

    /// All but the last word of such a compound are bare stems.
    fn by_rule(&self, rule: &[(Flag, u32, Option<u32>)]) -> Result<Dfa> {
        let (mut before, mut all, seam) = (Dfa::epsilon(), Vec::new(), Dfa::symbol(SEAM));
        for (index, &(flag, min, max)) in rule.iter().enumerate() {
            let inner =
                self.concat(&[&self.words(Place::InRule { flag, is_last: false })?.plain, &seam])?;
            let through = self.concat(&[&before, &self.repeat(&inner, min, max)?])?;
            if rule[index + 1..].iter().all(|later| later.1 == 0) {
                let others = if max.is_none() { &through } else { &before };
                let others = others.difference(&Dfa::epsilon(), &mut self.budget.clone())?;
                all.push(self.concat(&[
                    &others,
                    &self.words(Place::InRule { flag, is_last: true })?.plain,
                ])?);
            }
            before = through;
        }
        Dfa::union_all(all, &self.budget)
    }
}
