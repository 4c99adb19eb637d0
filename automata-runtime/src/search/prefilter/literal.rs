//! A factor that is one string of bytes.

use super::finder::{Finder, PrefilterState};
use memchr::memmem;

/// The factor is these bytes.
pub struct Literal<const TESTS: usize> {
    /// At least one.
    pub bytes: &'static [u8],
    /// Where the rarest of the first 32 are.
    pub offsets: [u8; TESTS],
}

impl<const TESTS: usize> Finder for Literal<TESTS> {
    #[inline(always)]
    fn find(&self, text: &str, from: usize, memory: &mut PrefilterState) -> Option<usize> {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if let Some(avx2) = super::simd::Avx2::detect() {
            let (text, mut from) = (text.as_bytes(), from);
            let tests = self.offsets.map(|offset| (offset, self.bytes[usize::from(offset)]));
            loop {
                let refill = |hits: &mut _, from| avx2.refill_exact(tests, hits, text, from);
                let at = memory.hits.next(from, text.len(), refill)?;
                if text[at..].starts_with(self.bytes) {
                    return Some(at);
                }
                from = at + 1;
            }
        }
        find_portably(self.bytes, text, from, memory)
    }

    #[inline(always)]
    fn find_in_short(&self, text: &str, from: usize) -> Option<usize> {
        let mut stretches = text.as_bytes()[from..].windows(self.bytes.len());
        stretches.position(|bytes| bytes == self.bytes).map(|offset| from + offset)
    }
}

fn find_portably(
    bytes: &'static [u8],
    text: &str,
    from: usize,
    memory: &mut PrefilterState,
) -> Option<usize> {
    let rest = &text.as_bytes()[from..];
    let offset = match *bytes {
        [byte] => memchr::memchr(byte, rest),
        _ => memory.finder.get_or_insert_with(|| memmem::Finder::new(bytes)).find(rest),
    };
    Some(from + offset?)
}

#[cfg(test)]
mod tests {
    use super::{Finder, Literal, PrefilterState, find_portably};
    use std::string::String;

    fn check<const TESTS: usize>(literal: &Literal<TESTS>, text: &str) {
        let (mut chosen, mut portable) = (PrefilterState::new(), PrefilterState::new());
        for from in 0..=text.len() {
            let next =
                (from..text.len()).find(|&at| text.as_bytes()[at..].starts_with(literal.bytes));
            let found = [
                literal.find(text, from, &mut chosen),
                find_portably(literal.bytes, text, from, &mut portable),
            ];
            assert_eq!(found, [next; 2], "{text} from {from}");
        }
    }

    #[test]
    fn a_literal_is_found_wherever_it_stands() {
        let rng = &mut fastrand::Rng::with_seed(1);
        for length in (0..700).step_by(37) {
            let text: String =
                (0..length).map(|_| rng.choice(['a', 'a', 'ж', '\0']).unwrap()).collect();
            check(&Literal { bytes: b"a", offsets: [0] }, &text);
            check(&Literal { bytes: b"a\0\0", offsets: [2, 0] }, &text);
            check(&Literal { bytes: "aжжa".as_bytes(), offsets: [2, 4, 0] }, &text);
        }
    }
}
