//! Text patterns and byte patterns.

/// What a pattern searches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Haystack {
    /// A `str`.
    Text,
    /// Any bytes, in which [stray](crate::STRAYS) ones may stand among characters.
    Bytes,
}

/// What a pattern reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// Characters.
    Text,
    /// Bytes, with Unicode off until `(?u)`.
    Bytes,
}
