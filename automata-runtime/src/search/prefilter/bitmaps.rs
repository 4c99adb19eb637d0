//! A bit for each byte of a group. Flags are stored as bytes and then gathered, which the compiler can vectorise.

use super::hits::GROUP;
use super::simd::high_bits;
use crate::search::input::Text;

/// As a byte, of which [`high_bits`] takes one bit.
#[inline(always)]
pub(super) fn flag(is_set: bool) -> u8 {
    u8::from(is_set).wrapping_neg()
}

/// A bit for each item of a group that passes a test.
#[inline(always)]
pub fn bits<T: Copy>(items: &[T; GROUP], test: impl Fn(T) -> bool) -> u64 {
    let mut flags = [0; GROUP];
    flags.iter_mut().zip(items).for_each(|(byte, &item)| *byte = flag(test(item)));
    high_bits(&flags)
}

/// A bit for each of 1 to 64 bytes of a text that starts a symbol.
pub fn symbol_starts<T: Text>(_: T, bytes: &[u8]) -> u64 {
    let mut flags = [0; GROUP];
    let mut flag_starts = |bytes: &[u8]| {
        flags
            .iter_mut()
            .zip(bytes)
            .for_each(|(is_start, &byte)| *is_start = flag(T::starts_symbol(byte)));
    };
    // A whole group has a length that the compiler knows.
    match bytes.first_chunk::<GROUP>() {
        Some(group) => flag_starts(group),
        None => flag_starts(bytes),
    }
    high_bits(&flags)
}
