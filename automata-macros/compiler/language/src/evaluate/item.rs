//! The automata that an item needs, and the checks on it.

use super::cascade::Cascade;
use super::dictionary::Dictionary;
use super::evaluator::Evaluator;
use super::first::losers;
use super::value::{Reads, Words};
use crate::diagnostic::{Diagnostic, Place, Raise, Result};
use crate::evaluate::lookaround::builder::LookaroundBuilder;
use crate::evaluate::parts::splits::Splits;
use crate::evaluate::parts::variants::PartedVariant;
use crate::evaluate::set_names::named_sets;
use crate::parse::program::{Item, ItemKind, Parted, Semantics};
use automata_engine::{Budget, DEFAULT_MAX_STATES, Dfa, Error, Lookaround, SymbolSet};
use std::rc::Rc;

/// What an item compiles from. In an `enum`, a word's label is its variant's number, from 1.
pub struct Language {
    pub reads: Reads,
    pub purpose: Purpose,
    /// Under `leftmost_first`, what search runs in place of the words.
    pub first: Option<Dfa>,
    /// What search sees around a match. If the words are unbuilt, it tells the sides and matches
    /// nothing.
    pub lookaround: Lookaround,
}

/// What an item is for, with the DFA of what matches as a whole input, and what only that needs.
pub enum Purpose {
    /// A `fn`.
    Match(Dfa),
    /// A unit `struct`.
    Search {
        whole: Dfa,
        /// Names for the edges of its picture.
        set_names: Vec<(String, SymbolSet)>,
        /// Under `leftmost_first`, the look-around that would find the longest match.
        longest: Option<Lookaround>,
    },
    /// A `struct` with a lifetime.
    Split(Words<Dfa>, Box<Splits>),
    /// An `enum`, with the variants that have parts.
    Scan(Dfa, Vec<PartedVariant>),
    /// A `static`.
    Lookup(Dfa, Box<Dictionary>),
    /// A `rewrite`, with the place of its name.
    Rewrite(Rc<Cascade>, Place),
}

impl Language {
    /// What matches as a whole input, unless the words are unbuilt or it has none.
    pub fn whole(&self) -> Option<&Dfa> {
        use Purpose::{Lookup, Match, Rewrite, Scan, Search, Split};
        match &self.purpose {
            Match(whole) | Search { whole, .. } | Scan(whole, _) | Lookup(whole, _) => Some(whole),
            Split(words, _) => words.built(),
            Rewrite(..) => None,
        }
    }

    /// What finds the item's matches as its longest, if the look-around has no DFA of its own.
    pub fn searched(&self) -> Option<&Dfa> {
        self.first.as_ref().or(self.whole())
    }

    pub fn parted_variants(&self) -> &[PartedVariant] {
        if let Purpose::Scan(_, variants) = &self.purpose { variants } else { &[] }
    }

    pub fn splits(&self) -> Option<&Splits> {
        if let Purpose::Split(_, splits) = &self.purpose { Some(splits) } else { None }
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
        let reads = self.value(item.language).map(|value| value.reads);
        let language = match &item.parted {
            Some(parted) if item.kind == ItemKind::Struct => self.with_parts(item, parted),
            _ if item.kind == ItemKind::Rewrite => {
                self.cascade_of(item.language).map(|it| Language {
                    reads: Reads::Text,
                    purpose: Purpose::Rewrite(it, item.place.clone()),
                    first: None,
                    lookaround: Lookaround::None,
                })
            }
            _ => self.by_words(item),
        };
        language.map_err(|error| Fault { error, reads })
    }

