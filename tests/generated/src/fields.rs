//! The types of field of a `struct` with parts, behind one interface.

use automata_runtime::{PartValues, Parts};
use std::ops::Range;

/// How often a field's type says that its part occurs.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Kind {
    Once,
    Optional,
    Repeated,
}

pub trait Field {
    /// The bytes of each occurrence in a text. A typed part has its value at both ends instead.
    fn within(self, text: &str) -> (Kind, Vec<Range<usize>>);
}

impl Field for &str {
    fn within(self, text: &str) -> (Kind, Vec<Range<usize>>) {
        let start = self.as_ptr().addr() - text.as_ptr().addr();
        (Kind::Once, Vec::from_iter(Some(start..start + self.len())))
    }
}

impl Field for usize {
    fn within(self, _: &str) -> (Kind, Vec<Range<usize>>) {
        (Kind::Once, Vec::from_iter(Some(self..self)))
    }
}

impl<F: Field> Field for Option<F> {
    fn within(self, text: &str) -> (Kind, Vec<Range<usize>>) {
        (Kind::Optional, each(self, text))
    }
}

impl Field for Parts<'_> {
    fn within(self, text: &str) -> (Kind, Vec<Range<usize>>) {
        (Kind::Repeated, each(self, text))
    }
}

impl Field for PartValues<'_, usize> {
    fn within(self, text: &str) -> (Kind, Vec<Range<usize>>) {
        (Kind::Repeated, each(self, text))
    }
}

fn each(occurrences: impl IntoIterator<Item: Field>, text: &str) -> Vec<Range<usize>> {
    occurrences.into_iter().flat_map(|it| it.within(text).1).collect()
}
