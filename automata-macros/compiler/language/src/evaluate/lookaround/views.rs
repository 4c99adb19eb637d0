//! What the ordered NFA of an item with `leftmost_first` sees around each position.
//!
//! A view is one example of a neighbourhood. Under `regex(r"\s+") not_before(regex(r"\S"))`, each
//! letter ahead looks like a space or like one that is none, so two examples serve for all.

use super::assertions::neighbour_kinds;
use super::builder::LookaroundBuilder;
use super::context::{Context, beginning_with};
use super::markers::Markers;
use crate::parse::program::Side;
use automata_engine::priority::{View, Views};
use automata_engine::regex::holds_between;
use automata_engine::{Budget, Dfa, EDGE, Result, Symbol, SymbolSet};

/// The neighbours that a context finds, were the text to end after them.
fn found_neighbours(context: &Context, budget: &mut Budget) -> Result<SymbolSet> {
    let words = &context.neighbourhoods;
    let letters = words.strip_suffix(&Dfa::symbol(EDGE), budget)?;
    let edge = words.intersection(&Dfa::symbol(EDGE), budget)?.symbols();
    Ok(letters.intersection(&Dfa::any_char(), budget)?.symbols().union(&edge))
}

impl Markers {
    fn ahead(&self, marked: &Dfa) -> Vec<&Context> {
        let contexts = self.among(&marked.symbols()).into_iter().map(|found| found.1);
        contexts.filter(|context| context.look.side == Side::Ahead).collect()
    }

    /// A `before` that the next letter does not decide.
    pub fn far_ahead(&self, marked: &Dfa, budget: &mut Budget) -> Result<Option<&Context>> {
        for context in self.ahead(marked) {
            let next = Dfa::one_of(&found_neighbours(context, budget)?);
            if beginning_with(&next, budget)? != context.neighbourhoods {
                return Ok(Some(context));
            }
        }
        Ok(None)
    }

    /// Sets of neighbours, such that no assertion and no `before` tells two of one set apart.
    pub fn kinds(&self, marked: &Dfa, budget: &mut Budget) -> Result<Vec<SymbolSet>> {
        let mut kinds = match marked.has_assertions() {
            true => neighbour_kinds(marked)?,
            false => vec![Dfa::neighbour().symbols()],
        };
        for context in self.ahead(marked) {
            let found = found_neighbours(context, budget)?;
            for kind in std::mem::take(&mut kinds) {
                kinds.extend_from_slice(&[kind.intersection(&found), kind.difference(&found)]);
            }
            kinds.retain(|kind| !kind.is_empty());
        }
        Ok(kinds)
    }
}

impl LookaroundBuilder {
    /// The symbols that this form reads as the numbers of classes.
    pub fn class_numbers(&self) -> Vec<SymbolSet> {
        let Self::Contexts(sides) = self else { return Vec::new() };
        let count = sides.behind.classes.count().max(sides.ahead.classes.count());
        (0..count as Symbol).map(SymbolSet::single).collect()
    }

    /// Runs a construction with the views that give words in this form, given the kinds of letters.
    pub fn with_views(
        &self,
        markers: &Markers,
        letters: Vec<SymbolSet>,
        budget: &mut Budget,
        construct: &mut dyn FnMut(&Views, &mut Budget) -> Result<Dfa>,
    ) -> Result<Dfa> {
        let mut examples: Vec<_> = letters.iter().map(|kind| vec![kind.bounds[0]]).collect();
        let mut sides = [Vec::new(), Vec::new()];
        for (side, views) in sides.iter_mut().enumerate() {
            for (example, symbols) in self.examples(side, &letters, budget)? {
                views.push((examples.len() as View, symbols));
                examples.push(example);
            }
        }
        examples.iter_mut().filter(|it| it.last() != Some(&EDGE)).for_each(|it| it.push(EDGE));
        let holds = |marker, around: [View; 2]| {
            let [behind, ahead] = around.map(|view| &examples[view as usize]);
            match markers.get(marker) {
                Some(it) => it.holds(if it.look.side == Side::Behind { behind } else { ahead }),
                None => holds_between(marker, behind[0], ahead[0]),
            }
        };
        construct(&Views { letters, sides, holds: &holds }, budget)
    }

    /// Each view behind a match or ahead of it, as a text read outwards and as this form's symbols.
    fn examples(
        &self,
        side: usize,
        kinds: &[SymbolSet],
        budget: &mut Budget,
    ) -> Result<Vec<(Vec<Symbol>, Option<SymbolSet>)>> {
        let mut examples = Vec::new();
        match self {
            Self::None => examples.push((vec![], None)),
            Self::Neighbours => {
                kinds.iter().for_each(|it| examples.push((vec![it.bounds[0]], Some(it.clone()))))
            }
            Self::Contexts(sides) => {
                let classes = &[&sides.behind, &sides.ahead][side].classes;
                for class in 0..classes.count() as Symbol {
                    examples
                        .push((classes.example(class, budget)?, Some(SymbolSet::single(class))));
                }
            }
        }
        Ok(examples)
    }
}
