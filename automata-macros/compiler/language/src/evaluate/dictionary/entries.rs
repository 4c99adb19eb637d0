//! The values that the words of a language have been given.
//!
//! They travel beside the DFA as plain lists, since a value on a state would keep it from being
//! shared. In `words("a.txt", value = 2) - "x" | { "y" => 1 }` there are two such lists: the file's
//! entries without "x", and the one of "y". Only a `Map` looks at them.

use crate::diagnostic::{Diagnostic, Place};
use crate::parse::program::Constant;
use crate::word_list::Cells;
use automata_engine::{CaseFolding, Dfa, Interner};
use std::rc::Rc;

/// Where some values were written.
pub struct Source {
    pub place: Place,
    pub values: Values,
}

pub enum Values {
    /// The path of a list, and a row of cells for each entry.
    File(String, Cells),
    /// The right side of one arm.
    Constant(Rc<Constant>),
}

impl Source {
    /// The value in a row, if that is one cell or a string literal.
    pub fn text(&self, row: usize) -> Option<&str> {
        match &self.values {
            Values::File(_, cells) => (cells.columns.len() == 1).then(|| cells.get(row, 0)),
            Values::Constant(constant) => constant.text.as_deref(),
        }
    }

    /// Any value as it was written, with a tab between its cells.
    pub fn written(&self, row: usize) -> String {
        match &self.values {
            Values::File(_, cells) => {
                Vec::from_iter((0..cells.columns.len()).map(|at| cells.get(row, at))).join("\t")
            }
            Values::Constant(constant) => {
                constant.text.as_ref().unwrap_or(&constant.spelled).clone()
            }
        }
    }
}

/// Some words of one source, each with its row there.
#[derive(Clone)]
pub struct Listing {
    pub source: Rc<Source>,
    pub words: Rc<Vec<(Box<str>, usize)>>,
}

#[derive(Clone, Default)]
pub struct Entries {
    /// One for each source, in the order in which they were written.
    pub listings: Vec<Listing>,
    /// What is wrong with them, which matters only to a `Map`.
    pub fault: Option<Diagnostic>,
    /// Set where the last operation was `ignore_case`.
    pub folding: Option<CaseFolding>,
}

impl Entries {
    pub fn of(source: Source, words: Vec<(Box<str>, usize)>) -> Self {
        let listing = Listing { source: source.into(), words: words.into() };
        Self { listings: vec![listing], ..Self::default() }
    }

    /// What a source gives on both sides counts once, or `A | A` would double with each `let`.
    pub fn union<'e>(operands: impl Iterator<Item = &'e Self> + Clone) -> Self {
        let (mut listings, mut sources) = (Vec::<Listing>::new(), Interner::default());
        for listing in operands.clone().flat_map(|operand| &operand.listings) {
            let position = sources.intern(&[listing.source.place.id as u32]) as usize;
            let Some(earlier) = listings.get_mut(position) else {
                listings.push(listing.clone());
                continue;
            };
            let (mut words, mut seen) = (Vec::new(), Interner::default());
            for (word, row) in earlier.words.iter().chain(listing.words.iter()) {
                let mut key = vec![*row as u32];
                key.extend(word.chars().map(u32::from));
                if seen.intern(&key) as usize == words.len() {
                    words.push((word.clone(), *row));
                }
            }
            earlier.words = words.into();
        }
        let fault = operands.into_iter().find_map(|operand| operand.fault.clone());
        Self { listings, fault, folding: None }
    }

    /// The same, with each word changed, or left out.
    pub fn rewritten(&self, rewrite: impl Fn(&str) -> Option<Box<str>>) -> Self {
        let listing = |Listing { source, words }: &Listing| {
            let words = words.iter().filter_map(|(word, row)| Some((rewrite(word)?, *row)));
            Listing { source: source.clone(), words: Rc::new(words.collect()) }
        };
        let listings = self.listings.iter().map(listing).collect();
        Self { listings, fault: self.fault.clone(), folding: None }
    }

    /// Those whose words are in all of some languages, or in none of them.
    pub fn filtered(&self, others: &[&Dfa], is_wanted: bool) -> Self {
        self.rewritten(|word| {
            others
                .iter()
                .all(|other| other.has_word(word.chars()) == is_wanted)
                .then(|| word.into())
        })
    }
}
