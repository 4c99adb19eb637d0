//! Which machines an item needs.

use crate::plan::search::contexts::{self, ContextPlan, Lookbehind};
use crate::plan::search::prefilter::Prefilter;
use crate::plan::table::Table;
use crate::plan::table::classifier::Unit;
use crate::plan::whole::matcher::Matcher;
use automata_engine::regex::Mode;
use automata_language::evaluate::{Language, Reads};
use automata_language::parse::program::ItemKind;

/// The machines of one item. Where two would be the same, the later is `None`.
pub struct ItemPlan {
    /// Matches a whole input, if that is text.
    pub matcher: Option<Matcher>,
    /// Reads a whole input forwards, symbol by symbol, unless the matcher does.
    pub forward: Option<Table>,
    /// Reads one match in running text, unless the forward machine does.
    pub anchored: Option<Table>,
    /// Takes the place of `anchored` in an item with contexts.
    pub contexts: Option<ContextPlan>,
    pub skip: Prefilter,
    /// How far before a match the skip stops, if it looks for a context.
    pub lead: Option<Lookbehind>,
    /// Reads the stream of a `struct` item, unless the matcher does.
    pub stream: Option<Matcher>,
}

impl ItemPlan {
    pub fn new(kind: ItemKind, language: &Language) -> Self {
        let is_text = !matches!(language.reads, Reads::Symbols(_));
        let matcher = is_text.then(|| Matcher::new(&language.whole, Mode::Text));
        let needs_forward = match kind {
            _ if !is_text => true,
            ItemKind::Fn => false,
            ItemKind::Struct | ItemKind::Enum => {
                language.in_text.is_none() && language.contexts.is_none()
            }
        };
        let has_forward = matcher.as_ref().is_some_and(Matcher::reads_chars_forwards);
        let needs_stream =
            kind == ItemKind::Struct && !matcher.as_ref().is_some_and(Matcher::can_resume);
        let searched = language.in_text.as_ref().unwrap_or(&language.whole);
        let (skip, lead) = match &language.contexts {
            // Tokens follow one another, so a tokenizer has nothing to skip.
            _ if kind != ItemKind::Struct => (Prefilter::Nothing, None),
            Some(machines) => contexts::skip(machines),
            None => (Prefilter::choose(searched, language.is_framed), None),
        };
        Self {
            matcher,
            stream: needs_stream.then(|| Matcher::for_stream(&language.whole)),
            forward: (needs_forward && !has_forward)
                .then(|| Table::new(&language.whole, Unit::Symbol)),
            anchored: language.in_text.as_ref().map(|dfa| Table::new(dfa, Unit::Symbol)),
            contexts: language.contexts.as_ref().map(ContextPlan::new),
            skip,
            lead,
        }
    }
}
