//! The three types of field of a `struct` with parts, behind one interface.

use automata_runtime::Parts;
use std::ops::Range;

/// How often a field's type says that its part occurs.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Kind {
    Once,
    Optional,
    Repeated,
}

pub trait Field<'t>: Sized {
    fn texts(self) -> (Kind, Vec<&'t str>);

    fn within(self, text: &str) -> (Kind, Vec<Range<usize>>) {
        let (kind, parts) = self.texts();
        let start = |part: &str| part.as_ptr().addr() - text.as_ptr().addr();
        (kind, parts.into_iter().map(|part| start(part)..start(part) + part.len()).collect())
    }
}

impl<'t> Field<'t> for &'t str {
    fn texts(self) -> (Kind, Vec<&'t str>) {
        (Kind::Once, vec![self])
    }
}

impl<'t> Field<'t> for Option<&'t str> {
    fn texts(self) -> (Kind, Vec<&'t str>) {
        (Kind::Optional, self.into_iter().collect())
    }
}

impl<'t> Field<'t> for Parts<'t> {
    fn texts(self) -> (Kind, Vec<&'t str>) {
        (Kind::Repeated, self.collect())
    }
}
