//! What an item with `leftmost_first` finds, and how it splits that.

use super::evaluator::Evaluator;
use super::lookaround::builder::LookaroundBuilder;
use crate::diagnostic::Result;
use crate::parse::program::{Item, ItemKind};
use automata_engine::priority::{first_matches, first_splits};
use automata_engine::{Dfa, Lookaround};

impl Evaluator<'_> {
    /// A DFA and a look-around whose longest matches are the item's first ones.
    pub(super) fn first_matches(
        &mut self,
        item: &Item,
        form: &LookaroundBuilder,
    ) -> Result<(Dfa, Lookaround)> {
        let (marked, mut nfa) = (self.one_letter_ahead(item)?, self.ordered(item, &[])?);
        let may_be_empty = item.kind != ItemKind::Enum;
        let dfa = self.build_for_search(item, |budget| {
            form.with_views(&self.markers, &marked, budget, &mut |views, budget| {
                first_matches(&mut nfa, views, may_be_empty, budget)
            })
        })?;
        let mut wins = vec![item.allow_empty; item.variants.len() + 2];
        dfa.labels().iter().for_each(|&label| wins[label as usize] = true);
        if let Some((variant, _)) = item.variants.iter().zip(&wins[1..]).find(|it| !it.1) {
            return Err(variant.place.error(format!(
                "`{0}` can never win: under `leftmost_first`, an earlier variant matches wherever a token of it would start\n\
                 help: move `{0}` up",
                variant.name
            )));
        }
        let in_text = (!matches!(form, LookaroundBuilder::None)).then(|| dfa.clone());
        Ok((dfa, self.build_for_search(item, |budget| form.finish(in_text, budget))?))
    }

    /// The one split of each word in a form, with the parts numbered as in `names`.
    pub(super) fn first_splits(
        &mut self,
        item: &Item,
        names: &[String],
        form: &LookaroundBuilder,
    ) -> Result<Dfa> {
        let (marked, mut nfa) = (self.one_letter_ahead(item)?, self.ordered(item, names)?);
        self.build_for_search(item, |budget| {
            form.with_views(&self.markers, &marked, budget, &mut |views, budget| {
                first_splits(&mut nfa, views, budget)
            })
        })
    }

    /// The item's marked language. A path that ends cuts off the worse ones at the next letter, so
    /// that letter has to tell whether it does.
    fn one_letter_ahead(&self, item: &Item) -> Result<std::rc::Rc<Dfa>> {
        let marked = self.value(item.language)?.dfa;
        match self.build_for_search(item, |budget| self.markers.far_ahead(&marked, budget))? {
            None => Ok(marked),
            Some(context) => Err(context.place.error(format!(
                "under `leftmost_first`, `{}` can look at only one character\n\
                 help: make what follows a part of the match, and name the rest, as in `found @ X Y`; \
                 or leave out the option, and take the longest match",
                context.look.name()
            ))),
        }
    }
}
