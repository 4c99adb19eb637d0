//! Keeps `#`, the edge of the text, inside contexts, also where it gets there through a `let`.
//!
//! `let end = # | " ";` may hold one, and passes the duty on: `before(end)` compiles, and
//! `fn f = end;` does not.

use super::foma::DOTTED_EDGE;
use super::parser::Parser;
use super::program::DefinitionId;
use crate::diagnostic::{Place, Result, help};

const ONLY_IN_CONTEXTS: &str = "only in a context: of `=>`, or in `after(..)` or `before(..)`";

impl Parser<'_> {
    /// Parses something in which `#` may stand.
    pub fn in_context<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let was_in_context = std::mem::replace(&mut self.is_in_context, true);
        let parsed = parse(self);
        self.is_in_context = was_in_context;
        parsed
    }

    pub fn note_edge(&mut self, place: &Place) -> Result<()> {
        if self.cursor.is_at_dotted_edge() && !self.allows_suspicious {
            self.program.warnings.push(place.warning(DOTTED_EDGE));
        }
        self.allow_edge().ok_or_else(|| {
            let help = help(self.cursor.word(1).and(self.cursor.comment_hint()));
            place.error(format!("`#` is the edge of the text, and stands {ONLY_IN_CONTEXTS}{help}"))
        })
    }

    pub fn note_use(&mut self, id: DefinitionId, name: &str, place: &Place) -> Result<()> {
        if !self.scope.edge_use(id).is_some_and(|used| used.has_edge) {
            return Ok(());
        }
        self.allow_edge().ok_or_else(|| {
            place.error(format!(
                "`{name}` holds `#`, the edge of the text, so it stands {ONLY_IN_CONTEXTS}"
            ))
        })
    }

    pub fn note_parameter(&mut self, index: usize) {
        if let (Some(used), false) = (&mut self.scope.in_let, self.is_in_context) {
            used.loose_parameters.push(index);
        }
    }

    /// Whether a definition uses a parameter in contexts alone, so that its argument may hold `#`.
    pub fn is_context_parameter(&self, id: DefinitionId, index: usize) -> bool {
        self.scope.edge_use(id).is_some_and(|used| !used.loose_parameters.contains(&index))
    }

    /// A `let` takes an edge outside a context, and passes the question on to its users.
    fn allow_edge(&mut self) -> Option<()> {
        if !self.is_in_context {
            self.scope.in_let.as_mut()?.has_edge = true;
        }
        Some(())
    }
}
