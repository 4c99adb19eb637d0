//! The public types. This folder is compiled twice, for text and for bytes, each time beside a module `half`.

mod captures;
mod iterators;
mod regex;
#[cfg(feature = "lean-alloc")]
mod replace;
mod span;

use super::half;

pub use captures::{CaptureNames, Captures, SubCaptureMatches};
pub use iterators::{CaptureMatches, Matches, Split, SplitN};
pub use regex::Regex;
pub use span::Match;
#[cfg(feature = "lean-alloc")]
pub use {
    captures::{CaptureLocations, Locations},
    replace::{NoExpand, Replacer, ReplacerRef},
};

#[cfg(feature = "lean-alloc")]
#[allow(unused_imports, reason = "only bytes have further templates")]
pub(super) use replace::templates;
