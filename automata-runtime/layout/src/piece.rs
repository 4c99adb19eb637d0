//! The labels of the DFA that reads *pieces*, which are tokens and the gaps between them.

/// The last symbol has started a piece, and so ended the one before.
pub const STARTS: u32 = 1;
/// The piece is complete if it ends here.
pub const MAY_END: u32 = 2;
/// Above those is the variant of such a piece, from 1, or 0 for a gap.
pub const VARIANT_SHIFT: u32 = 2;
