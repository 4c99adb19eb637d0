//! The automata that an item needs, and the checks on it.

use super::evaluator::Evaluator;
use super::value::Reads;
use crate::diagnostic::{Diagnostic, Raise, Result};
use crate::evaluate::lookaround::builder::LookaroundBuilder;
use crate::evaluate::parts::splits::Splits;
use crate::evaluate::set_names::class_names;
use crate::parse::program::{Item, ItemKind};
use automata_engine::{Budget, ContextDfas, DEFAULT_MAX_STATES, Dfa, Error, SymbolSet};

/// What an item compiles from. In an `enum`, a word's label is its variant's number, from 1.
pub struct Language {
    pub reads: Reads,
    /// What matches as a whole input.
    pub whole: Dfa,
    /// What search reads, if that is not `whole`.
    pub in_text: Option<Dfa>,
    /// Whether `in_text` is framed, as the item has assertions.
    pub is_framed: bool,
    /// What search runs instead, if the item has contexts.
    pub contexts: Option<ContextDfas>,
    /// Names for the edges of its picture.
    pub set_names: Vec<(String, SymbolSet)>,
    /// For a `struct` with a lifetime, its parts.
    pub splits: Option<Splits>,
}

/// Why an item has no language, and what it reads if that much is known.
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
        let value = self.value(item.language)?;
        self.use_limits_of(item.language);
        let builder = match item.kind {
            ItemKind::Fn => LookaroundBuilder::None,
            _ => self.build_for_search(item, |budget| {
                LookaroundBuilder::new(&self.markers, &value.dfa, budget)
            })?,
        };
        let splits = self.splits(item, &builder)?;
        if item.kind == ItemKind::Struct && matches!(value.reads, Reads::Symbols(_)) {
            return Err(item.place.error(format!(
                "a `struct` item searches text, but this reads {}\n\
                 help: use a `fn` item to match a slice, or an `enum` item to scan one",
                self.program.describe(value.reads)
            )));
        }
        let (whole, in_text) = match item.kind {
            ItemKind::Enum => self.variants(item, &builder)?,
            _ => self.forms(item, &value.dfa, &builder)?,
        };
        if !item.allow_empty && whole.is_empty() && in_text.as_ref().is_none_or(Dfa::is_empty) {
            return Err(item.place.error(format!(
                "`{}` accepts nothing\nhelp: if that is meant, add `#[dfa(allow_empty)]`",
                item.name
            )));
        }
        // A word list has a higher limit, so only a limit that was lowered on purpose applies to it.
        if self.max_states[item.language.0] < DEFAULT_MAX_STATES {
            self.build(&item.place, |budget| budget.allow_states(whole.state_count()))?;
        }
        let set_names = if item.kind == ItemKind::Struct {
            class_names(self, item.language)
        } else {
            Vec::new()
        };
        let is_framed = matches!(builder, LookaroundBuilder::Neighbours);
        let (in_text, contexts) =
            self.build_for_search(item, |budget| builder.for_search(in_text, budget))?;
        Ok(Language { reads: value.reads, whole, in_text, is_framed, contexts, set_names, splits })
    }

    /// A language as a whole input, and framed if asked.
    fn forms(
        &self,
        item: &Item,
        marked: &Dfa,
        builder: &LookaroundBuilder,
    ) -> Result<(Dfa, Option<Dfa>)> {
        let whole = self.build(&item.place, |budget| self.markers.whole(marked, budget))?;
        Ok((whole, self.build_for_search(item, |budget| builder.in_text(marked, budget))?))
    }

    /// Runs one construction of what search reads, which has a larger budget.
    pub(crate) fn build_for_search<T>(
        &self,
        item: &Item,
        construct: impl FnOnce(&mut Budget) -> std::result::Result<T, Error>,
    ) -> Result<T> {
        construct(&mut Budget::for_search(self.current_limits))
            .map_err(|error| item.place.build_error(error, Raise::ByAttribute))
    }

    fn variants(&self, item: &Item, builder: &LookaroundBuilder) -> Result<(Dfa, Option<Dfa>)> {
        let is_framed = !matches!(builder, LookaroundBuilder::None);
        let (mut wholes, mut context_classes) = (Vec::new(), Vec::new());
        for (number, variant) in (1..).zip(&item.variants) {
            let (whole, framed) = self.forms(item, &self.value(variant.language)?.dfa, builder)?;
            wholes.push(whole.numbered(number));
            context_classes.extend(framed.map(|framed| framed.numbered(number)));
        }
        let whole = self.build(&item.place, |budget| Dfa::union_all(wholes.clone(), budget))?;
        let framed =
            self.build_for_search(item, |budget| Dfa::union_all(context_classes.clone(), budget))?;
        let (all, parts) = if is_framed { (&framed, &context_classes) } else { (&whole, &wholes) };
        self.check_winners(item, all, parts)?;

        // A token is never empty.
        let without_empty = |budget: &mut Budget| {
            let empty =
                if is_framed { Dfa::epsilon().between_neighbours(budget)? } else { Dfa::epsilon() };
            all.difference(&empty, budget)
        };
        let tokens = (is_framed || whole.accepts(0))
            .then(|| self.build_for_search(item, without_empty))
            .transpose()?;
        Ok((whole, tokens))
    }

    /// Every variant has to label some state of the union.
    fn check_winners(&self, item: &Item, all: &Dfa, parts: &[Dfa]) -> Result<()> {
        for ((number, variant), part) in (1..).zip(&item.variants).zip(parts) {
            if all.labels().contains(&number) || (part.is_empty() && item.allow_empty) {
                continue;
            }
            let name = &variant.name;
            if part.is_empty() {
                return Err(variant.place.error(format!(
                    "`{name}` accepts nothing\nhelp: if that is meant, add `#[dfa(allow_empty)]` to the `enum`"
                )));
            }
            let taken = self.build(&variant.place, |budget| all.intersection(part, budget))?;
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
