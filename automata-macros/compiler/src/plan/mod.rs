//! Stage 3: choose the shape of the code for each automaton.
//!
//! Every choice rests on the automaton and on a rough [model](model::Model) of text. A wrong guess
//! costs time, never a wrong answer.

pub mod classifier;
mod double_array;
pub mod loops;
pub mod matcher;
mod model;
pub mod search;
mod signs;
pub mod table;
#[cfg(test)]
mod tests;
mod utf8;
pub mod window;

pub use matcher::Matcher;

use crate::evaluate::{Language, Reads};
use crate::parse::program::ItemKind;
use automata_engine::regex::Mode;
use search::Skip;
use table::{Table, Unit};

/// The machines of one item. Where two would be the same, the later is `None`.
pub struct ItemPlan {
    /// Matches a whole input, if that is text.
    pub matcher: Option<Matcher>,
    /// Reads a whole input forwards, symbol by symbol, unless the matcher does.
    pub forward: Option<Table>,
    /// Reads one match in running text, unless the forward machine does.
    pub anchored: Option<Table>,
    pub skip: Skip,
}

impl ItemPlan {
    pub fn new(kind: ItemKind, language: &Language) -> Self {
        let is_text = !matches!(language.reads, Reads::Symbols(_));
        let matcher = is_text.then(|| Matcher::new(&language.whole, Mode::Text));
        let needs_forward = match kind {
            _ if !is_text => true,
            ItemKind::Fn => false,
            ItemKind::Struct => true,
            ItemKind::Enum => language.in_text.is_none(),
        };
        let has_forward = matcher.as_ref().is_some_and(Matcher::reads_chars_forwards);
        let searched = language.in_text.as_ref().unwrap_or(&language.whole);
        Self {
            matcher,
            forward: (needs_forward && !has_forward)
                .then(|| Table::new(&language.whole, Unit::Symbol)),
            anchored: language.in_text.as_ref().map(|graph| Table::new(graph, Unit::Symbol)),
            // Tokens follow one another, so a tokenizer has nothing to skip.
            skip: if kind == ItemKind::Struct {
                Skip::choose(searched, language.is_framed)
            } else {
                Skip::Nothing
            },
        }
    }
}

/// The `count` heaviest items, heaviest first. The lists are short, and each
/// kind of `sort` in the macros adds to a user's first build.
fn heaviest<T>(mut items: Vec<T>, count: usize, weight: impl Fn(&T) -> f64) -> Vec<T> {
    let mut taken = Vec::new();
    while taken.len() < count && !items.is_empty() {
        let heavier = |best: usize, index| {
            if weight(&items[index]) > weight(&items[best]) { index } else { best }
        };
        let best = (1..items.len()).fold(0, heavier);
        taken.push(items.remove(best));
    }
    taken
}
