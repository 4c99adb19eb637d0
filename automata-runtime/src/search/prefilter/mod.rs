//! Ways to pass over text in which no match can start.
//!
//! A [`Prefilter`] proposes candidates, mostly from the hits of a finder. That looks for a required
//! factor, as a literal, by Teddy or by q-grams, or else runs a reverse filter. Where those stop too often,
//! a [`Sweep`] takes over.

mod anchors;
mod bitmaps;
mod byte_tests;
mod exits;
mod factors;
mod finder;
mod hits;
mod qgrams;
mod reverse;
mod reverse_filter;
#[cfg_attr(
    not(any(
        target_feature = "sse2",
        all(target_arch = "aarch64", target_endian = "little", target_feature = "neon"),
        all(target_arch = "wasm32", target_feature = "simd128"),
    )),
    path = "no_simd.rs"
)]
mod simd;
mod starts;
mod sweep;

pub use anchors::Anchors;
pub use automata_layout::shufti::Shufti;
pub(super) use bitmaps::bits;
pub use byte_tests::Teddy;
pub(crate) use exits::next_exit;
pub use factors::Factor;
pub(crate) use hits::Hits;
pub use qgrams::QGrams;
#[cfg(all(test, feature = "syntax"))]
pub(crate) use reverse::Reverse;
#[cfg(feature = "alloc")]
pub(crate) use reverse_filter::ReverseFilter;
pub(crate) use starts::{Candidates, Starts};
pub use starts::{Prefilter, Start};
pub use sweep::Sweep;
pub(crate) use sweep::Swept;
#[cfg(feature = "macros")]
pub(crate) use {
    byte_tests::{ExactBytes, TeddyOf},
    factors::may_show,
};
