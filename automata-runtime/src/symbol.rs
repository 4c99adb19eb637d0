//! What a machine reads. The engine has the same numbers, but is not linked without `alloc`.

/// A Unicode scalar value, a variant of the user's enum, or [`EDGE`].
pub type Symbol = u32;

/// The start or the end of the input.
pub const EDGE: Symbol = char::MAX as Symbol + 1;

#[cfg(feature = "alloc")]
const _: () = assert!(EDGE == automata_engine::EDGE);
