//! Finds the next [exit](automata_layout::exits) of an accelerated state.

use super::simd::Vectors;
use automata_layout::exits::{TEST, is_exit};

/// The first from `at` on, or else the end.
#[inline(always)]
pub fn next_exit(test: &[u8; TEST], bytes: &[u8], at: usize) -> usize {
    // A call would slow a text in which most letters may be exits, such as one of another script.
    match bytes.get(at) {
        Some(&byte) if !is_exit(test, byte) => Vectors::widest()
            .and_then(|it| it.next_exit(test, bytes, at))
            .unwrap_or_else(|| without_vectors(test, bytes, at)),
        _ => at,
    }
}

#[inline(never)]
fn without_vectors(test: &[u8; TEST], bytes: &[u8], at: usize) -> usize {
    at + bytes[at..].iter().take_while(|&&byte| !is_exit(test, byte)).count()
}
