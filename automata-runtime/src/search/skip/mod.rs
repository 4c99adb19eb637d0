//! Ways to pass over text in which no match can start.
//!
//! A [`Skip`] proposes starts. Most do so from a sign that every match shows, which is a literal, a
//! window of byte classes, the hash of a word's first bytes, or the verdict of a sieve.

mod compare;
mod grams;
mod literal;
mod locate;
mod marks;
mod probe;
mod sieve;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod simd;
mod starts;
mod window;

pub use grams::Grams;
pub use literal::Literal;
pub use locate::Lookout;
pub use probe::Probe;
pub use sieve::Sieve;
pub use starts::{AtSign, BeforeSign, Everywhere, InSign, OnlyWord, Skip};
pub use window::Window;
