//! The automata that an item needs, and the checks on it.

use super::deferral::is_deferred;
use super::dictionary::Dictionary;
use super::evaluator::Evaluator;
use super::value::{Reads, Value};
use crate::diagnostic::{Diagnostic, Raise, Result};
use crate::evaluate::lookaround::builder::LookaroundBuilder;
use crate::evaluate::parts::splits::Splits;
use crate::evaluate::set_names::named_sets;
use crate::parse::program::{Item, ItemKind, Semantics};
use automata_engine::{Budget, DEFAULT_MAX_STATES, Dfa, Error, Lookaround, SymbolSet};

/// What an item compiles from. In an `enum`, a word's label is its variant's number, from 1.
pub struct Language {
    pub reads: Reads,
    /// What matches as a whole input, unless the [`Splits`] say that it was not built.
    pub whole: Dfa,
    pub lookaround: Lookaround,
    /// Under `leftmost_first`, what search runs in place of those two.
    pub first: Option<(Dfa, Lookaround)>,
    pub purpose: Purpose,
}

/// What an item is for, with what only that needs.
pub enum Purpose {
    /// A `fn`.
    Match,
    /// A unit `struct`, with names for the edges of its picture.
    Search { set_names: Vec<(String, SymbolSet)> },
    /// A `struct` with a lifetime.
    Split(Box<Splits>),
    /// An `enum`.
    Scan,
    /// A `static`.
    Lookup(Box<Dictionary>),
}

impl Language {
    /// What finds the item's matches as its longest. The DFA counts only if there is no look-around.
    pub fn searched(&self) -> (&Dfa, &Lookaround) {
        self.first.as_ref().map_or((&self.whole, &self.lookaround), |first| (&first.0, &first.1))
    }

    pub fn splits(&self) -> Option<&Splits> {
        if let Purpose::Split(splits) = &self.purpose { Some(splits) } else { None }
    }

    pub fn set_names(&self) -> &[(String, SymbolSet)] {
        if let Purpose::Search { set_names } = &self.purpose { set_names } else { &[] }
    }
}

/// Why an item has no language, and what it reads if that much is known.
#[derive(Clone)]
pub struct Fault {
    pub error: Diagnostic,
    pub reads: Option<Reads>,
}

