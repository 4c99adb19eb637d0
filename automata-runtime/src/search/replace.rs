//! Writes a text with its matches replaced.

use alloc::{borrow::Cow, string::String};
use core::ops::Range;

/// Replaces the first `limit` of some things that were found, or all of them if that is 0.
#[inline]
pub fn replacen<'t, F, S: AsRef<str>>(
    text: &'t str,
    found: impl Iterator<Item = (Range<usize>, F)>,
    limit: usize,
    mut replacement: impl FnMut(F) -> S,
) -> Cow<'t, str> {
    let (mut replaced, mut copied) = (None, 0);
    for (bytes, found) in found.take(if limit == 0 { usize::MAX } else { limit }) {
        let replaced = replaced.get_or_insert_with(|| String::with_capacity(text.len()));
        replaced.push_str(&text[copied..bytes.start]);
        replaced.push_str(replacement(found).as_ref());
        copied = bytes.end;
    }
    replaced.map_or(Cow::Borrowed(text), |replaced| Cow::Owned(replaced + &text[copied..]))
}
