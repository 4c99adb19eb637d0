//! One `rewrite` item, and what it makes of a text.

use automata_language::evaluate::cascade::Cascade;
use automata_language::explain::trace;
use automata_language::parse::program::{DefinitionId, Program};

/// The rules of a `rewrite`.
pub struct Rewrite<'r> {
    pub(super) program: &'r Program,
    pub(super) id: DefinitionId,
    pub(super) cascade: &'r Cascade,
}

impl Rewrite<'_> {
    /// What the item's own `apply` gives.
    pub fn apply(&self, text: &str) -> String {
        self.cascade.apply(text)
    }

    /// Each rule that changes the text, as it is written, and the text after it.
    pub fn trace(&self, text: &str) -> Vec<(String, String)> {
        trace(self.program, self.id, self.cascade, text)
    }
}
