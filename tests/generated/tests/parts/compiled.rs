//! The random items, behind one interface.

use crate::rule::{Case, Extras, Family};
pub use generated_tests::Kind;
use generated_tests::{Field, Observed, observe_parts};
use std::ops::Range;

/// For each part, its kind and the bytes of each occurrence. A typed part has its value at both ends.
pub type Fields = Vec<(Kind, Vec<Range<usize>>)>;

/// The bytes of a match, and its parts.
type Found = (Range<usize>, Fields);

type ParseAll = fn(&str) -> Vec<Fields>;

pub struct Compiled {
    pub case: Case,
    pub source: &'static str,
    pub parse: fn(&str) -> Option<Fields>,
    /// Only for an item with `all`.
    pub parse_all: Option<ParseAll>,
    pub find_all: fn(&str) -> Vec<Found>,
    pub observe: fn(&str) -> Observed,
}

macro_rules! compiled {
    ($family:ident, $extras:literal, $seed:literal, [$($name:ident),*], [$($parse_all:ident)?], $($item:tt)*) => {{
        automata_macros::dfa!(#![dfa(allow_suspicious)] $($item)*);
        fn fields(Item { $($name),* }: Item, text: &str) -> Fields {
            vec![$($name.within(text)),*]
        }
        || Compiled {
            case: Case::new(Family::$family, Extras::numbered($extras), $seed),
            source: stringify!($($item)*),
            parse: |text| Some(fields(Item::parse(text)?, text)),
            parse_all: None $(.or(Some::<ParseAll>(|text| Item::$parse_all(text).map(|item| fields(item, text)).collect())))?,
            find_all: |text| Item::find_iter(text).map(|(found, item)| (found.range(), fields(item, text))).collect(),
            observe: |text| observe_parts!(Item, text),
        }
    }};
}

fn all() -> impl Iterator<Item = Compiled> {
    let all: &[fn() -> Compiled] = include!(concat!(env!("OUT_DIR"), "/parts.rs"));
    all.iter().map(|make| make())
}

fn is_leftmost_first(compiled: &Compiled) -> bool {
    compiled.source.contains("leftmost_first")
}

/// The items that choose in the manual's order.
pub fn of_families(families: &[Family]) -> Vec<Compiled> {
    all().filter(|it| families.contains(&it.case.family) && !is_leftmost_first(it)).collect()
}

pub fn leftmost_first() -> Vec<Compiled> {
    all().filter(is_leftmost_first).collect()
}