    /// Any item that finds its matches by their words alone.
    fn by_words(&mut self, item: &Item) -> Result<Language> {
        let value = self.required(item.language)?;
        self.use_limits_of(item.language);
        let dictionary =
            (item.kind == ItemKind::Static).then(|| self.dictionary(item, &value)).transpose()?;
        let form = self.lookaround(item, &value.dfa)?;
        if item.kind == ItemKind::Struct && matches!(value.reads, Reads::Symbols(_)) {
            return Err(item.place.error(format!(
                "a `struct` item searches text, but this reads {}\n\
                 help: use a `fn` item to match a slice, or an `enum` item to scan one",
                self.program.describe(value.reads)
            )));
        }
        let (whole, in_text) = match item.kind {
            ItemKind::Enum => self.variants(item, &form)?,
            _ => self.forms(item, &value.dfa, &form)?,
        };
        let is_empty = whole.is_empty() && in_text.as_ref().is_none_or(Dfa::is_empty);
        self.check_size(item, is_empty, whole.state_count())?;
        let finish = |it: &Self| it.build_for_search(item, |budget| form.finish(in_text, budget));
        let (first, lookaround, longest) = if item.semantics == Semantics::LeftmostFirst {
            let mut ordered = self.ordered(item, &value.dfa, &[], &form)?;
            let (first, lookaround) = self.first_matches(item, &mut ordered, &form)?;
            let longest = (item.kind == ItemKind::Struct).then(|| finish(self)).transpose()?;
            (Some(first), lookaround, longest)
        } else {
            (None, finish(self)?, None)
        };
        let purpose = match (dictionary, item.kind) {
            (Some(dictionary), _) => Purpose::Lookup(whole, dictionary.into()),
            (_, ItemKind::Struct) => {
                Purpose::Search { whole, set_names: named_sets(self, item.language), longest }
            }
            (_, ItemKind::Enum) => Purpose::Scan(whole, self.parted_variants(item, &form)?),
            _ => Purpose::Match(whole),
        };
        Ok(Language { reads: value.reads, purpose, first, lookaround })
    }

    fn with_parts(&mut self, item: &Item, parted: &Parted) -> Result<Language> {
        let value = match item.semantics {
            Semantics::All => self.values[item.language.0].clone()?,
            _ => Words::Built(self.required(item.language)?),
        };
        self.use_limits_of(item.language);
        let reads = value.built().map_or(Reads::Text, |value| value.reads);
        let (splits, form, ordered) = self.splits(item, parted, &value, None)?;
        let (words, in_text) = match value {
            Words::Built(value) => {
                // Under `leftmost_first`, nothing looks for the longest match.
                let form = if ordered.is_some() { &LookaroundBuilder::None } else { &form };
                let (whole, in_text) = self.forms(item, &value.dfa, form)?;
                (Words::Built(whole), in_text)
            }
            Words::Unbuilt => (Words::Unbuilt, form.looks().then(Dfa::nothing)),
        };
        let states = words.built().map_or(1, Dfa::state_count);
        self.check_size(item, splits.general().dfa.is_empty(), states)?;
        let (first, lookaround) = match ordered {
            Some(mut ordered) => {
                let (first, lookaround) = self.first_matches(item, &mut ordered, &form)?;
                (Some(first), lookaround)
            }
            None => (None, self.build_for_search(item, |budget| form.finish(in_text, budget))?),
        };
        Ok(Language { reads, purpose: Purpose::Split(words, splits.into()), first, lookaround })
    }

    fn check_size(&self, item: &Item, is_empty: bool, states: usize) -> Result<()> {
        if is_empty && !item.allow_empty {
            return Err(item.place.error(format!(
                "`{}` accepts nothing\nhelp: if that is meant, add `#[dfa(allow_empty)]`",
                item.name
            )));
        }
        // A word list has a higher limit, so only one that was lowered on purpose applies to it.
        if self.max_states[item.language.0] < DEFAULT_MAX_STATES {
            self.build(&item.place, |budget| budget.allow_states(states))?;
        }
        Ok(())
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

    fn variants(
        &mut self,
        item: &Item,
        lookaround: &LookaroundBuilder,
    ) -> Result<(Dfa, Option<Dfa>)> {
        let (mut wholes, mut in_texts) = (Vec::new(), Vec::new());
        for (number, variant) in (1..).zip(&item.variants) {
            let marked = self.required(variant.language)?.dfa;
            let (whole, in_text) = self.forms(item, &marked, lookaround)?;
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
        for loser in losers(item, all) {
            let (variant, words) = (&item.variants[loser], &variants[loser]);
            if words.is_empty() && item.allow_empty {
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
