//! Warns of a context that changes nothing, as in `X not_before(Y) | X`.
//!
//! Each item that uses the context is built with it and without. If all come out the same, in
//! their variants and their splits too, the context is idle.

use super::split_witnesses::holding;
use super::suspicious::budget_for;
use crate::diagnostic::Diagnostic;
use crate::evaluate::Language;
use crate::evaluate::evaluator::Evaluator;
use crate::evaluate::lookaround::builder::LookaroundBuilder;
use crate::evaluate::lookaround::context::Context;
use crate::evaluate::lookaround::markers::{Markers, has_contexts, without};
use crate::evaluate::parts::survey::AS_IN_REGEX;
use crate::parse::program::{Item, ItemKind};
use automata_engine::tags::tag::letters;
use automata_engine::{Budget, Dfa, Result, SymbolSet};
use std::rc::Rc;

/// An item that has contexts.
struct User<'a> {
    item: &'a Item,
    symbols: SymbolSet,
    /// The tokens of the contexts that it may cause a warning of.
    checked: Vec<usize>,
    /// `None` if it is too large to check.
    rebuilt: Option<Rebuilt>,
}

/// An item from which contexts are taken out.
struct Rebuilt {
    lookaround: LookaroundBuilder,
    /// Its variants, or else its splits or its words, with contexts as symbols.
    marked: Vec<Rc<Dfa>>,
    /// What it matches as it was written.
    matches: Dfa,
    budget: Budget,
}

impl Evaluator<'_> {
    pub(crate) fn context_warnings(&mut self, items: &[(&Item, &Language)]) -> Vec<Diagnostic> {
        let mut users: Vec<_> =
            items.iter().filter_map(|&(item, language)| self.user(item, language)).collect();
        let mut warnings = Vec::new();
        for (context, symbols) in self.markers.by_place() {
            let mut users: Vec<_> = (users.iter_mut())
                .filter(|user| !user.symbols.intersection(&symbols).is_empty())
                .collect();
            warnings.extend(self.idle_warning(context, &symbols, &mut users));
        }
        warnings
    }

    fn user<'i>(&mut self, item: &'i Item, language: &Language) -> Option<User<'i>> {
        let words = self.value(item.language).filter(|value| has_contexts(&value.dfa))?.dfa;
        let mut checked: Vec<_> = self.checked_in(item).iter().map(|expr| expr.place.id).collect();
        // A `fn` may well borrow a rule that was written for search.
        if item.kind == ItemKind::Fn {
            let body = self.program.remains_of(item.language).iter().flat_map(|body| body.walk());
            let own: Vec<_> = body.map(|expr| expr.place.id).collect();
            checked.retain(|token| own.contains(token));
        }
        let symbols = words.symbols();
        Some(User { item, symbols, checked, rebuilt: self.rebuild(item, language, words) })
    }

    fn rebuild(&mut self, item: &Item, language: &Language, words: Rc<Dfa>) -> Option<Rebuilt> {
        // Where the first match wins, a context can matter that changes no word.
        let mut budget = budget_for(&words).filter(|_| language.first.is_none())?;
        let lookaround =
            LookaroundBuilder::of_item(item.kind, &self.markers, &words, &mut budget).ok()?;
        let marked = match language.splits() {
            Some(splits) => vec![self.marked_splits(item, &splits.names).ok()?],
            None if item.kind == ItemKind::Enum => {
                let words =
                    item.variants.iter().map(|variant| Some(self.value(variant.language)?.dfa));
                let mut all: Vec<_> = words.collect::<Option<_>>()?;
                for it in language.parted_variants() {
                    all[it.index] = self.marked_splits(&it.item, &it.splits.names).ok()?;
                }
                all
            }
            None => vec![words],
        };
        let mut rebuilt = Rebuilt { lookaround, marked, matches: Dfa::nothing(), budget };
        rebuilt.matches = rebuilt.matches_of(&self.markers, &rebuilt.marked.clone()).ok()?;
        Some(rebuilt)
    }

    /// An idle context stays out from here on: of two that say the same, only one can go.
    fn idle_warning(
        &self,
        Context { look, place, .. }: &Context,
        symbols: &SymbolSet,
        users: &mut [&mut User],
    ) -> Option<Diagnostic> {
        let shown = users.iter().position(|user| user.checked.contains(&place.id))?;
        let reduced = (users.iter_mut())
            .map(|user| user.rebuilt.as_mut()?.if_idle(&self.markers, symbols).ok()?)
            .collect::<Option<Vec<_>>>()?;
        let User { item, rebuilt, .. } = &mut *users[shown];
        let reason = self.reason(item, rebuilt.as_mut()?, symbols).ok()??;
        for (user, marked) in users.iter_mut().zip(reduced) {
            user.rebuilt.as_mut()?.marked = marked;
        }
        let (context, item) = (look.name(), &users[shown].item.name);
        Some(place.warning(format!("this `{context}` changes nothing in `{item}`: {reason}")))
    }

    /// Why a context is idle, with a word, and what to write.
    fn reason(
        &self,
        item: &Item,
        rebuilt: &mut Rebuilt,
        symbols: &SymbolSet,
    ) -> Result<Option<String>> {
        let Rebuilt { lookaround, marked, budget, .. } = rebuilt;
        let all = Dfa::union_all(marked.iter().map(|dfa| (**dfa).clone()).collect(), budget)?;
        let asking = holding(&all, symbols, budget)?;
        let held = lookaround.settle(&self.markers, &asking, budget)?;
        let asked =
            lookaround.settle(&self.markers, &without(&asking, symbols, budget)?, budget)?;
        let spell = |words: &Dfa| {
            words.shortest_word().map(|word| self.spell_in(lookaround, &letters(&word)))
        };
        let order =
            if item.kind == ItemKind::Fn { String::new() } else { format!("\n{AS_IN_REGEX}") };
        Ok(match (spell(&asked.difference(&held, budget)?), spell(&held)) {
            (Some(word), _) => Some(format!(
                "it fails for {word}, which matches in another way\n\
                 help: let it cover every alternative, as in `after(L) (A | B) not_before(R)`, \
                 or leave it out{order}"
            )),
            (None, Some(word)) if item.kind == ItemKind::Fn => Some(format!(
                "a `fn` reads a whole input such as {word}, which has no text around it\n\
                 help: search with a `struct`, or leave it out"
            )),
            (None, word) => word.map(|word| {
                format!(
                    "it holds wherever the rest matches, as for {word}\n\
                     help: ask for more, as with `X+` in place of `X*`, or leave it out"
                )
            }),
        })
    }
}

impl Rebuilt {
    /// The matches in a text, each labelled with the first variant that has it.
    fn matches_of(&mut self, markers: &Markers, marked: &[Rc<Dfa>]) -> Result<Dfa> {
        let mut all = Dfa::nothing();
        for (number, variant) in (1..).zip(marked) {
            let settled = self.lookaround.settle(markers, variant, &mut self.budget)?;
            all = all.union(&settled.numbered(number), &mut self.budget)?;
        }
        Ok(all)
    }

    /// What `marked` is without a context, if that matches the same.
    fn if_idle(&mut self, markers: &Markers, symbols: &SymbolSet) -> Result<Option<Vec<Rc<Dfa>>>> {
        let reduced = (self.marked.iter())
            .map(|dfa| without(dfa, symbols, &mut self.budget).map(Rc::new))
            .collect::<Result<Vec<_>>>()?;
        Ok((self.matches_of(markers, &reduced)? == self.matches).then_some(reduced))
    }
}
