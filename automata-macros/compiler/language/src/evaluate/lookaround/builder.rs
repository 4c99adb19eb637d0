//! Whether, and how, a match in running text is framed.

use super::context_classes::ContextClasses;
use super::machines::machines;
use super::markers::{Markers, has_contexts};
use automata_engine::regex::with_neighbours;
use automata_engine::{Budget, ContextDfas, Dfa, EDGE, Result, Symbol};

pub enum LookaroundBuilder {
    /// Nothing is asked of the text around a match.
    None,
    /// Regex assertions ask about its two neighbours.
    Neighbours,
    /// Contexts ask about more.
    Classes(Box<ContextClasses>),
}

impl LookaroundBuilder {
    pub fn new(markers: &Markers, marked: &Dfa, budget: &mut Budget) -> Result<Self> {
        Ok(if has_contexts(marked) {
            Self::Classes(ContextClasses::new(markers, marked, budget)?.into())
        } else if marked.has_assertions() {
            Self::Neighbours
        } else {
            Self::None
        })
    }

    /// The framed form of that language, of one of its variants, or of its splits.
    pub fn in_text(&self, marked: &Dfa, budget: &mut Budget) -> Result<Option<Dfa>> {
        match self {
            Self::None => Ok(None),
            Self::Neighbours => with_neighbours(marked, budget).map(Some),
            Self::Classes(context_classes) => context_classes.in_text(marked, budget).map(Some),
        }
    }

    /// The framed form, or where there is none, what matches as a whole input.
    pub fn settle(&self, markers: &Markers, marked: &Dfa, budget: &mut Budget) -> Result<Dfa> {
        self.in_text(marked, budget)?.map_or_else(|| markers.whole(marked, budget), Ok)
    }

    /// What search runs for a framed form: that form itself, or the machines for its contexts.
    pub fn for_search(
        &self,
        in_text: Option<Dfa>,
        budget: &mut Budget,
    ) -> Result<(Option<Dfa>, Option<ContextDfas>)> {
        Ok(match (self, in_text) {
            (Self::Classes(context_classes), Some(in_text)) => {
                (None, Some(machines(context_classes, &in_text, budget)?))
            }
            (_, in_text) => (in_text, None),
        })
    }

    /// A text before a match and one after it that give this frame.
    pub fn example(&self, in_text: [Symbol; 2], budget: &mut Budget) -> Result<[Vec<Symbol>; 2]> {
        let Self::Classes(context_classes) = self else {
            return Ok(
                in_text.map(|neighbour| if neighbour == EDGE { vec![] } else { vec![neighbour] })
            );
        };
        let mut behind = context_classes.behind.classes.example(in_text[0], budget)?;
        behind.reverse();
        Ok([behind, context_classes.ahead.classes.example(in_text[1], budget)?])
    }
}
