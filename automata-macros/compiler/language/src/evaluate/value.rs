//! A language together with what it reads.

use super::cascade::Cascade;
use super::dictionary::entries::Entries;
use crate::diagnostic::{Place, Result};
use crate::parse::program::{Program, SymbolTypeId};
use automata_engine::{Dfa, Symbol};
use std::rc::Rc;

/// The user's symbols borrow the numbers of characters, so that `.` and `!` need no second form
/// and cover the variants that are never named. This keeps the two from being mixed.
#[derive(Clone, Copy, PartialEq)]
pub enum Reads {
    /// Not decided, as for `.*` and `""`.
    Anything,
    Text,
    Symbols(SymbolTypeId),
}

#[derive(Clone)]
pub struct Value {
    /// Marked: any regex assertions and contexts are still symbols in it.
    pub dfa: Rc<Dfa>,
    pub reads: Reads,
    pub entries: Entries,
    /// Only a `rewrite` and each of its rules have this. They have no words.
    pub cascade: Option<Rc<Cascade>>,
}

/// The automaton of a rule's words, which an item with `all` [may do without](super::deferral).
#[derive(Clone)]
pub enum Words<T> {
    Built(T),
    Unbuilt,
}

impl<T> Words<T> {
    pub fn built(&self) -> Option<&T> {
        if let Self::Built(words) = self { Some(words) } else { None }
    }
}

impl Value {
    pub fn new(dfa: impl Into<Rc<Dfa>>, reads: Reads) -> Self {
        Self { dfa: dfa.into(), reads, entries: Entries::default(), cascade: None }
    }

    pub(super) fn of_rules(cascade: Cascade) -> Self {
        Self { cascade: Some(cascade.into()), ..Self::new(Dfa::nothing(), Reads::Text) }
    }
}

impl Program {
    pub fn describe(&self, reads: Reads) -> String {
        match reads {
            Reads::Symbols(id) => format!("symbols of `{}`", self.symbol_types[id.0].name),
            _ => "text".into(),
        }
    }

    /// What two operands read together. The second stands at `place`.
    pub fn unify(&self, first: Reads, second: Reads, place: &Place) -> Result<Reads> {
        match (first, second) {
            (Reads::Anything, reads) | (reads, Reads::Anything) => Ok(reads),
            _ if first == second => Ok(first),
            _ => Err(place.error(format!(
                "this reads {}, but is combined with {}\n\
                 help: a language reads either text or one enum; `.`, `!`, `contains` and `=>` read \
                 what the `alphabet` above them does",
                self.describe(second),
                self.describe(first)
            ))),
        }
    }

    /// A word as a message shows it, with whatever is invisible escaped.
    pub fn spell(&self, word: &[Symbol], reads: Reads) -> String {
        let Reads::Symbols(id) = reads else { return spell_text(word) };
        let (shown, more) = abridged(word);
        let symbols = &self.symbol_types[id.0];
        let name = |&symbol: &Symbol| match symbols.variants.get((symbol as usize).wrapping_sub(1))
        {
            Some(variant) => format!("{}::{variant}", symbols.name),
            None => format!("any other {}", symbols.name),
        };
        format!("[{}]{more}", shown.iter().map(name).collect::<Vec<_>>().join(", "))
    }
}

/// A word of text as a message shows it.
pub fn spell_text(word: &[Symbol]) -> String {
    let (shown, more) = abridged(word);
    // These are letters to Unicode, but draw nothing.
    let is_filler = |c| matches!(c, '\u{115F}' | '\u{1160}' | '\u{2800}' | '\u{3164}' | '\u{FFA0}');
    let text: String = shown.iter().filter_map(|&symbol| char::from_u32(symbol)).collect();
    let escape = |c: char| if is_filler(c) { c.escape_unicode().to_string() } else { c.into() };
    format!("{text:?}").chars().map(escape).collect::<String>() + &more
}

/// As much of a word as a message shows, and what it says of the rest.
pub fn abridged(word: &[Symbol]) -> (&[Symbol], String) {
    const MAX_SHOWN: usize = 200;
    match word.len() {
        0..=MAX_SHOWN => (word, String::new()),
        length => (&word[..MAX_SHOWN], format!("... ({length} long)")),
    }
}
