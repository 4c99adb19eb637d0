//! The symbols that stand for something other than their own text.

/// Any character that the text does not name.
pub(super) const IDENTITY: &str = "@_IDENTITY_SYMBOL_@";
