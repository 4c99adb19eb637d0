//! Operations that need Unicode's tables.

#[cfg(feature = "__regex")]
mod case;
#[cfg(feature = "__normalization")]
mod normal_form;

#[cfg(feature = "__regex")]
pub use case::CaseFolding;
