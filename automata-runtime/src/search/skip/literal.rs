//! A sign that is one string of bytes.

use super::locate::{Locate, Lookout};
use memchr::memmem::Finder;

/// The sign is these bytes.
pub struct Literal<const PROBES: usize> {
    /// At least one.
    pub bytes: &'static [u8],
    /// Where the rarest of the first 32 are.
    pub offsets: [u8; PROBES],
}

impl<const PROBES: usize> Locate for Literal<PROBES> {
    #[inline(always)]
    fn locate(&self, text: &str, from: usize, lookout: &mut Lookout) -> Option<usize> {
        #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
        if let Some(avx2) = super::simd::Avx2::detect() {
            let (text, mut from) = (text.as_bytes(), from);
            let probes = self.offsets.map(|offset| (offset, self.bytes[usize::from(offset)]));
            loop {
                let refill = |marks: &mut _, from| avx2.mark_bytes(probes, marks, text, from);
                let at = lookout.marks.next(from, text.len(), refill)?;
                if text[at..].starts_with(self.bytes) {
                    return Some(at);
                }
                from = at + 1;
            }
        }
        locate_portably(self.bytes, text, from, lookout)
    }

    #[inline(always)]
    fn glance(&self, text: &str, from: usize) -> Option<usize> {
        let mut stretches = text.as_bytes()[from..].windows(self.bytes.len());
        stretches.position(|bytes| bytes == self.bytes).map(|offset| from + offset)
    }
}

fn locate_portably(
    bytes: &'static [u8],
    text: &str,
    from: usize,
    lookout: &mut Lookout,
) -> Option<usize> {
    let rest = &text.as_bytes()[from..];
    let offset = match *bytes {
        [byte] => memchr::memchr(byte, rest),
        _ => lookout.finder.get_or_insert_with(|| Finder::new(bytes)).find(rest),
    };
    Some(from + offset?)
}

#[cfg(test)]
mod tests {
    use super::{Literal, Locate, Lookout, locate_portably};
    use std::string::String;

    fn check<const PROBES: usize>(literal: &Literal<PROBES>, text: &str) {
        let (mut chosen, mut portable) = (Lookout::new(), Lookout::new());
        for from in 0..=text.len() {
            let next =
                (from..text.len()).find(|&at| text.as_bytes()[at..].starts_with(literal.bytes));
            let found = [
                literal.locate(text, from, &mut chosen),
                locate_portably(literal.bytes, text, from, &mut portable),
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
