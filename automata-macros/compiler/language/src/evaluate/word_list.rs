//! The language of `words(..)`, and the warnings about its file.

use super::evaluator::Evaluator;
use crate::diagnostic::{Diagnostic, Place, Result};
use crate::files::line_error;
use crate::parse::program::Expr;
use crate::word_list::{self, Format};
use automata_engine::Graph;

impl Evaluator<'_> {
    pub(super) fn word_list(
        &mut self,
        path: &str,
        format: &Format,
        place: &Place,
    ) -> Result<Graph> {
        let text = self.files.read(path, place)?;
        let words =
            word_list::read(&text, format).map_err(|error| line_error(path, &error, place))?;
        let doubt = word_list::suspect(&text, format);
        self.doubtful_lists.extend(doubt.map(|doubt| (place.id, doubt.message(path))));
        Ok(Graph::from_words(words.iter().map(AsRef::as_ref).collect()))
    }

    pub(super) fn list_warning(&self, list: &Expr) -> Option<Diagnostic> {
        let doubt = self.doubtful_lists.iter().find(|doubt| doubt.0 == list.place.id);
        doubt.map(|(_, message)| list.place.warning(message))
    }
}