impl Evaluator<'_> {
    pub(crate) fn item(&mut self, item: &Item) -> std::result::Result<Language, Fault> {
        let reads = self.value(item.language).ok().map(|value| value.reads);
        self.language(item).map_err(|error| Fault { error, reads })
    }

    fn language(&mut self, item: &Item) -> Result<Language> {
        let has_words =
            item.semantics != Semantics::All || !is_deferred(&self.values[item.language.0]);
        let value = match has_words {
            true => self.required(item.language)?,
            false => Value::new(Dfa::nothing(), Reads::Text),
        };
        self.use_limits_of(item.language);
        let (purpose, lookaround) = self.purpose(item, &value, has_words)?;
        if item.kind == ItemKind::Struct && matches!(value.reads, Reads::Symbols(_)) {
            return Err(item.place.error(format!(
                "a `struct` item searches text, but this reads {}\n\
                 help: use a `fn` item to match a slice, or an `enum` item to scan one",
                self.program.describe(value.reads)
            )));
        }
        let (whole, in_text) = match item.kind {
            ItemKind::Enum => self.variants(item, &lookaround)?,
            _ => self.forms(item, &value.dfa, &lookaround)?,
        };
        let is_empty = match &purpose {
            Purpose::Split(splits) => splits.general().dfa.is_empty(),
            _ => whole.is_empty() && in_text.as_ref().is_none_or(Dfa::is_empty),
        };
        if is_empty && !item.allow_empty {
            return Err(item.place.error(format!(
                "`{}` accepts nothing\nhelp: if that is meant, add `#[dfa(allow_empty)]`",
                item.name
            )));
        }
        // A word list has a higher limit, so only one that was lowered on purpose applies to it.
        if self.max_states[item.language.0] < DEFAULT_MAX_STATES {
            self.build(&item.place, |budget| budget.allow_states(whole.state_count()))?;
        }
        let is_ordered = item.semantics == Semantics::LeftmostFirst;
        let first = is_ordered.then(|| self.first_matches(item, &lookaround)).transpose()?;
        let lookaround =
            self.build_for_search(item, |budget| lookaround.finish(in_text, budget))?;
        Ok(Language { reads: value.reads, whole, lookaround, first, purpose })
    }

    fn purpose(
        &mut self,
        item: &Item,
        value: &Value,
        has_words: bool,
    ) -> Result<(Purpose, LookaroundBuilder)> {
        let purpose = match (item.kind, &item.parted) {
            (_, Some(parted)) => {
                let (splits, lookaround) = self.splits(item, parted, value.reads, has_words)?;
                return Ok((Purpose::Split(splits.into()), lookaround));
            }
            (ItemKind::Fn, _) => Purpose::Match,
            (ItemKind::Struct, _) => Purpose::Search { set_names: named_sets(self, item.language) },
            (ItemKind::Enum, _) => Purpose::Scan,
            (ItemKind::Static, _) => Purpose::Lookup(self.dictionary(item, value)?.into()),
        };
        Ok((purpose, self.lookaround(item, &value.dfa)?))
    }

    pub(crate) fn lookaround(&self, item: &Item, marked: &Dfa) -> Result<LookaroundBuilder> {
        self.build_for_search(item, |budget| {
            LookaroundBuilder::of_item(item.kind, &self.markers, marked, budget)
        })
    }

    /// A language as a whole input, and as it stands in a text if it looks around.
    pub(super) fn forms(
        &self,
        item: &Item,
        marked: &Dfa,
        lookaround: &LookaroundBuilder,
    ) -> Result<(Dfa, Option<Dfa>)> {
        let whole = self.build(&item.place, |budget| self.markers.whole(marked, budget))?;
        Ok((whole, self.build_for_search(item, |budget| lookaround.in_text(marked, budget))?))
    }

    /// Runs one construction of what search reads, which has a larger budget.
    pub(crate) fn build_for_search<T>(
        &self,
        item: &Item,
        construct: impl FnOnce(&mut Budget) -> std::result::Result<T, Error>,
    ) -> Result<T> {
        construct(&mut Budget::for_search(self.limits()))
            .map_err(|error| item.place.build_error(error, Raise::ByAttribute))
    }

    fn variants(&self, item: &Item, lookaround: &LookaroundBuilder) -> Result<(Dfa, Option<Dfa>)> {
        let (mut wholes, mut in_texts) = (Vec::new(), Vec::new());
        for (number, variant) in (1..).zip(&item.variants) {
            let (whole, in_text) =
                self.forms(item, &self.value(variant.language)?.dfa, lookaround)?;
            wholes.push(whole.numbered(number));
            in_texts.extend(in_text.map(|in_text| in_text.numbered(number)));
        }
        let whole = self.build(&item.place, |budget| Dfa::union_all(wholes.clone(), budget))?;
        if in_texts.is_empty() {
            return self.check_winners(item, &whole, &wholes).map(|()| (whole, None));
        }
        let all = self.build_for_search(item, |budget| Dfa::union_all(in_texts.clone(), budget))?;
        self.check_winners(item, &all, &in_texts)?;
        // A token is never empty.
        let tokens = self.build_for_search(item, |budget| {
            all.difference(&Dfa::epsilon().between_neighbours(budget)?, budget)
        })?;
        Ok((whole, Some(tokens)))
    }

    /// Every variant has to label some state of the union.
    fn check_winners(&self, item: &Item, all: &Dfa, variants: &[Dfa]) -> Result<()> {
        let mut wins = vec![false; variants.len() + 1];
        all.labels().iter().for_each(|&label| wins[label as usize] = true);
        for ((number, variant), words) in (1..).zip(&item.variants).zip(variants) {
            if wins[number] || (words.is_empty() && item.allow_empty) {
                continue;
            }
            let name = &variant.name;
            if words.is_empty() {
                return Err(variant.place.error(format!(
                    "`{name}` accepts nothing\nhelp: if that is meant, add `#[dfa(allow_empty)]` to the `enum`"
                )));
            }
            let taken = self.build(&variant.place, |budget| all.intersection(words, budget))?;
            let takers =
                (1..).zip(&item.variants).filter(|(number, _)| taken.labels().contains(number));
            let takers: Vec<_> = takers.map(|(_, taker)| format!("`{}`", taker.name)).collect();
            return Err(variant.place.error(format!(
                "`{name}` can never win: all its words go to {}, and the first variant wins a tie\n\
                 help: move `{name}` up",
                takers.join(" or ")
            )));
        }
        Ok(())
    }
}
