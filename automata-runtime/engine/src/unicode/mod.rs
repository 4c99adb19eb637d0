//! Operations that need Unicode's tables.

#[cfg(feature = "syntax")]
mod case;
#[cfg(feature = "normalization")]
mod normal_form;

#[cfg(feature = "syntax")]
pub use case::CaseFolding;
