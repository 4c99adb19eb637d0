//! Whether, and how, a match in running text is framed.

use super::frames::Frames;
use super::machines::machines;
use super::markers::{Markers, has_contexts};
use automata_engine::regex::in_context;
use automata_engine::{Budget, ContextMachines, Dfa, EDGE, Result, Symbol};

pub enum Framing {
    /// Nothing is asked of the text around a match.
    Bare,
    /// Regex assertions ask about its two neighbours.
    Neighbours,
    /// Contexts ask about more.
    Classes(Box<Frames>),
}

impl Framing {
    pub fn new(markers: &Markers, marked: &Dfa, budget: &mut Budget) -> Result<Self> {
        Ok(if has_contexts(marked) {
            Self::Classes(Frames::new(markers, marked, budget)?.into())
        } else if marked.has_assertions() {
            Self::Neighbours
        } else {
            Self::Bare
        })
    }

    /// The framed form of that language, of one of its variants, or of its splits.
    pub fn frame(&self, marked: &Dfa, budget: &mut Budget) -> Result<Option<Dfa>> {
        match self {
            Self::Bare => Ok(None),
            Self::Neighbours => in_context(marked, budget).map(Some),
            Self::Classes(frames) => frames.frame(marked, budget).map(Some),
        }
    }

    /// The framed form, or where there is none, what matches as a whole input.
    pub fn settle(&self, markers: &Markers, marked: &Dfa, budget: &mut Budget) -> Result<Dfa> {
        self.frame(marked, budget)?.map_or_else(|| markers.whole(marked, budget), Ok)
    }

    /// What search runs for a framed form: that form itself, or the machines for its contexts.
    pub fn for_search(
        &self,
        framed: Option<Dfa>,
        budget: &mut Budget,
    ) -> Result<(Option<Dfa>, Option<ContextMachines>)> {
        Ok(match (self, framed) {
            (Self::Classes(frames), Some(framed)) => {
                (None, Some(machines(frames, &framed, budget)?))
            }
            (_, framed) => (framed, None),
        })
    }

    /// A text before a match and one after it that give this frame.
    pub fn example(&self, frame: [Symbol; 2], budget: &mut Budget) -> Result<[Vec<Symbol>; 2]> {
        let Self::Classes(frames) = self else {
            return Ok(
                frame.map(|neighbour| if neighbour == EDGE { vec![] } else { vec![neighbour] })
            );
        };
        let mut behind = frames.behind.classes.example(frame[0], budget)?;
        behind.reverse();
        Ok([behind, frames.ahead.classes.example(frame[1], budget)?])
    }
}
