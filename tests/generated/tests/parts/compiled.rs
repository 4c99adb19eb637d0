//! The random items, behind one interface.

use crate::rule::{Case, Family};
use automata_runtime::Parts;
use std::ops::Range;

/// How often a field's type says that its part occurs.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Kind {
    Once,
    Optional,
    Repeated,
}

/// For each part, its kind and the bytes of each occurrence.
pub type Fields = Vec<(Kind, Vec<Range<usize>>)>;

/// The bytes of a match, and its parts.
type Found = (Range<usize>, Fields);

pub struct Compiled {
    pub case: Case,
    pub source: &'static str,
    pub parse: fn(&str) -> Option<Fields>,
    pub find_all: fn(&str) -> Vec<Found>,
}

trait Field<'t>: Sized {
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

macro_rules! compiled {
    ($family:ident, $seed:literal, [$($name:ident),*], $($item:tt)*) => {{
        automata_macros::dfa!(#[dfa(allow_suspicious)] $($item)*);
        fn fields(Item { $($name),* }: Item, text: &str) -> Fields {
            vec![$($name.within(text)),*]
        }
        || Compiled {
            case: Case::new(Family::$family, $seed),
            source: stringify!($($item)*),
            parse: |text| Some(fields(Item::parse(text)?, text)),
            find_all: |text| Item::find_iter(text).map(|(found, item)| (found.range(), fields(item, text))).collect(),
        }
    }};
}

pub fn of_families(families: &[Family]) -> Vec<Compiled> {
    let all: &[fn() -> Compiled] = include!(concat!(env!("OUT_DIR"), "/parts.rs"));
    all.iter()
        .map(|make| make())
        .filter(|compiled| families.contains(&compiled.case.family))
        .collect()
}
