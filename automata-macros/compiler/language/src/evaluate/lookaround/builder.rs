//! From a marked language to its [`Lookaround`], by way of its form in a text.
//!
//! That form has one more symbol at each end of a match. For a regex assertion it is the neighbour:
//! `\bcat` has " cat." but not "scat.". For a context it is the number of that side's class.

use super::assertions::with_neighbours;
use super::dfas::context_dfas;
use super::markers::{Markers, has_contexts};
use super::sides::Sides;
use crate::parse::program::ItemKind;
use automata_engine::{Budget, Dfa, EDGE, Lookaround, Result, Symbol};
use std::rc::Rc;

#[derive(Clone)]
pub enum LookaroundBuilder {
    /// Nothing is asked of the text around a match.
    None,
    /// Regex assertions ask about its two neighbours.
    Neighbours,
    /// Contexts ask about more.
    Contexts(Rc<Sides>),
}

impl LookaroundBuilder {
    /// A `fn` or a `static` never searches, so it looks at nothing.
    pub fn of_item(
        kind: ItemKind,
        markers: &Markers,
        marked: &Dfa,
        budget: &mut Budget,
    ) -> Result<Self> {
        Ok(if matches!(kind, ItemKind::Fn | ItemKind::Static) {
            Self::None
        } else if has_contexts(marked) {
            Self::Contexts(Sides::new(markers, marked, budget)?.into())
        } else if marked.has_assertions() {
            Self::Neighbours
        } else {
            Self::None
        })
    }

    /// Whether anything is asked of the text around a match.
    pub fn looks(&self) -> bool {
        !matches!(self, Self::None)
    }

    /// The form in a text of the item's language, of one of its variants, or of its splits.
    pub fn in_text(&self, marked: &Dfa, budget: &mut Budget) -> Result<Option<Dfa>> {
        match self {
            Self::None => Ok(None),
            Self::Neighbours => with_neighbours(marked, budget).map(Some),
            Self::Contexts(sides) => sides.in_text(marked, budget).map(Some),
        }
    }

    /// The form in a text, or where there is none, what matches as a whole input.
    pub fn settle(&self, markers: &Markers, marked: &Dfa, budget: &mut Budget) -> Result<Dfa> {
        self.in_text(marked, budget)?.map_or_else(|| markers.whole(marked, budget), Ok)
    }

    /// What search runs, given the item's form in a text.
    pub fn finish(&self, in_text: Option<Dfa>, budget: &mut Budget) -> Result<Lookaround> {
        Ok(match (self, in_text) {
            (_, None) => Lookaround::None,
            (Self::Contexts(sides), Some(in_text)) => {
                Lookaround::Contexts(context_dfas(sides, &in_text, budget)?.into())
            }
            (_, Some(in_text)) => Lookaround::Neighbours(in_text),
        })
    }

    /// A text before a match and one after it for which the match has these symbols at its ends.
    pub fn example(&self, ends: [Symbol; 2], budget: &mut Budget) -> Result<[Vec<Symbol>; 2]> {
        let text = |neighbour| if neighbour == EDGE { vec![] } else { vec![neighbour] };
        match self {
            Self::None => Ok([vec![], vec![]]),
            Self::Neighbours => Ok(ends.map(text)),
            Self::Contexts(sides) => {
                let mut behind = sides.behind.classes.example(ends[0], budget)?;
                behind.reverse();
                Ok([behind, sides.ahead.classes.example(ends[1], budget)?])
            }
        }
    }

    /// A word that [`Self::settle`] gives, without the symbols for its sides if it has them.
    pub fn inside<'w>(&self, word: &'w [Symbol]) -> &'w [Symbol] {
        match word {
            [_, inside @ .., _] if self.looks() => inside,
            _ => word,
        }
    }
}
