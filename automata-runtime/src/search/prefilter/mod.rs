//! Ways to pass over text in which no match can start.
//!
//! A [`Prefilter`] proposes candidates, mostly from the hits of a finder. That looks for a required
//! factor, as a literal, by Teddy or by q-grams, or else runs a reverse filter.

mod compare;
mod finder;
mod hits;
mod literal;
mod qgrams;
mod reverse_filter;
mod run;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod simd;
mod starts;
mod teddy;

pub use automata_layout::shufti::Shufti;
pub use finder::PrefilterState;
pub use literal::Literal;
pub use qgrams::QGrams;
pub use reverse_filter::ReverseFilter;
pub use starts::{
    AfterLookbehind, AfterNeighbour, AtFactor, ExactLiteral, NoPrefilter, Prefilter, ReverseSearch,
};
pub use teddy::Teddy;

/// The tests of this folder hold two ways of finding a factor to the definition: the portable one,
/// and the one that this processor gets. Without vector code, those are the same.
#[test]
#[cfg_attr(not(target_arch = "x86_64"), ignore = "this target has no vector code to test")]
fn the_vector_code_is_what_is_tested() {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    if simd::Avx2::detect().is_some() {
        return;
    }
    panic!("without AVX2 the vector code goes untested; to accept that, `--skip` this test");
}
