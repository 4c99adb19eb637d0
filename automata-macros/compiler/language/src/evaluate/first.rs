//! What an item with `leftmost_first` finds, and how it splits that.
//!
//! Search and the splitters know nothing of order: they take the longest match, and its one split.
//! So the item is given languages for which that is the right answer. Take `x @ "a" | y @ "ab"`:
//!
//! - Its *first matches* are just "a". The text "ab" starts with "a", and that alternative comes
//!   first. So search, which runs this language, never goes on to "ab".
//! - Its *first splits* are `x @ "a"` and `y @ "ab"`, since the whole input "ab" is still a word.
//!   Had a word two splits, only that of the earlier alternative would be left.
//!
//! The engine derives both from one NFA that keeps the order in which the rule is written.

use super::evaluator::Evaluator;
use super::lookaround::builder::LookaroundBuilder;
use crate::diagnostic::Result;
use crate::parse::program::{Item, ItemKind};
use automata_engine::priority::{Views, Winner, first_matches, first_splits};
use automata_engine::{Budget, Dfa, Lookaround, Nfa, Sample, SymbolSet};

/// An item's ordered NFA, and the kinds of letters that it tells apart around a position. Both
/// read only a sample of the symbols.
pub(super) struct Ordered {
    nfa: Nfa,
    kinds: Vec<SymbolSet>,
    sample: Sample,
}

type Construct<'c> = &'c dyn Fn(&mut Nfa, &Views, &mut Budget) -> automata_engine::Result<Dfa>;

impl Evaluator<'_> {
    /// Lays out an item, with its parts numbered as in `names`.
    pub(super) fn ordered(
        &mut self,
        item: &Item,
        marked: &Dfa,
        names: &[String],
        form: &LookaroundBuilder,
    ) -> Result<Ordered> {
        self.check_one_letter_ahead(item, marked)?;
        let mut nfa = self.ordered_nfa(item, names)?;
        self.build_for_search(item, |budget| {
            let mut kinds = self.markers.kinds(marked, budget)?;
            let count = kinds.len();
            kinds.extend(form.class_numbers());
            let sample = Sample::narrow(&mut nfa, &mut kinds, budget)?;
            kinds.truncate(count);
            Ok(Ordered { nfa, kinds, sample })
        })
    }

    /// A DFA and a look-around whose longest matches are the item's first ones.
    pub(super) fn first_matches(
        &self,
        item: &Item,
        ordered: &mut Ordered,
        form: &LookaroundBuilder,
    ) -> Result<(Dfa, Lookaround)> {
        let winner =
            if item.kind == ItemKind::Enum { Winner::FirstNonEmpty } else { Winner::First };
        let dfa = self.derive(item, ordered, form, &|nfa, views, budget| {
            first_matches(nfa, views, winner, budget)
        })?;
        if let Some(&loser) = losers(item, &dfa).first().filter(|_| !item.allow_empty) {
            let variant = &item.variants[loser];
            return Err(variant.place.error(format!(
                "`{0}` can never win: under `leftmost_first`, an earlier variant matches wherever a token of it would start\n\
                 help: move `{0}` up",
                variant.name
            )));
        }
        let in_text = form.looks().then(|| dfa.clone());
        Ok((dfa, self.build_for_search(item, |budget| form.finish(in_text, budget))?))
    }

    /// The one split of each word in a form.
    pub(super) fn first_splits(
        &self,
        item: &Item,
        ordered: &mut Ordered,
        form: &LookaroundBuilder,
    ) -> Result<Dfa> {
        self.derive(item, ordered, form, &first_splits)
    }

    fn derive(
        &self,
        item: &Item,
        Ordered { nfa, kinds, sample }: &mut Ordered,
        form: &LookaroundBuilder,
        construct: Construct,
    ) -> Result<Dfa> {
        let dfa = self.build_for_search(item, |budget| {
            form.with_views(&self.markers, kinds.clone(), budget, &mut |views, budget| {
                construct(nfa, views, budget)
            })
        })?;
        Ok(sample.widen(dfa))
    }

    /// A match cuts off the worse ones before the next letter is read. So that letter has to tell
    /// whether it is a match.
    fn check_one_letter_ahead(&self, item: &Item, marked: &Dfa) -> Result<()> {
        match self.build_for_search(item, |budget| self.markers.far_ahead(marked, budget))? {
            None => Ok(()),
            Some(context) => Err(context.place.error(format!(
                "under `leftmost_first`, `{}` can look at only one character\n\
                 help: make what follows a part of the match, and name the rest, as in `found @ X Y`; \
                 or leave out the option, and take the longest match",
                context.look.name()
            ))),
        }
    }
}

/// The variants of an `enum` that have a rule and label no state, by their index.
pub(super) fn losers(item: &Item, dfa: &Dfa) -> Vec<usize> {
    let mut wins = vec![false; item.variants.len() + 2];
    dfa.labels().iter().for_each(|&label| wins[label as usize] = true);
    (0..item.variants.len()).filter(|&at| item.variants[at].has_rule && !wins[at + 1]).collect()
}
