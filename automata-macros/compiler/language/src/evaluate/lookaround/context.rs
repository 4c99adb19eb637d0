//! One context, as the neighbourhoods in which its language is found.
//!
//! A *neighbourhood* is all the text on one side of a position, read outwards, and then the edge
//! `#`. Behind the end of "cab" lies `b a c #`. So `after("ab")` is the language `"ba" .* #`.

use super::assertions::with_neighbours;
use crate::diagnostic::Place;
use crate::parse::program::{Look, Side};
use automata_engine::{Budget, Dfa, EDGE, Result, Symbol};

#[derive(Clone)]
pub struct Context {
    pub look: Look,
    pub neighbourhoods: Dfa,
    pub place: Place,
}

impl Context {
    /// `None` if a regex assertion in the language looks into the match.
    pub fn new(
        look: Look,
        language: &Dfa,
        place: &Place,
        budget: &mut Budget,
    ) -> Result<Option<Self>> {
        let has_assertions = language.has_assertions();
        let mut words =
            if has_assertions { with_neighbours(language, budget)? } else { language.clone() };
        if look.side == Side::Behind {
            words = words.reverse(budget)?;
        }
        if has_assertions {
            let Some(outwards) = without_inner_neighbour(&words, budget)? else { return Ok(None) };
            words = outwards;
        }
        let neighbourhoods = beginning_with(&words, budget)?;
        Ok(Some(Self { look, neighbourhoods, place: place.clone() }))
    }

    /// Whether it holds in a neighbourhood.
    pub fn holds(&self, neighbourhood: &[Symbol]) -> bool {
        self.neighbourhoods.has_word(neighbourhood.iter().copied()) != self.look.is_negated
    }
}

pub(super) fn all_neighbourhoods(budget: &mut Budget) -> Result<Dfa> {
    Dfa::concat(&[&Dfa::any_char().star(budget)?, &Dfa::symbol(EDGE)], budget)
}

/// The neighbourhoods that begin with one of these words.
pub(super) fn beginning_with(words: &Dfa, budget: &mut Budget) -> Result<Dfa> {
    let continued = Dfa::concat(&[words, &Dfa::neighbour().star(budget)?], budget)?;
    continued.intersection(&all_neighbourhoods(budget)?, budget)
}

/// Takes words that are read outwards, each between its two neighbours, and drops the neighbour
/// that lies in the match. `None` if an assertion depends on it, as in `after(regex(r"a\b"))`. The
/// outer one stays as one more symbol, except where the word itself has reached the edge.
fn without_inner_neighbour(in_text: &Dfa, budget: &mut Budget) -> Result<Option<Dfa>> {
    let (neighbour, edge) = (Dfa::neighbour(), Dfa::symbol(EDGE));
    let words = in_text.strip_prefix(&neighbour, budget)?;
    if Dfa::concat(&[&neighbour, &words], budget)? != *in_text {
        return Ok(None);
    }
    let before_edge = words.strip_suffix(&edge.repeat(2, Some(2), budget)?, budget)?;
    words.union(&Dfa::concat(&[&before_edge, &edge], budget)?, budget).map(Some)
}
