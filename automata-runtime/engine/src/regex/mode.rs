//! Text patterns and byte patterns.

/// What a pattern reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Characters.
    Text,
    /// Bytes, with Unicode off until `(?u)`.
    Bytes,
}
